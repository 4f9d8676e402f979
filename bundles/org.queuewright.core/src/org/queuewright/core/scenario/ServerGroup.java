package org.queuewright.core.scenario;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuewright.core.distribution.Distribution;

/**
 * Like servers.
 *
 * @param count zero or more, or {@link Node#UNLIMITED} for a pure delay; with shifts, the most that are on duty
 * @param service for each class of the scenario; empty where this group does not serve the class
 * @param byLoad in ascending order of {@link LoadStep#from}
 */
public record ServerGroup(
        int count,
        List<Optional<Distribution>> service,
        List<LoadStep> byLoad,
        Optional<Shifts> shifts,
        Optional<Breakdowns> breakdowns) {
    /** The service time that a class draws with {@code from} or more jobs present, up to its next step. */
    public record LoadStep(int jobClass, int from, Distribution time) {}

    public ServerGroup {
        service = List.copyOf(service);
        byLoad = byLoad.stream().sorted(Comparator.comparingInt(LoadStep::from)).toList();
    }

    public ServerGroup(int count, List<Optional<Distribution>> service) {
        this(count, service, List.of(), Optional.empty(), Optional.empty());
    }

    /** The servers in the smallest shift. */
    public int fewestOnDuty() {
        return shifts.map(timetable -> Collections.min(timetable.counts())).orElse(count);
    }

    /** Every service time that it can draw. */
    public Stream<Distribution> serviceTimes() {
        return Stream.concat(
                service.stream().flatMap(Optional::stream), byLoad.stream().map(LoadStep::time));
    }

    public ServerGroup withLoadSteps(List<LoadStep> steps) {
        return new ServerGroup(count, service, steps, shifts, breakdowns);
    }

    public ServerGroup withShifts(Shifts timetable) {
        return new ServerGroup(
                Collections.max(timetable.counts()), service, byLoad, Optional.of(timetable), breakdowns);
    }

    public ServerGroup withBreakdowns(Breakdowns failures) {
        return new ServerGroup(count, service, byLoad, shifts, Optional.of(failures));
    }
}
