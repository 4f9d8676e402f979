package org.queuewright.simulation.internal.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.TimeHistogram;

/** Turns tallies into the measures that were asked for. */
final class Readings {

    private static final int NETWORK = -1;

    private final List<Probe> probes = new ArrayList<>();

    private record Probe(int node, int jobClass, Measure measure, double at) {

        Tallies talliesIn(Network network) {
            return node == NETWORK ? network.census.tallies : network.nodes[node].tallies;
        }
    }

    private record Ratio(double numerator, double denominator) {}

    Readings(Scenario scenario, List<MeasureKey> keys) {
        Map<String, Integer> nodes = new HashMap<>();
        scenario.nodes().forEach(node -> nodes.put(node.name(), nodes.size()));
        List<String> classes = scenario.classes().stream().map(JobClass::name).toList();
        for (MeasureKey key : keys) {
            if (!key.node().map(nodes::containsKey).orElse(true)
                    || !key.jobClass().map(classes::contains).orElse(true)) {
                throw new IllegalArgumentException("the scenario has no " + key);
            }
            probes.add(new Probe(
                    key.node().map(nodes::get).orElse(NETWORK),
                    key.jobClass().map(classes::indexOf).orElse(Tallies.ALL),
                    key.measure(),
                    key.at().orElse(0)));
        }
    }

    /** Switches on what the measures on request need. */
    void prepare(Network network) {
        for (Probe probe : probes) {
            if (probe.measure().scope() == Measure.Scope.ON_REQUEST) {
                Tally tally = probe.talliesIn(network).of(probe.jobClass());
                tally.detail = Objects.requireNonNullElseGet(tally.detail, Detail::new);
                tally.detail.request(probe.measure(), probe.at(), network.grid);
            }
        }
    }

    Observation take(Network network, long ticks) {
        double[] numerators = new double[probes.size()];
        double[] denominators = new double[probes.size()];
        Map<Integer, TimeHistogram> histograms = new HashMap<>();
        for (int index = 0; index < probes.size(); index++) {
            Probe probe = probes.get(index);
            Reading reading = new Reading(network, probe, probe.talliesIn(network), network.grid.time(ticks));
            Ratio ratio = probe.node() == NETWORK ? reading.ofNetwork() : reading.ofNode();
            numerators[index] = ratio.numerator();
            denominators[index] = ratio.denominator();
            if (probe.measure() == Measure.WAITING_TIME_PERCENTILE
                    || probe.measure() == Measure.RESPONSE_TIME_PERCENTILE) {
                histograms.put(
                        index, reading.tally().detail.histogram(probe.measure()).copy());
            }
        }
        return new Observation(numerators, denominators, histograms);
    }

    private record Reading(Network network, Probe probe, Tallies tallies, double elapsed) {

        Ratio ofNetwork() {
            return switch (probe.measure()) {
                case LOSS_PROBABILITY -> {
                    double lost = count(each -> each.dropped + each.abandoned);
                    // Where parts merge or jobs change class, those that entered are no measure of those that left.
                    boolean changes = network.blueprint.changesClass && probe.jobClass() != Tallies.ALL;
                    yield new Ratio(
                            lost,
                            network.blueprint.synchronizes || changes
                                    ? lost + count(each -> each.served)
                                    : count(each -> each.offered));
                }
                case ACTIVITY -> {
                    List<ActiveNode> sqnNodes = Arrays.stream(network.nodes)
                            .filter(ActiveSqnNode.class::isInstance)
                            .toList();
                    double producing = sqnNodes.stream()
                            .mapToDouble(node -> node.total.servingArea)
                            .sum();
                    yield new Ratio(network.grid.time(producing), elapsed * sqnNodes.size());
                }
                case DELAYED ->
                    once(Arrays.stream(network.nodes)
                            .filter(node -> node instanceof ServiceNode || node instanceof ActiveRegion)
                            .mapToDouble(node -> node.tallies.sum(probe.jobClass(), Reading::delayed))
                            .sum());
                default -> ofNode();
            };
        }

