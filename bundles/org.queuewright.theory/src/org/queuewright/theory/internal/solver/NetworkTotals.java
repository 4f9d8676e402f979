package org.queuewright.theory.internal.solver;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.theory.internal.traffic.Flows;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * The measures of a network, added up from those of its stations, with Little's law for the response time. A total is
 * as exact as the least exact of its terms.
 */
public final class NetworkTotals implements Solver {
    @Override
    public void solve(Analysis analysis, Findings findings) {
        if (findings.of(Findings.NETWORK).stream().anyMatch(Totals.class::isInstance)) {
            return;
        }
        Structure structure = analysis.structure();
        findings.retry(Findings.NETWORK, Totals.METHOD);
        int[] holders;
        try {
            holders = solvedHolders(analysis, findings);
        } catch (NotApplicable e) {
            findings.decline(Findings.NETWORK, Totals.METHOD, e.getMessage());
            return;
        }
        Map<Integer, double[]> sinks = new HashMap<>();
        boolean forks = structure.scenario().nodes().stream().anyMatch(Fork.class::isInstance);
        Flows flows = analysis.flowsGiven(findings);
        boolean mixed = !analysis.inputs().routes().chains().isEmpty();
        for (int node = 0; node < structure.size(); node++) {
            if (structure.node(node) instanceof Sink
                    && (flows.isExact(node) || mixed && analysis.inputs().hasProductFormBefore(node))) {
                double[] rates = flows.isExact(node)
                        ? flows.rates(node)
                        : analysis.inputs().openRates(node);
                sinks.put(node, rates);
                if (!forks) {
                    findings.add(node, Figures.throughput(rates));
                }
            }
        }
        findings.add(Findings.NETWORK, new Totals(analysis, findings, holders, sinks));
    }

    /** The stations, with each solved fork in the place of its branches. */
    private static int[] solvedHolders(Analysis analysis, Findings findings) throws NotApplicable {
        Structure structure = analysis.structure();
        BitSet holders = new BitSet();
        IntStream.of(structure.stations())
                .filter(node -> structure.classesAt(node).length > 0)
                .filter(node -> !analysis.flows().isExact(node)
                        || Figures.rateOf(analysis.flows().rates(node), OptionalInt.empty()) > 0)
                .forEach(holders::set);
        for (int index = 0; index < structure.size(); index++) {
            Node node = structure.node(index);
            NotApplicable.unless(
                    !(node instanceof SqnNode
                            || node instanceof Fork && findings.of(index).isEmpty()),
                    "SQN nodes, forks and joins make one job of several or several of one, so the figures of the nodes do not add up");
            if (node instanceof Fork) {
                holders.set(index);
                IntStream.of(structure.successors(index)).forEach(holders::clear);
            }
        }
        NotApplicable.unless(!holders.isEmpty(), "no job reaches a station");
        for (int node : holders.stream().toArray()) {
            NotApplicable.unless(
                    findings.value(node, OptionalInt.empty(), Measure.NUMBER_PRESENT, OptionalDouble.empty())
                            .isPresent(),
                    "it needs every station to be solved, and '"
                            + structure.node(node).name() + "' is not");
        }
        for (int node = 0; node < structure.size(); node++) {
            boolean known = analysis.flows().isExact(node)
                    && Double.isFinite(Figures.rateOf(analysis.flows().rates(node), OptionalInt.empty()));
            NotApplicable.unless(
                    !(structure.node(node) instanceof Source) || known && !structure.mayBeBlocked(node),
                    "a source can be blocked, so the rate of its jobs is not known");
            NotApplicable.unless(
                    !structure.mayBeBlocked(node), "a job that is held up between two nodes may be at no station");
        }
        return holders.stream().toArray();
    }
}
