package org.queuewright.theory.internal.chain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuewright.core.scenario.Breakdowns;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Station;

/** The groups of servers of a station: what they serve, and which of them are under repair. */
final class Servers {
    private final Network network;
    private final List<ServerGroup> groups;
    /** By group and class; null where the group does not serve the class. */
    private final Service[][] services;

    private final double[] failureRates;
    private final Phases[] repairs;
    /** A token has the group, and the phase of the repair. */
    private final Line down;

    private final boolean fail;

    Servers(Network network, int node, Station station) {
        this.network = network;
        groups = station.groups();
        services = new Service[groups.size()][network.notes().classes()];
        failureRates = new double[groups.size()];
        repairs = new Phases[groups.size()];
        String where = " at '" + station.name() + "'";
        for (int index = 0; index < groups.size(); index++) {
            ServerGroup group = groups.get(index);
            for (int jobClass = 0; jobClass < services[index].length; jobClass++) {
                if (group.service().get(jobClass).isPresent()
                        && network.topology().visits(node, jobClass)) {
                    services[index][jobClass] =
                            new Service(group, jobClass, network.scenario().slot(), "the service time" + where);
                }
            }
            Optional<Breakdowns> breakdowns = group.breakdowns();
            if (breakdowns.isPresent()) {
                failureRates[index] = 1 / breakdowns.get().uptime().mean();
                repairs[index] =
                        Phases.of(breakdowns.get().repair(), network.scenario().slot(), "the repair" + where);
            }
        }
        fail = groups.stream().anyMatch(group -> group.breakdowns().isPresent());
        down = network.lineIf(fail);
    }

    int groups() {
        return groups.size();
    }

    /** Null if the group does not serve the class. */
    Service service(int group, int jobClass) {
        return services[group][jobClass];
    }

    boolean mayTakeNoTime() {
        return Stream.of(services).flatMap(Stream::of).anyMatch(each -> each != null && each.mayTakeNoTime());
    }

    boolean mayFail() {
        return fail;
    }

    int inOrder(int group) {
        return groups.get(group).count() - Job.inGroup(down, group);
    }

    Breakdowns breakdowns(int group) {
        return groups.get(group).breakdowns().orElseThrow();
    }

    /** Of one server. */
    double failureRate(int group, boolean busy) {
        return failureRates[group] > 0 && (busy || breakdowns(group).fails() == Breakdowns.Fails.ALWAYS)
                ? failureRates[group]
                : 0;
    }

    void fail(int group) {
        down.insertSorted(Job.of(0, network.choices().pick(repairs[group].start()), group), 1);
    }

    int repairs() {
        return down.runs();
    }

    double repairRate(int run) {
        int server = down.token(run);
        return down.count(run) * repairs[Job.group(server)].rates()[Job.phase(server)];
    }

    /** A phase of a repair ends. */
    void repair(int run) {
        int server = down.take(run);
        Phases repair = repairs[Job.group(server)];
        int step = network.choices().pick(repair.steps()[Job.phase(server)]);
        if (step < repair.count()) {
            down.insertSorted(Job.inPhase(server, step), 1);
        }
    }

    /** What {@code shortestExpectedResponse} expects for a job that finds so many present. */
    double expectedResponse(int jobClass, int present) {
        double count = 0;
        double rate = 0;
        for (int group = 0; group < groups.size(); group++) {
            if (services[group][jobClass] != null && inOrder(group) > 0) {
                count += inOrder(group);
                rate += inOrder(group) / services[group][jobClass].mean();
            }
        }
        return count == 0 ? Double.POSITIVE_INFINITY : Math.max(count, present + 1) / rate;
    }
}
