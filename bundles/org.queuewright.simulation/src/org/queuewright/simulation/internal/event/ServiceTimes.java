package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Topology;
import org.queuewright.simulation.internal.time.Delay;

/** The service times of one group of servers. */
final class ServiceTimes {
    /** Null for a class that never needs one. */
    final Delay[] byClass;
    /** NaN for a class that the group does not serve. */
    final double[] means;

    /** Null unless the times depend on load. */
    private final LoadSteps steps;

    private final Delay[] byStep;

    ServiceTimes(ActiveNode station, ServerGroup group, int position) {
        Topology topology = station.network.blueprint.topology;
        String purpose = "service " + position;
        byClass = new Delay[station.byClass.length];
        Arrays.setAll(
                byClass,
                jobClass -> group.service()
                        .get(jobClass)
                        .filter(time -> topology.visits(station.index, jobClass))
                        .map(time -> station.delay(time, purpose, jobClass))
                        .orElse(null));
        means = group.service().stream()
                .mapToDouble(time -> time.map(Distribution::mean).orElse(Double.NaN))
                .toArray();
        steps = group.byLoad().isEmpty()
                ? null
                : new LoadSteps(
                        byClass.length, group.byLoad(), ServerGroup.LoadStep::jobClass, ServerGroup.LoadStep::from);
        byStep = group.byLoad().stream()
                .map(step -> station.delay(step.time(), purpose + " from " + step.from(), step.jobClass()))
                .toArray(Delay[]::new);
    }

    /** The job itself is among those present. */
    long draw(int jobClass, int present, long now) {
        int step = steps == null ? LoadSteps.NONE : steps.find(jobClass, present);
        return (step == LoadSteps.NONE ? byClass[jobClass] : byStep[step]).draw(now);
    }
}
