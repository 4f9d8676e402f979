package org.queuewright.theory.internal.solver;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.theory.internal.traffic.Flows;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * Finds the stations that surely pass on every job they are sent, at a rate that is known. A load below 1 is enough
 * where no job comes back (Loynes) and on a loop with one class at each station (Dai), but not on other loops, where
 * classes can starve each other's stations in turn (Rybko and Stolyar; Bramson).
 */
public final class StableFlows {
    private final Analysis analysis;
    private final Flows flows;
    private final BitSet doubtful = new BitSet();
    private final int[] doubtUpstream;

    public StableFlows(Analysis analysis, Findings findings) {
        this.analysis = analysis;
        flows = analysis.flowsGiven(findings);
        IntStream.range(0, analysis.structure().size())
                .filter(node -> !keepsUp(node))
                .forEach(doubtful::set);
        doubtUpstream = analysis.structure().nearestUpstream(doubtful::get);
    }

    /** Whether the node is offered jobs at a known rate, and its own queue does not grow without end. */
    public boolean isCertain(int node) {
        return flows.isExact(node) && !doubtful.get(node) && doubtUpstream[node] < 0;
    }

    public double[] rates(int node) {
        return flows.rates(node);
    }

    public LoadedStation station(int node) {
        return LoadedStation.of(analysis.structure(), node, flows.rates(node));
    }

    private boolean keepsUp(int index) {
        Structure structure = analysis.structure();
        Node node = structure.node(index);
        if (structure.scenario().slot().isPresent() || structure.mayBeBlocked(index) || node instanceof SqnNode) {
            return false;
        }
        if (!(node instanceof Station)) {
            return DoubleStream.of(flows.rates(index)).allMatch(Double::isFinite);
        }
        boolean onLoop = analysis.inputs().loops().onCycle(index);
        if (structure.losesJobs(index)) {
            // The flows beyond it are exact only if it has been solved.
            return !onLoop;
        }
        LoadedStation station = station(index);
        try {
            station.requireIndependentServices();
            station.requireNoRestart();
            if (station.preemption() == Preemption.RESAMPLE && station.totalRate() > 0) {
                station.serviceRate();
            }
            station.stableLoad();
        } catch (NotApplicable e) {
            return false;
        }
        boolean takesTurns = station.preemption() == Preemption.NONE && station.discipline() != Discipline.SJF;
        return !onLoop || station.servers() == Node.UNLIMITED || station.classes().length <= 1 && takesTurns;
    }
}
