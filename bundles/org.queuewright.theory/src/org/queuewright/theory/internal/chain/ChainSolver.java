package org.queuewright.theory.internal.chain;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Overload;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.theory.Reach;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.solver.Solver;
import org.queuewright.theory.internal.traffic.Overloads;

/** The Markov chain of a whole network. It is costly, so it is built only if it can add a wanted figure. */
public final class ChainSolver implements Solver {
    private static final String METHOD = "Markov chain";
    private static final Set<Measure> OF_SINGLE_JOBS = EnumSet.of(
            Measure.WAITING_TIME_PERCENTILE,
            Measure.RESPONSE_TIME_PERCENTILE,
            Measure.WAIT_AT_MOST,
            Measure.SERVICE_LEVEL);
    /** Whether these count the arrivals at time zero is a matter of convention. */
    private static final Set<Measure> OF_ARRIVALS = EnumSet.of(Measure.ARRIVAL_RATE, Measure.OFFERED, Measure.DELAYED);

    private final List<MeasureKey> wanted;
    private final Reach reach;
    private final BooleanSupplier cancelled;

    public ChainSolver(List<MeasureKey> wanted, Reach reach, BooleanSupplier cancelled) {
        this.wanted = List.copyOf(wanted);
        this.reach = reach;
        this.cancelled = cancelled;
    }

    /** A wanted figure, with its node and class as indices. */
    private record Request(MeasureKey key, int node, OptionalInt jobClass) {}

    @Override
    public void solve(Analysis analysis, Findings findings) {
        Scenario scenario = analysis.scenario();
        int[] lacking = requests(scenario)
                .filter(request -> isLacking(request, findings)
                        && Readings.mayGive(
                                analysis.structure(), request.node, request.jobClass, request.key.measure()))
                .mapToInt(Request::node)
                .distinct()
                .toArray();
        if (lacking.length == 0) {
            return;
        }
        try {
            Budget budget = new Budget(reach, cancelled);
            Network network = new Network(scenario, budget);
            checkStable(network, analysis, findings);
            Chain chain = new Chain(network, budget);
            if (Deadlocks.needWholeChain(network)) {
                chain.complete();
                if (!chain.isComplete()) {
                    throw chain.tooLarge();
                }
            }
            Truncation truncation = Truncation.of(chain, new LongRun(budget));
            budget.lift();
            Answer answer = new Answer(
                    chain,
                    truncation,
                    Occupancy::measured,
                    wantsShares(),
                    scenario.slot().isPresent() ? "discrete-time " + METHOD : METHOD);
            IntStream.range(Findings.NETWORK, scenario.nodes().size())
                    .forEach(node ->
                            findings.add(node, (jobClass, measure, at) -> answer.longRun(node, jobClass, measure, at)));
        } catch (NoChain e) {
            IntStream.of(lacking).forEach(node -> findings.decline(node, METHOD, e.getMessage()));
        }
    }

    @Override
    public boolean takesAnyNetwork() {
        return true;
    }

    /** The figures from the start. A mean over the jobs of one run is not among them: the chain follows no job. */
    public Solution toHorizon(Scenario scenario, double warmup, double horizon) {
        try {
            Budget budget = new Budget(reach, cancelled);
            Chain chain = new Chain(new Network(scenario, budget), budget);
            Truncation truncation = Truncation.of(chain, new Uniformization(scenario.slot(), warmup, horizon, budget));
            budget.lift();
            String name = "transient " + METHOD;
            Answer during = new Answer(chain, truncation, Occupancy::measured, wantsShares(), name);
            Answer atEnd = new Answer(chain, truncation, Occupancy::last, false, name);
            boolean startsFilled = warmup == 0
                    && (scenario.startsWithOpenJobs()
                            || scenario.classes().stream()
                                    .anyMatch(each -> each.closed().isPresent()));
            Map<MeasureKey, TheoryValue> values = new LinkedHashMap<>();
            requests(scenario)
                    .filter(request -> !(startsFilled && OF_ARRIVALS.contains(request.key.measure())))
                    .forEach(request -> read(request, during, atEnd, horizon - warmup)
                            .ifPresent(value -> values.put(request.key, value)));
            return new Solution(values, List.of());
        } catch (NoChain e) {
            return new Solution(
                    Map.of(), List.of(new Solution.Declined(Optional.empty(), "transient " + METHOD, e.getMessage())));
        }
    }

    private static Optional<TheoryValue> read(Request request, Answer during, Answer atEnd, double length) {
        Measure measure = request.key.measure();
        if (measure == Measure.UNFINISHED) {
            return atEnd.read(each -> each.tally().of(Quantity.PRESENT, request.node, request.jobClass), 1);
        }
        return measure.unit() == Measure.Unit.COUNT
                ? during.read(each -> length * each.countRate(request.node, request.jobClass, measure), 1)
                : during.read(each -> each.timeAverage(request.node, request.jobClass, measure, request.key.at()), 1);
    }

    private static void checkStable(Network network, Analysis analysis, Findings findings) {
        List<Node> nodes = network.scenario().nodes();
        boolean byChance = nodes.stream()
                        .allMatch(
                                node -> node.routing().variants().allMatch(each -> each.rule() == Routing.Rule.RANDOM))
                && !network.topology().hasCycle();
        for (int index = 0; byChance && index < nodes.size(); index++) {
            NoChain.unless(
                    !(nodes.get(index) instanceof SqnNode sqn
                            && sqn.binCapacity() == Node.UNLIMITED
                            && network.topology().incoming(index).size() > 1),
                    "nothing keeps the unlimited bins of '" + nodes.get(index).name()
                            + "' in step, so their difference wanders without bound and the chain never settles");
        }
        List<Overload> overloads = Overloads.find(analysis.structure(), analysis.flowsGiven(findings));
        if (!overloads.isEmpty()) {
            throw new NoChain("'" + overloads.get(0).nodes().get(0)
                    + "' gets more work than it can do, so the chain never settles");
        }
    }

    private static boolean isLacking(Request request, Findings findings) {
        Measure measure = request.key.measure();
        if (measure.scope() == Measure.Scope.HORIZON || OF_SINGLE_JOBS.contains(measure)) {
            return false;
        }
        Optional<TheoryValue> found = findings.value(request.node, request.jobClass, measure, request.key.at());
        // Where no job comes, a mean over jobs has no value by any method.
        boolean noJobs = findings.certain(request.node, request.jobClass, Measure.THROUGHPUT) == 0
                && findings.isSolved(request.node);
        return found.filter(TheoryValue::exact).isEmpty() && !noJobs;
    }

    private boolean wantsShares() {
        return wanted.stream().anyMatch(key -> key.measure() == Measure.STATE_PROBABILITY);
    }

    private Stream<Request> requests(Scenario scenario) {
        Map<String, Integer> nodes =
                indices(scenario.nodes().stream().map(Node::name).toList());
        Map<String, Integer> classes =
                indices(scenario.classes().stream().map(JobClass::name).toList());
        return wanted.stream()
                .filter(key -> key.node().map(nodes::containsKey).orElse(true)
                        && key.jobClass().map(classes::containsKey).orElse(true))
                .map(key -> new Request(
                        key,
                        key.node().map(nodes::get).orElse(Findings.NETWORK),
                        key.jobClass().stream().mapToInt(classes::get).findFirst()));
    }

    private static Map<String, Integer> indices(List<String> names) {
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, index -> index));
    }
}
