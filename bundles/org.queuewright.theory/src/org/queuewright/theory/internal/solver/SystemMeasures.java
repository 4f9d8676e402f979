package org.queuewright.theory.internal.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;

/** The drop rate, the residence time and the system measures, from the plain measures that any method finds, now or later. */
public final class SystemMeasures implements Solver {
    @Override
    public void solve(Analysis analysis, Findings findings) {
        Derived derived = new Derived(analysis.scenario(), findings);
        IntStream.range(Findings.NETWORK, analysis.scenario().nodes().size())
                .forEach(node -> findings.add(node, (jobClass, measure, at) -> derived.value(node, jobClass, measure)));
    }

    @Override
    public boolean takesAnyNetwork() {
        return true;
    }

    private record Derived(Scenario scenario, Findings findings) {
        Optional<TheoryValue> value(int node, OptionalInt jobClass, Measure measure) {
            return switch (measure) {
                case DROP_RATE -> node == Findings.NETWORK ? allDrops(jobClass) : drops(node, jobClass);
                case SYSTEM_THROUGHPUT -> completions(jobClass);
                case SYSTEM_RESPONSE_TIME ->
                    combine(jobsInSystem(jobClass), completions(jobClass), (jobs, rate) -> jobs / rate);
                case RESIDENCE_TIME ->
                    combine(visitingJobs(node, jobClass), completions(jobClass), (jobs, rate) -> jobs / rate);
                default -> Optional.empty();
            };
        }

        private Optional<TheoryValue> drops(int node, OptionalInt jobClass) {
            return weighted(node, jobClass, Measure.ARRIVAL_RATE, Measure.LOSS_PROBABILITY);
        }

        /** Each drop at a node is one for the network, unless a link takes the job or it is only a task. */
        private Optional<TheoryValue> allDrops(OptionalInt jobClass) {
            boolean lost = scenario.links().stream().noneMatch(link -> link.on() == Link.Trigger.OVERFLOW)
                    && scenario.nodes().stream().noneMatch(node -> node instanceof Fork || node instanceof SqnNode);
            return lost
                    ? sum(IntStream.range(0, scenario.nodes().size())
                            .filter(this::hasVisits)
                            .mapToObj(node -> drops(node, jobClass)))
                    : Optional.empty();
        }

        private Optional<TheoryValue> completions(OptionalInt jobClass) {
            return sum(Stream.concat(
                    closedClasses(jobClass).mapToObj(this::cycles),
                    Stream.of(plain(Findings.NETWORK, jobClass, Measure.THROUGHPUT))));
        }

        private Optional<TheoryValue> cycles(int jobClass) {
            return plain(
                    scenario.classes().get(jobClass).closed().orElseThrow().start(),
                    OptionalInt.of(jobClass),
                    Measure.THROUGHPUT);
        }

        /** By Little's law: the jobs that will finish, and the closed ones, which must all go round. */
        private Optional<TheoryValue> jobsInSystem(OptionalInt jobClass) {
            List<JobClass> classes = scenario.classes();
            boolean mayStray = jobClass.isEmpty()
                    && classes.stream()
                                    .map(each -> each.closed().isPresent())
                                    .distinct()
                                    .count()
                            > 1
                    && scenario.changesClass();
            Stream<Optional<TheoryValue>> closed = closedClasses(jobClass)
                    .mapToObj(each -> plain(Findings.NETWORK, OptionalInt.of(each), Measure.NUMBER_PRESENT)
                            .filter(jobs -> jobs.value() == 0
                                    || cycles(each)
                                            .filter(rate -> rate.value() > 0)
                                            .isPresent()));
            return mayStray
                    ? Optional.empty()
                    : sum(Stream.concat(
                            closed,
                            Stream.of(
                                    weighted(Findings.NETWORK, jobClass, Measure.THROUGHPUT, Measure.RESPONSE_TIME))));
        }

        /** A response time is known only if every visit ends. */
        private Optional<TheoryValue> visitingJobs(int node, OptionalInt jobClass) {
            return plain(node, jobClass, Measure.NUMBER_PRESENT)
                    .filter(jobs -> hasVisits(node)
                            && (jobs.value() == 0
                                    || plain(node, jobClass, Measure.RESPONSE_TIME)
                                            .isPresent()));
        }

        private boolean hasVisits(int node) {
            return node != Findings.NETWORK
                    && (scenario.nodes().get(node) instanceof Station
                            || scenario.nodes().get(node) instanceof Region);
        }

        private IntStream closedClasses(OptionalInt jobClass) {
            return IntStream.range(0, scenario.classes().size())
                    .filter(each -> jobClass.orElse(each) == each
                            && scenario.classes().get(each).closed().isPresent());
        }

        /** A rate of jobs times a mean over them, which has no value when there are none. */
        private Optional<TheoryValue> weighted(int node, OptionalInt jobClass, Measure rate, Measure mean) {
            Optional<TheoryValue> jobs = plain(node, jobClass, rate);
            return jobs.filter(found -> found.value() == 0)
                    .or(() -> combine(plain(node, jobClass, mean), jobs, (first, second) -> first * second));
        }

        private Optional<TheoryValue> plain(int node, OptionalInt jobClass, Measure measure) {
            return findings.value(node, jobClass, measure, OptionalDouble.empty());
        }
    }

    private static Optional<TheoryValue> sum(Stream<Optional<TheoryValue>> terms) {
        return terms.reduce((first, second) -> combine(first, second, Double::sum))
                .flatMap(total -> total);
    }

    /** As exact as the less exact of the two, whose method it names. */
    private static Optional<TheoryValue> combine(
            Optional<TheoryValue> left, Optional<TheoryValue> right, DoubleBinaryOperator operator) {
        return left.flatMap(first -> right.flatMap(second -> {
            double value = operator.applyAsDouble(first.value(), second.value());
            double error = Math.abs(operator.applyAsDouble(first.value() + first.errorBound(), second.value()) - value)
                    + Math.abs(operator.applyAsDouble(first.value(), second.value() - second.errorBound()) - value);
            if (!Double.isFinite(value)) {
                return Optional.empty();
            }
            return Optional.of(
                    first.exact() && second.exact()
                            ? new TheoryValue(
                                    value,
                                    (second.errorBound() > first.errorBound() ? second : first).method(),
                                    true,
                                    error)
                            : TheoryValue.approximate(value, (first.exact() ? second : first).method()));
        }));
    }
}
