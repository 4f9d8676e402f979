package org.queuewright.study.faults;

import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;
import org.queuewright.simulation.Engines;
import org.queuewright.simulation.internal.Observation;

/** The classic slip in a time average: the number waiting is weighted by the time before it was reached, not after. */
final class LateWeights implements Recorder {
    private final String node;
    private double area;
    private double instant;
    private double before;
    private int waiting;

    private LateWeights(String node) {
        this.node = node;
    }

    static Engines at(String node) {
        return FaultyEngine.starting((sound, keys, seed, number) -> {
            LateWeights weights = new LateWeights(node);
            return new Relay(sound.start(seed, number, weights)) {
                @Override
                public void startMeasuring() {
                    super.startMeasuring();
                    weights.area = 0;
                }

                @Override
                public Observation observe() {
                    Observation seen = super.observe();
                    seen.numerators()[keys.indexOf(MeasureKey.of(node, Measure.NUMBER_WAITING))] = weights.area;
                    return seen;
                }
            };
        });
    }

    @Override
    public void transition(Transition transition) {
        if (transition.node().equals(node)) {
            if (transition.time() > instant) {
                area += waiting * (instant - before);
                before = instant;
                instant = transition.time();
            }
            waiting = transition.waiting();
        }
    }

    @Override
    public void visit(Visit visit) {
        // The fault is in the time average alone.
    }

    @Override
    public void end(double time) {
        // The area is read before the end.
    }
}
