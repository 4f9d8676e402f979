package org.queuewright.simulation.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Interruption;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;
import org.queuewright.simulation.internal.Observation;

/**
 * The utilization law at one node: the busy share is the sum over classes of throughput times mean service time, over
 * the servers. The difference is pooled by replication, so that the noise which both sides share cancels.
 */
final class UtilizationLaw {
    private final List<Term> terms;
    private final double servers;
    private final RatioSums differences = new RatioSums();

    /** A throughput, by its index among the measures, and the service that each of its jobs needs. */
    private record Term(int throughput, double mean, double spread) {}

    private UtilizationLaw(List<Term> terms, double servers) {
        this.terms = terms;
        this.servers = servers;
    }

    /** The laws that hold, by the index of their utilization. */
    static Map<Integer, UtilizationLaw> of(Scenario scenario, List<MeasureKey> keys) {
        Map<MeasureKey, Integer> indices = new HashMap<>();
        IntStream.range(0, keys.size()).forEach(index -> indices.put(keys.get(index), index));
        Topology topology = new Topology(scenario);
        Map<Integer, UtilizationLaw> laws = new HashMap<>();
        for (int index = 0; index < scenario.nodes().size(); index++) {
            Node node = scenario.nodes().get(index);
            Integer utilization = indices.get(MeasureKey.of(node.name(), Measure.UTILIZATION));
            Map<MeasureKey, Distribution> services =
                    utilization == null ? Map.of() : services(scenario, topology, index);
            List<Term> terms = new ArrayList<>();
            services.forEach((key, service) -> mean(service, scenario.slot())
                    .filter(mean -> indices.containsKey(key))
                    .ifPresent(mean ->
                            terms.add(new Term(indices.get(key), mean, mean * (1 + service.cv() * service.cv())))));
            if (!terms.isEmpty() && terms.size() == services.size()) {
                laws.put(
                        utilization,
                        new UtilizationLaw(terms, node instanceof Station station ? station.servers() : 1));
            }
        }
        return laws;
    }

    void add(Observation observation, int utilization) {
        double implied = terms.stream()
                        .mapToDouble(term -> observation.value(term.throughput()) * term.mean())
                        .sum()
                / servers;
        differences.add(observation.value(utilization) - implied, 1);
    }

    RatioSums differences() {
        return differences;
    }

    /** The mean length of a service that an end of the window cuts, for the class in which that is longest. */
    double cutService() {
        return terms.stream().mapToDouble(Term::spread).max().orElseThrow();
    }

    /** The service behind each throughput of a node, or nothing if the time that a job is served can differ from it. */
    private static Map<MeasureKey, Distribution> services(Scenario scenario, Topology topology, int index) {
        Node node = scenario.nodes().get(index);
        MeasureKey throughput = MeasureKey.of(node.name(), Measure.THROUGHPUT);
        if (!(node instanceof Station station)) {
            return node instanceof SqnNode sqn ? Map.of(throughput, sqn.service()) : Map.of();
        }
        if (!station.speeds().isEmpty() || !station.groups().stream().allMatch(UtilizationLaw::isSteady)) {
            return Map.of();
        }
        Map<MeasureKey, Distribution> services = new LinkedHashMap<>();
        for (int each = 0; each < scenario.classes().size(); each++) {
            int jobClass = each;
            if (topology.visits(index, jobClass)) {
                List<Distribution> laws = station.groups().stream()
                        .flatMap(group -> group.service().get(jobClass).stream())
                        .distinct()
                        .toList();
                if (laws.size() != 1 || !conservesWork(scenario, station.queue(), laws.get(0))) {
                    return Map.of();
                }
                services.put(
                        scenario.namesClasses()
                                ? throughput.forClass(
                                        scenario.classes().get(jobClass).name())
                                : throughput,
                        laws.get(0));
            }
        }
        return services;
    }

    /** Whether the servers are always as many, draw from one distribution, and lose no work when they fail. */
    private static boolean isSteady(ServerGroup group) {
        return group.shifts().isEmpty()
                && group.byLoad().isEmpty()
                && group.breakdowns().stream().allMatch(breakdowns -> breakdowns.atFailure() == Interruption.RESUME);
    }

    /** Whether no work is lost, and those served are not picked by their length from jobs that may never be. */
    private static boolean conservesWork(Scenario scenario, Queue queue, Distribution service) {
        if (queue.order().ordersByWork()) {
            return queue.capacity() == Node.UNLIMITED
                    && !queue.hasPatience()
                    && queue.balking().isEmpty()
                    && queue.preemption() == Preemption.NONE
                    && scenario.nodes().stream().noneMatch(Region.class::isInstance)
                    && scenario.classes().stream()
                            .allMatch(each -> each.closed().isEmpty());
        }
        return queue.preemption() != Preemption.RESTART
                && (queue.preemption() != Preemption.RESAMPLE
                        || service.exponentialRate().isPresent());
    }

    /** In slotted time, the mean after rounding up, where that has a closed form. */
    private static Optional<Double> mean(Distribution service, OptionalDouble slot) {
        if (slot.isEmpty()) {
            return Optional.of(service.mean()).filter(mean -> service.renewal() && Double.isFinite(service.variance()));
        }
        double length = slot.getAsDouble();
        if (service instanceof Geometric) {
            return Optional.of(service.mean() * length);
        }
        return service.exponentialRate().stream()
                .mapToObj(rate -> -length / Math.expm1(-rate * length))
                .findFirst();
    }
}
