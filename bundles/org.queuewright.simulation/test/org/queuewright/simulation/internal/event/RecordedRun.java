package org.queuewright.simulation.internal.event;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Observations;
import org.queuewright.core.distribution.Trace;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.Replication;

/** One replication to a horizon, with its path in words that a test can compare with a trace worked out on paper. */
final class RecordedRun implements Recorder {

    final List<Transition> transitions = new ArrayList<>();
    final List<Visit> visits = new ArrayList<>();
    final List<MeasureKey> keys;
    final Observation observation;

    RecordedRun(Scenario scenario, double horizon, MeasureRequest... requests) {
        keys = new MeasureCatalog(scenario).keys(true, List.of(requests));
        Replication replication = new EventEngine(scenario, keys).start(1, 0, this);
        replication.advance(horizon, Long.MAX_VALUE);
        observation = replication.observe();
        replication.finish();
    }

    static Distribution fixed(double time) {
        return new Constant(time);
    }

    /** These times in turn, and then none for a very long time. */
    static Distribution times(double... times) {
        return new Trace(new Observations(
                DoubleStream.concat(Arrays.stream(times), DoubleStream.of(1000)).toArray()));
    }

    double value(String node, Measure measure) {
        return value(MeasureKey.of(node, measure));
    }

    double value(MeasureKey key) {
        return observation.value(keys.indexOf(key));
    }

    /** The steps at a node, such as {@code 2 started 1}: time, what happened, and to which job. */
    String stepsAt(String node, Transition.Kind... kinds) {
        return transitions.stream()
                .filter(step -> step.node().equals(node)
                        && (kinds.length == 0 || List.of(kinds).contains(step.kind())))
                .map(step -> plain(step.time()) + " " + step.kind().name().toLowerCase(Locale.ROOT) + " " + step.job())
                .collect(Collectors.joining(", "));
    }

    /** The jobs that took one kind of step at a node, such as {@code 1@2 3@4.5}: each job and its time. */
    String jobs(Transition.Kind kind, String node) {
        return transitions.stream()
                .filter(step -> step.node().equals(node) && step.kind() == kind)
                .map(step -> step.job() + "@" + plain(step.time()))
                .collect(Collectors.joining(" "));
    }

    String started(String node) {
        return jobs(Transition.Kind.STARTED, node);
    }

    String admitted(String node) {
        return jobs(Transition.Kind.ADMITTED, node);
    }

    String departed(String node) {
        return jobs(Transition.Kind.DEPARTED, node);
    }

    @Override
    public void transition(Transition transition) {
        transitions.add(transition);
    }

    @Override
    public void visit(Visit visit) {
        visits.add(visit);
    }

    @Override
    public void end(double time) {
        // The horizon is known.
    }

    private static String plain(double time) {
        return BigDecimal.valueOf(time).stripTrailingZeros().toPlainString();
    }
}
