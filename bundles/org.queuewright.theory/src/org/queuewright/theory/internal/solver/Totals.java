package org.queuewright.theory.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.theory.internal.traffic.Flows;
import org.queuewright.theory.internal.traffic.Routes;

/**
 * The figures of {@link NetworkTotals}.
 *
 * @param holders the nodes whose jobs add up to those of the network
 * @param sinks the rates of each class at those sinks where they are known
 */
record Totals(Analysis analysis, Findings findings, int[] holders, Map<Integer, double[]> sinks) implements Figures {
    static final String METHOD = "sum over stations";

    @Override
    public Optional<TheoryValue> value(OptionalInt jobClass, Measure measure, OptionalDouble at) {
        if (jobClass.isPresent() && analysis.structure().scenario().changesClass()) {
            return afterChangesOfClass(jobClass, measure);
        }
        return switch (measure) {
            case NUMBER_PRESENT ->
                present(List.of(jobClass), 1)
                        .map(sum ->
                                sum.exact() ? sum : exact(population(jobClass)).orElse(sum));
            case THROUGHPUT -> exact(entering(jobClass) - lost(jobClass));
            case LOSS_PROBABILITY -> exact(lost(jobClass) / entering(jobClass));
            case RESPONSE_TIME -> responseTime(jobClass);
            // A fork stands for its branches only in the means: to other methods it holds no job.
            case STATE_PROBABILITY ->
                holders.length == 1 && nodes().noneMatch(Fork.class::isInstance)
                        ? findings.value(holders[0], jobClass, measure, at)
                        : stateOfClosed(jobClass, at);
            case RESPONSE_TIME_PERCENTILE ->
                isOneVisit(jobClass) ? findings.value(holders[0], jobClass, measure, at) : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** A job counts in the class that it has at the time. */
    private Optional<TheoryValue> afterChangesOfClass(OptionalInt jobClass, Measure measure) {
        if (nodes().anyMatch(Fork.class::isInstance) || losesJobs()) {
            return Optional.empty();
        }
        boolean allSinks = nodes().filter(Sink.class::isInstance).count() == sinks.size();
        double finishing = sinks.values().stream()
                .mapToDouble(rates -> Figures.rateOf(rates, jobClass))
                .sum();
        return switch (measure) {
            case NUMBER_PRESENT -> present(List.of(jobClass), 1);
            case THROUGHPUT -> exact(allSinks ? finishing : Double.NaN);
            case LOSS_PROBABILITY -> exact(finishing > 0 ? 0 : Double.NaN);
            default -> Optional.empty();
        };
    }

    private Optional<TheoryValue> stateOfClosed(OptionalInt jobClass, OptionalDouble at) {
        double population = population(jobClass);
        return Double.isNaN(population) ? Optional.empty() : exact(at.orElseThrow() == population ? 1 : 0);
    }

    /** The number of jobs if it never changes, or NaN. */
    private double population(OptionalInt jobClass) {
        double population = IntStream.range(0, analysis.structure().classes())
                .filter(each -> jobClass.orElse(each) == each)
                .map(each -> analysis.structure()
                        .scenario()
                        .classes()
                        .get(each)
                        .closed()
                        .map(JobClass.Population::size)
                        .orElse(0))
                .asDoubleStream()
                .sum();
        boolean constant = entering(jobClass) == 0 && nodes().noneMatch(Fork.class::isInstance);
        return constant ? population : Double.NaN;
    }

    private Optional<TheoryValue> exact(double value) {
        return Figures.exact(value, method());
    }

    /** A network of one station takes the name of that station's method. */
    private String method() {
        return findings.value(holders[0], OptionalInt.empty(), Measure.THROUGHPUT, OptionalDouble.empty())
                .filter(found -> holders.length == 1 && found.exact())
                .map(TheoryValue::method)
                .orElse(METHOD);
    }

    private Optional<TheoryValue> present(List<OptionalInt> classes, double divisor) {
        List<TheoryValue> terms = new ArrayList<>();
        for (int node : holders) {
            for (OptionalInt jobClass : classes) {
                findings.value(node, jobClass, Measure.NUMBER_PRESENT, OptionalDouble.empty())
                        .ifPresent(terms::add);
            }
        }
        double value = terms.stream().mapToDouble(TheoryValue::value).sum() / divisor;
        if (terms.size() < holders.length * classes.size() || !Double.isFinite(value)) {
            return Optional.empty();
        }
        Optional<TheoryValue> approximation =
                terms.stream().filter(term -> !term.exact()).findFirst();
        return Optional.of(approximation
                .map(term -> TheoryValue.approximate(value, term.method()))
                .orElseGet(() -> new TheoryValue(
                        value,
                        method(),
                        true,
                        terms.stream().mapToDouble(TheoryValue::errorBound).sum() / divisor)));
    }

    private double entering(OptionalInt jobClass) {
        return IntStream.range(0, analysis.structure().size())
                .filter(node -> analysis.structure().node(node) instanceof Source)
                .mapToDouble(node -> Figures.rateOf(analysis.flows().rates(node), jobClass))
                .sum();
    }

    /** Unknown when links rescue jobs that overflow or give up. */
    private double lost(OptionalInt jobClass) {
        if (links().anyMatch(link -> link.on() != Link.Trigger.DONE)) {
            return Double.NaN;
        }
        return IntStream.of(holders)
                .filter(analysis.structure()::losesJobs)
                .mapToDouble(node -> {
                    double offered = findings.certain(node, jobClass, Measure.ARRIVAL_RATE);
                    double dropped = findings.certain(node, jobClass, Measure.LOSS_PROBABILITY);
                    double gaveUp = findings.certain(node, jobClass, Measure.ABANDON_PROBABILITY);
                    return offered == 0 ? 0 : offered * (dropped + (1 - dropped) * gaveUp);
                })
                .sum();
    }

    /** Only jobs that finish count, so the time of closed jobs and of those that are lost must be left out. */
    private Optional<TheoryValue> responseTime(OptionalInt jobClass) {
        double finishing = entering(jobClass) - lost(jobClass);
        Routes routes = analysis.inputs().routes();
        if (!losesJobs()) {
            List<OptionalInt> open = jobClass.isPresent() || routes.chains().isEmpty()
                    ? List.of(jobClass)
                    : IntStream.range(0, analysis.structure().classes())
                            .filter(each -> !routes.isClosed(each))
                            .mapToObj(OptionalInt::of)
                            .toList();
            return routes.isSound() ? present(open, finishing) : Optional.empty();
        }
        if (holders.length > 1 || !routes.chains().isEmpty()) {
            return Optional.empty();
        }
        double ofServed = findings.of(holders[0]).stream()
                .flatMapToDouble(found -> found.responseTimeOfServed(jobClass).stream())
                .findFirst()
                .orElse(Double.NaN);
        return exact(ofServed * findings.certain(holders[0], jobClass, Measure.THROUGHPUT) / finishing);
    }

    /** Whether the jobs that finish are just the visits to the one station. */
    private boolean isOneVisit(OptionalInt jobClass) {
        return holders.length == 1
                && !Double.isNaN(lost(jobClass))
                && !analysis.inputs().loops().onCycle(holders[0])
                && findings.certain(holders[0], jobClass, Measure.ABANDON_PROBABILITY) == 0
                && Math.abs(findings.certain(holders[0], jobClass, Measure.ARRIVAL_RATE) / entering(jobClass) - 1)
                        < Flows.ROUNDING;
    }

    private boolean losesJobs() {
        return IntStream.of(holders).anyMatch(analysis.structure()::losesJobs);
    }

    private Stream<Node> nodes() {
        return analysis.structure().scenario().nodes().stream();
    }

    private Stream<Link> links() {
        return analysis.structure().scenario().links().stream();
    }
}
