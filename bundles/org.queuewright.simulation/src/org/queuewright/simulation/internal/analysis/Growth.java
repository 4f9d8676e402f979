package org.queuewright.simulation.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.scenario.Feature;
import org.queuewright.core.scenario.Features;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;

/**
 * Watches pilot runs for a queue that grows without end. With each doubling of the time an overloaded queue doubles, and
 * one that is exactly balanced, such as an unlimited bin between equally fast feeders, grows by the root of two.
 */
final class Growth {
    private static final int DOUBLINGS = 6;
    /** Over that many doublings: half of what a balanced queue shows. */
    private static final double FACTOR = 4;
    /** A stable queue this long takes some hundred million jobs to settle, which is out of reach anyway. */
    private static final double LONG_QUEUE = 2_000;
    /** Batches and rush hours can pile up jobs for a while, so a verdict needs this much work or a huge queue. */
    private static final long ENOUGH_EVENTS = 50_000_000;

    private static final double HUGE_QUEUE = 100_000;

    private static final double SUSPECT_QUEUE = 100;

    private final Scenario scenario;
    private final boolean open;
    private final double fillingTime;
    private final double[][] history = new double[DOUBLINGS + 1][];
    private int rounds;
    private Optional<String> suspicion = Optional.empty();

    /** @param fillingTime by when a pure delay, or a queue of impatient jobs, is as full as it gets if it is stable */
    Growth(Scenario scenario, double fillingTime) {
        this.fillingTime = fillingTime;
        this.scenario = scenario;
        open = scenario.nodes().stream().anyMatch(node -> node instanceof Source || node instanceof SqnNode)
                || new Features(scenario).has(Feature.QUORUM);
    }

    /** Takes the mean numbers present after one more doubling. */
    void add(double[] present) {
        history[rounds++ % history.length] = present;
    }

    /** Throws a {@link Stoppage} if some queue has no limit and keeps growing. */
    void check(double time, long events) {
        if (!open || rounds <= DOUBLINGS) {
            return;
        }
        double[] now = history[(rounds - 1) % history.length];
        double[] before = history[rounds % history.length];
        double tooLong = events < ENOUGH_EVENTS ? HUGE_QUEUE : LONG_QUEUE;
        DoubleFunction<List<Integer>> growingBeyond = length -> IntStream.range(0, now.length)
                .filter(node -> now[node] > FACTOR * before[node] && queue(node, now[node], time) > length)
                .boxed()
                .toList();
        suspicion = growingBeyond.apply(SUSPECT_QUEUE).stream()
                .max(Comparator.comparingDouble(node -> now[node]))
                .map(node -> String.format(
                        Locale.ROOT,
                        "The number of jobs at %s was still growing, at about %.0f.",
                        scenario.nodes().get(node).name(),
                        now[node]));
        List<Integer> growing = growingBeyond.apply(tooLong);
        if (!growing.isEmpty()) {
            List<String> names = growing.stream()
                    .map(node -> scenario.nodes().get(node).name())
                    .toList();
            String message = String.format(
                    Locale.ROOT,
                    "No steady state was found: the number of jobs at %s keeps growing, and was about %.0f by time %.0f."
                            + " Limit the queue, add capacity, or give a horizon.",
                    names.get(0),
                    now[growing.get(0)],
                    Math.ceil(time));
            throw new Stoppage(
                    new Diagnosis(Diagnosis.Kind.UNSTABLE, message, names, OptionalDouble.of(time)),
                    OptionalLong.empty());
        }
    }

    Optional<String> suspicion() {
        return suspicion;
    }

    /** The jobs that wait where nothing limits their number. */
    private double queue(int index, double present, double time) {
        Node node = scenario.nodes().get(index);
        if (node instanceof Station station) {
            // Jobs that come back, or that are blocked, can pile up even where nobody need wait for long.
            boolean drains =
                    station.servers() == Node.UNLIMITED || station.queue().hasPatience();
            if (station.room() != Node.UNLIMITED || drains && time < fillingTime) {
                return 0;
            }
            return station.servers() == Node.UNLIMITED ? present : present - station.servers();
        }
        boolean unlimited = node instanceof Join
                || node instanceof Region region
                        && IntStream.range(0, scenario.classes().size())
                                .anyMatch(jobClass -> region.may(Region.Excess.WAIT, jobClass))
                || node instanceof SqnNode sqn && sqn.binCapacity() == Node.UNLIMITED;
        return unlimited ? present : 0;
    }
}
