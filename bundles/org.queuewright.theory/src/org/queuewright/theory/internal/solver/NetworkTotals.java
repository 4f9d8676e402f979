package org.queuewright.theory.internal.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.theory.internal.traffic.Flows;
import org.queuewright.theory.internal.traffic.Structure;

/** The measures of an open network, added up from those of its stations, with Little's law for the response time. */
public final class NetworkTotals implements Solver {
    private static final String METHOD = "sum over stations";

    @Override
    public void solve(Analysis analysis, Findings findings) {
        Structure structure = analysis.structure();
        try {
            findings.add(Findings.NETWORK, new Totals(analysis, findings, solvedStations(analysis, findings)));
        } catch (NotApplicable e) {
            findings.decline(Findings.NETWORK, METHOD, e.getMessage());
            return;
        }
        Flows flows = analysis.flowsGiven(findings);
        for (int node = 0; node < structure.size(); node++) {
            if (structure.node(node) instanceof Sink && flows.isExact(node)) {
                double[] rates = flows.rates(node);
                findings.add(
                        node,
                        (jobClass, measure, at) -> Figures.exact(
                                measure == Measure.THROUGHPUT ? rateOf(rates, jobClass) : Double.NaN,
                                "traffic equations"));
            }
        }
    }

    private static int[] solvedStations(Analysis analysis, Findings findings) throws NotApplicable {
        Structure structure = analysis.structure();
        Scenario scenario = structure.scenario();
        NotApplicable.unless(
                scenario.classes().stream().allMatch(each -> each.closed().isEmpty()),
                "the network has a closed class");
        NotApplicable.unless(
                scenario.nodes().stream()
                        .noneMatch(node -> node instanceof SqnNode || node instanceof Fork || node instanceof Join),
                "SQN nodes, forks and joins make one job of several or several of one, so the figures of the nodes do not add up");
        int[] used = IntStream.of(structure.stations())
                .filter(node -> !analysis.flows().isExact(node)
                        || rateOf(analysis.flows().rates(node), OptionalInt.empty()) > 0)
                .toArray();
        NotApplicable.unless(used.length > 0, "no job reaches a station");
        for (int node : used) {
            NotApplicable.unless(
                    !findings.of(node).isEmpty(),
                    "it needs every station to be solved, and '"
                            + structure.node(node).name() + "' is not");
        }
        for (int node = 0; node < structure.size(); node++) {
            boolean known = analysis.flows().isExact(node)
                    && Double.isFinite(rateOf(analysis.flows().rates(node), OptionalInt.empty()));
            NotApplicable.unless(
                    !(structure.node(node) instanceof Source) || known && !structure.mayBeBlocked(node),
                    "a source can be blocked, so the rate of its jobs is not known");
        }
        return used;
    }

    private static double rateOf(double[] rates, OptionalInt jobClass) {
        return jobClass.isPresent()
                ? rates[jobClass.getAsInt()]
                : DoubleStream.of(rates).sum();
    }

    private record Totals(Analysis analysis, Findings findings, int[] stations) implements Figures {
        @Override
        public Optional<TheoryValue> value(OptionalInt jobClass, Measure measure, OptionalDouble at) {
            if (jobClass.isPresent() && links().anyMatch(link -> link.becomes().isPresent())) {
                return Optional.empty();
            }
            return switch (measure) {
                case NUMBER_PRESENT -> exact(present(jobClass), jobClass);
                case THROUGHPUT -> exact(entering(jobClass) - lost(jobClass), jobClass);
                case LOSS_PROBABILITY -> exact(lost(jobClass) / entering(jobClass), jobClass);
                case RESPONSE_TIME -> exact(responseTime(jobClass), jobClass);
                case STATE_PROBABILITY ->
                    stations.length == 1 ? findings.value(stations[0], jobClass, measure, at) : Optional.empty();
                case RESPONSE_TIME_PERCENTILE ->
                    isOneVisit(jobClass) ? findings.value(stations[0], jobClass, measure, at) : Optional.empty();
                default -> Optional.empty();
            };
        }

        /** A network of one station takes the name of that station's method. */
        private Optional<TheoryValue> exact(double value, OptionalInt jobClass) {
            Optional<TheoryValue> only =
                    findings.value(stations[0], jobClass, Measure.NUMBER_PRESENT, OptionalDouble.empty());
            return Figures.exact(
                    value,
                    only.filter(found -> stations.length == 1)
                            .map(TheoryValue::method)
                            .orElse(METHOD));
        }

        private double present(OptionalInt jobClass) {
            return IntStream.of(stations)
                    .mapToDouble(node -> findings.certain(node, jobClass, Measure.NUMBER_PRESENT))
                    .sum();
        }

        private double entering(OptionalInt jobClass) {
            return IntStream.range(0, analysis.structure().size())
                    .filter(node -> analysis.structure().node(node) instanceof Source)
                    .mapToDouble(node -> rateOf(analysis.flows().rates(node), jobClass))
                    .sum();
        }

        /** Unknown when links rescue jobs that overflow or give up. */
        private double lost(OptionalInt jobClass) {
            if (links().anyMatch(link -> link.on() != Link.Trigger.DONE)) {
                return Double.NaN;
            }
            return IntStream.of(stations)
                    .filter(analysis.structure()::losesJobs)
                    .mapToDouble(node -> {
                        double offered = findings.certain(node, jobClass, Measure.ARRIVAL_RATE);
                        double dropped = findings.certain(node, jobClass, Measure.LOSS_PROBABILITY);
                        return offered == 0
                                ? 0
                                : offered
                                        * (dropped
                                                + (1 - dropped)
                                                        * findings.certain(
                                                                node, jobClass, Measure.ABANDON_PROBABILITY));
                    })
                    .sum();
        }

        /** Only jobs that finish count, so the time of those that are lost must be left out. */
        private double responseTime(OptionalInt jobClass) {
            double finishing = entering(jobClass) - lost(jobClass);
            if (IntStream.of(stations).noneMatch(analysis.structure()::losesJobs)) {
                return present(jobClass) / finishing;
            }
            if (stations.length > 1) {
                return Double.NaN;
            }
            double ofServed = findings.of(stations[0]).stream()
                    .flatMapToDouble(found -> found.responseTimeOfServed(jobClass).stream())
                    .findFirst()
                    .orElse(Double.NaN);
            return ofServed * findings.certain(stations[0], jobClass, Measure.THROUGHPUT) / finishing;
        }

        /** Whether the jobs that finish are just the visits to the one station. */
        private boolean isOneVisit(OptionalInt jobClass) {
            return stations.length == 1
                    && !Double.isNaN(lost(jobClass))
                    && findings.certain(stations[0], jobClass, Measure.ABANDON_PROBABILITY) == 0
                    && Math.abs(findings.certain(stations[0], jobClass, Measure.ARRIVAL_RATE) / entering(jobClass) - 1)
                            < Flows.ROUNDING;
        }

        private Stream<Link> links() {
            return analysis.structure().scenario().links().stream();
        }
    }
}
