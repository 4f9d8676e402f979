package org.queuewright.simulation.internal.analysis;

import java.util.HashMap;
import java.util.Map;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;

/** What the jobs still present at the end of a path have spent so far, which no sum over ended visits holds. */
final class OpenVisits implements Recorder {
    private final Map<MeasureKey, Double> spent = new HashMap<>();
    private final Map<Long, Double> entered = new HashMap<>();

    /** The part of the area under a number present or waiting that belongs to unfinished visits. */
    double spent(MeasureKey key) {
        return spent.getOrDefault(key, 0.0);
    }

    @Override
    public void transition(Transition transition) {
        // Visits say all that is needed.
    }

    @Override
    public void visit(Visit visit) {
        double first = entered.merge(visit.job(), visit.arrival(), Math::min);
        if (visit.outcome() == Visit.Outcome.UNFINISHED) {
            add(MeasureKey.of(visit.node(), Measure.NUMBER_PRESENT), visit, visit.end() - visit.arrival());
            add(MeasureKey.of(visit.node(), Measure.NUMBER_WAITING), visit, visit.waited());
            add(MeasureKey.ofNetwork(Measure.NUMBER_PRESENT), visit, visit.end() - first);
        }
    }

    @Override
    public void end(double time) {
        entered.clear();
    }

    private void add(MeasureKey key, Visit visit, double time) {
        spent.merge(key, time, Double::sum);
        spent.merge(key.forClass(visit.jobClass()), time, Double::sum);
    }
}