        Ratio ofNode() {
            return switch (probe.measure()) {
                case ARRIVAL_RATE -> new Ratio(count(each -> each.offered), elapsed);
                case THROUGHPUT -> new Ratio(count(each -> each.served), elapsed);
                case UTILIZATION -> new Ratio(time(each -> each.servingArea - each.sharedArea), serverTime());
                case BLOCKED -> new Ratio(time(each -> each.blockedArea), serverTime());
                case NUMBER_WAITING -> new Ratio(time(each -> each.waitingArea), elapsed);
                case NUMBER_PRESENT -> new Ratio(time(Tally::presentArea), elapsed);
                case WAITING_TIME -> new Ratio(time(each -> each.waitingSum), count(each -> each.visits));
                case RESPONSE_TIME -> new Ratio(time(each -> each.responseSum), count(each -> each.visits));
                case LOSS_PROBABILITY -> new Ratio(count(each -> each.dropped), count(each -> each.offered));
                case DELAY_PROBABILITY -> new Ratio(count(Reading::delayed), admitted());
                case ABANDON_PROBABILITY -> new Ratio(count(each -> each.abandoned), admitted());
                case OFFERED -> once(count(each -> each.offered));
                case SERVED -> once(count(each -> each.served));
                case DELAYED -> once(count(Reading::delayed));
                case DROPPED -> once(count(each -> each.dropped));
                case ABANDONED -> once(count(each -> each.abandoned));
                case UNFINISHED -> once(tally().present());
                case MAX_WAITING -> once(tally().maxWaiting);
                case MAX_WAITING_AT -> once(network.grid.time(tally().maxWaitingAt));
                case STATE_PROBABILITY ->
                    new Ratio(network.grid.time(tally().detail.timeWith((int) probe.at())), elapsed);
                case WAIT_AT_MOST ->
                    new Ratio(tally().detail.waitsAtMost(network.grid.ticks(probe.at())), count(each -> each.visits));
                case SERVICE_LEVEL ->
                    new Ratio(
                            tally().detail.servedWithin(network.grid.ticks(probe.at())),
                            count(each -> each.visits + each.dropped));
                case WAITING_TIME_PERCENTILE, RESPONSE_TIME_PERCENTILE -> {
                    TimeHistogram times = tally().detail.histogram(probe.measure());
                    yield new Ratio(times.percentile(probe.at()) * times.count(), times.count());
                }
                case DROP_RATE -> new Ratio(count(each -> each.dropped), elapsed);
                case SYSTEM_THROUGHPUT -> new Ratio(overClasses(this::completions), elapsed);
                case SYSTEM_RESPONSE_TIME ->
                    new Ratio(network.grid.time(overClasses(this::timeInSystem)), overClasses(this::completions));
                case RESIDENCE_TIME -> new Ratio(time(each -> each.responseSum), overClasses(this::completions));
                case ACTIVITY -> throw new IllegalArgumentException("activity is a measure of the network");
            };
        }

        Tally tally() {
            return tallies.of(probe.jobClass());
        }

        private double overClasses(IntToDoubleFunction figure) {
            return probe.jobClass() == Tallies.ALL
                    ? IntStream.range(0, tallies.byClass.length)
                            .mapToDouble(figure)
                            .sum()
                    : figure.applyAsDouble(probe.jobClass());
        }

        /** Jobs finished or, of a closed class, cycles ended. */
        private double completions(int jobClass) {
            return population(jobClass)
                    .map(closed -> network.nodes[closed.start()].tallies)
                    .orElse(network.census.tallies)
                    .byClass[jobClass]
                    .served;
        }

        /** A closed job is always in a cycle, so the area under its class's number is the time of all cycles. */
        private double timeInSystem(int jobClass) {
            Tally tally = network.census.tallies.byClass[jobClass];
            return population(jobClass).isPresent() ? tally.presentArea() : tally.responseSum;
        }

        private Optional<JobClass.Population> population(int jobClass) {
            return network.blueprint.scenario.classes().get(jobClass).closed();
        }

        private double serverTime() {
            return network.grid.time(network.nodes[probe.node()].serverTicks());
        }

        private double admitted() {
            return count(each -> each.offered - each.dropped);
        }

        private double count(ToDoubleFunction<Tally> figure) {
            return tallies.sum(probe.jobClass(), figure);
        }

        private double time(ToDoubleFunction<Tally> ticks) {
            return network.grid.time(count(ticks));
        }

        private static double delayed(Tally tally) {
            return tally.offered - tally.dropped - tally.startedAtOnce;
        }

        private static Ratio once(double count) {
            return new Ratio(count, 1);
        }
    }
}
