package org.queuewright.simulation.internal.markov;

import java.util.List;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.internal.Engine;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.Streams;

/**
 * The engine for models whose state is a vector of counts with exponential times. By uniformization (Jensen, 1953) every
 * step draws one move from a fixed table, and a move whose server is idle does nothing, so there is no event list. A step
 * counts as its mean duration, which is exact for the steady state but not for a horizon. It knows no single job: mean
 * times come from Little's law.
 */
public final class MarkovEngine implements Engine {

    public static final String NAME = "markov";

    /** Below this share of steps that do something, the event engine is quicker. */
    private static final double WORTHWHILE = 0.25;

    private static final int PROBE_STEPS = 10_000;
    private static final int PROBE_STEPS_FOR_EACH_MOVE = 100;

    private final Layout layout;
    private final CountReadings readings;

    /** The scenario and the measures must be within {@link MarkovScope}. */
    public MarkovEngine(Scenario scenario, List<MeasureKey> measures) {
        layout = new Layout(scenario);
        readings = new CountReadings(layout, measures);
    }

    /** Tries a short run, always the same, to see whether most steps would be spent on idle servers. */
    public boolean isWorthwhile() {
        MarkovReplication probe = new MarkovReplication(layout, readings, new Streams(0, 0));
        long steps = PROBE_STEPS + (long) PROBE_STEPS_FOR_EACH_MOVE * layout.table.size();
        probe.advance(Double.POSITIVE_INFINITY, steps);
        return probe.moves() >= WORTHWHILE * steps;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Replication start(long seed, long number) {
        return new MarkovReplication(layout, readings, new Streams(seed, number));
    }
}
