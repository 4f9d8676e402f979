package org.queuewright.model.internal.bind;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Breakdowns;
import org.queuewright.core.scenario.Interruption;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Shifts;
import org.queuewright.model.Limits;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Service;

/** Binds a group of servers: its service times, and when it is there to serve. */
record ServerBinder(Draft draft, Distributions distributions, Server server) {
    ServerGroup bind() {
        Values values = draft.values();
        Map<Boolean, List<Service>> dependsOnLoad =
                server.getServices().stream().collect(Collectors.partitioningBy(service -> from(service) > 1));
        ServerGroup group = new ServerGroup(
                values.count(server, Literals.SERVER__COUNT, Range.PLACES, 1), times(dependsOnLoad.get(false)));
        group = group.withLoadSteps(steps(dependsOnLoad.get(true), group));
        group = shifts().map(group::withShifts).orElse(group);
        return breakdowns(group.count()).map(group::withBreakdowns).orElse(group);
    }

    private int from(Service service) {
        return draft.values().count(service, Literals.SERVICE__FROM, Range.POSITIVE_COUNT, 1);
    }

    private List<Optional<Distribution>> times(List<Service> services) {
        if (server.getService() == null && server.getServices().isEmpty()) {
            draft.problems()
                    .error(
                            server,
                            Literals.SERVER__SERVICE,
                            "<server> needs the attribute 'service', or <service> children for its classes");
        }
        List<Optional<Distribution>> times = new ArrayList<>(
                Collections.nCopies(draft.classCount(), distributions.optional(server, Literals.SERVER__SERVICE)));
        BitSet given = new BitSet();
        for (Service service : services) {
            if (service.getFrom() == null) {
                draft.values().require(service, Literals.SERVICE__JOB_CLASS);
            }
            Distribution time = distributions.required(service, Literals.SERVICE__TIME);
            if (service.getFrom() != null && service.getJobClass() == null) {
                IntStream.range(0, times.size())
                        .filter(jobClass -> !given.get(jobClass))
                        .forEach(jobClass -> times.set(jobClass, Optional.of(time)));
            }
            draft.classNames().resolve(service, Literals.SERVICE__JOB_CLASS).ifPresent(jobClass -> {
                if (given.get(jobClass)) {
                    draft.problems()
                            .error(
                                    service,
                                    Literals.SERVICE__JOB_CLASS,
                                    "this <server> already has a time for " + draft.jobs(jobClass));
                }
                given.set(jobClass);
                times.set(jobClass, Optional.of(time));
            });
        }
        return times;
    }

    private List<ServerGroup.LoadStep> steps(List<Service> services, ServerGroup group) {
        for (Service service : services) {
            draft.classNames().find(service.getJobClass()).stream()
                    .filter(jobClass -> group.service().get(jobClass).isEmpty())
                    .forEach(jobClass -> draft.problems()
                            .error(
                                    service,
                                    Literals.SERVICE__FROM,
                                    "this <server> has no time for " + draft.jobs(jobClass)
                                            + " with fewer present; add a <service> without 'from'"));
        }
        return new ByClass(draft)
                        .steps(
                                services,
                                Literals.SERVICE__JOB_CLASS,
                                this::from,
                                service -> distributions.required(service, Literals.SERVICE__TIME),
                                ServerGroup.LoadStep::new)
                        .stream()
                        .filter(step -> group.service().get(step.jobClass()).isPresent())
                        .toList();
    }

    private Optional<Shifts> shifts() {
        Values values = draft.values();
        if (server.getShifts() == null) {
            values.refuse(server, Literals.SERVER__SHIFT_LENGTHS, "needs 'shifts'");
            values.refuse(server, Literals.SERVER__AT_SHIFT_END, "needs 'shifts'");
            return Optional.empty();
        }
        values.refuse(server, Literals.SERVER__COUNT, "would be ignored: 'shifts' has the number of servers");
        values.require(server, Literals.SERVER__SHIFT_LENGTHS);
        List<Integer> counts = values.numbers(server, Literals.SERVER__SHIFTS, Range.COUNT).stream()
                .map(Double::intValue)
                .toList();
        List<Double> lengths = values.numbers(server, Literals.SERVER__SHIFT_LENGTHS, Range.POSITIVE);
        Interruption atEnd = values.keyword(server, Literals.SERVER__AT_SHIFT_END, Interruption.FINISH);
        if (counts.isEmpty() || lengths.isEmpty()) {
            return Optional.empty();
        }
        if (lengths.size() != 1 && lengths.size() != counts.size()) {
            values.refuse(
                    server,
                    Literals.SERVER__SHIFT_LENGTHS,
                    "has " + lengths.size() + " values and 'shifts' has " + counts.size()
                            + "; give a length for each shift, or one for all");
            return Optional.empty();
        }
        double slot = values.number(draft.network(), Literals.NETWORK__SLOT, Range.POSITIVE)
                .orElse(0);
        if (slot > 0
                && !lengths.stream()
                        .allMatch(length -> Range.POSITIVE_COUNT.holds(Range.POSITIVE_COUNT.snap(length / slot)))) {
            values.refuse(server, Literals.SERVER__SHIFT_LENGTHS, "must be whole numbers of slots");
        }
        return Optional.of(new Shifts(
                counts, lengths.size() == 1 ? Collections.nCopies(counts.size(), lengths.get(0)) : lengths, atEnd));
    }

    private Optional<Breakdowns> breakdowns(int count) {
        Values values = draft.values();
        if (server.getUptime() == null) {
            Stream.of(Literals.SERVER__REPAIR, Literals.SERVER__FAILS, Literals.SERVER__AT_FAILURE)
                    .forEach(feature -> values.refuse(server, feature, "needs an 'uptime'"));
            return Optional.empty();
        }
        Distribution uptime = distributions.required(server, Literals.SERVER__UPTIME);
        if (server.getShifts() != null) {
            values.refuse(server, Literals.SERVER__UPTIME, "cannot go with 'shifts' in one group of servers");
        } else if (count > Limits.FAILING_SERVERS) {
            values.refuse(
                    server,
                    Literals.SERVER__UPTIME,
                    "needs a 'count' of at most " + Numbers.count(Limits.FAILING_SERVERS));
        } else if (uptime.mean() == 0) {
            values.refuse(server, Literals.SERVER__UPTIME, "is always zero, so the servers would never work");
        }
        return Optional.of(new Breakdowns(
                uptime,
                distributions.required(server, Literals.SERVER__REPAIR),
                values.keyword(server, Literals.SERVER__FAILS, Breakdowns.Fails.ALWAYS),
                values.keyword(server, Literals.SERVER__AT_FAILURE, Interruption.RESUME)));
    }
}
