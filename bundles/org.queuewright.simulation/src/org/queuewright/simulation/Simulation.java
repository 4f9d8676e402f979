package org.queuewright.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.internal.Engine;
import org.queuewright.simulation.internal.analysis.Advance;
import org.queuewright.simulation.internal.analysis.Audit;
import org.queuewright.simulation.internal.analysis.Pilots;
import org.queuewright.simulation.internal.analysis.Pool;
import org.queuewright.simulation.internal.analysis.Replications;
import org.queuewright.simulation.internal.analysis.Replicator;
import org.queuewright.simulation.internal.analysis.Stoppage;
import org.queuewright.simulation.internal.analysis.TimeScales;
import org.queuewright.simulation.internal.analysis.Window;
import org.queuewright.simulation.internal.markov.MarkovEngine;

/**
 * The run of one scenario: independent replications in rounds, until a goal is reached. Without a horizon, pilot runs
 * first find the warm-up and the length of a replication. Neither pauses nor the number of threads change the result.
 */
public final class Simulation {
    private final Scenario scenario;
    private final List<MeasureKey> keys;
    private final Engine engine;
    private final Engines engines;
    private final long seed;
    private final Optional<Horizon> horizon;
    private final Goal goal;
    private final TimeScales times;
    private final Pilots pilots;
    private final Footprint footprint;

    private Optional<Replicator> replicator = Optional.empty();
    private Optional<Stoppage> stoppage = Optional.empty();
    private Optional<List<Balance>> balances = Optional.empty();
    private Goal.Step step;

    /** Prepares a run to the horizon or, without one, of the steady state. */
    public Simulation(Scenario scenario, List<MeasureKey> keys, long seed, Optional<Horizon> horizon, Goal goal) {
        this(scenario, keys, seed, horizon, goal, Engines.EVENT);
    }

    public Simulation(
            Scenario scenario,
            List<MeasureKey> keys,
            long seed,
            Optional<Horizon> horizon,
            Goal goal,
            Engines engines) {
        this.scenario = scenario;
        this.keys = List.copyOf(keys);
        this.seed = seed;
        this.horizon = horizon;
        this.goal = goal;
        this.engines = horizon.isPresent() ? engines.forHorizon() : engines;
        engine = this.engines.prepare(scenario, this.keys);
        times = new TimeScales(scenario);
        footprint = Footprint.of(scenario, keys);
        pilots = new Pilots(scenario, times, engine, seed);
        step = new Goal.Step(goal.first(), goal.first());
    }

    /**
     * Sends the path of one replication of an earlier run to a recorder.
     *
     * @param replication from 0
     */
    public static void replay(
            Scenario scenario,
            long seed,
            Effort effort,
            int replication,
            Recorder recorder,
            BooleanSupplier cancelled) {
        if (effort.engine().equals(MarkovEngine.NAME)) {
            throw new IllegalArgumentException(
                    "the Markov engine follows no single job; run on the event engine to replay");
        }
        Rerun rerun = new Rerun(scenario, seed, effort, replication, recorder);
        boolean more = true;
        while (more && !cancelled.getAsBoolean()) {
            more = rerun.proceed(Advance.SLICE);
        }
        rerun.finish();
    }

    /** Goes on until the run is {@link #finished}, or the supervisor says otherwise. */
    public void proceed(Workers workers, Supervisor supervisor) {
        try {
            if (replicator.isEmpty() && !finished()) {
                replicator = horizon.map(given -> new Window(given.warmup(), given.end(), false, scenario.slot()))
                        .or(() -> pilots.findWindow(keys, footprint, workers, supervisor))
                        .map(window -> new Replicator(
                                engine,
                                new Replications(scenario, keys, engines, seed, window),
                                new Pool(scenario, keys, times, window, pilots.memory()),
                                footprint));
            }
            while (!finished()
                    && replicator.isPresent()
                    && replicator.get().extend(step.replications(), workers, supervisor)) {
                step = goal.next(replicator.get().pool().sample());
            }
        } catch (Stoppage e) {
            stoppage = Optional.of(e);
        }
    }

    /** Whether the goal is reached, or there is a diagnosis. */
    public boolean finished() {
        return stoppage.isPresent() || step.replications() <= replications();
    }

    public Goal goal() {
        return goal;
    }

    /** Whether pilot runs have yet to find the warm-up. */
    public boolean piloting() {
        return horizon.isEmpty() && replicator.isEmpty();
    }

    /** While piloting, a sentence on a queue that seems to grow without end. */
    public Optional<String> suspicion() {
        return pilots.suspicion();
    }

    public int replications() {
        return replicator.map(running -> running.pool().replications()).orElse(0);
    }

    /** A guess at the share of the run that is done. */
    public double fraction() {
        double done = replications() + replicator.map(Replicator::inHand).orElse(0.0);
        return finished() ? 1 : Math.min(1, done / Math.max(step.replications(), step.expected()));
    }

    public Optional<Diagnosis> diagnosis() {
        return stoppage.map(Stoppage::diagnosis);
    }

    /** Empty before the first replication has ended, and with a diagnosis. */
    public Optional<Sample> sample() {
        return replicator
                .filter(running -> stoppage.isEmpty() && replications() > 0)
                .map(running -> running.pool().sample());
    }

    /** Conservation and Little's law on the first replications, which are run again for it; none without a sample. */
    public List<Balance> audit() {
        if (balances.isEmpty() && sample().isPresent()) {
            balances = Optional.of(new Audit(scenario, keys, engines).balances(seed, effort().end()));
        }
        return balances.orElse(List.of());
    }

    /** Reasons to doubt the intervals. */
    public List<String> warnings() {
        return pilots.warnings();
    }

    public Effort effort() {
        Optional<Window> window = replicator.map(Replicator::window);
        OptionalLong halted = stoppage.map(Stoppage::number).orElse(OptionalLong.empty());
        return new Effort(
                engine.name(),
                replications() + (halted.isPresent() ? 1 : 0),
                pilots.completions()
                        + replicator
                                .map(running -> running.pool().completions())
                                .orElse(0L),
                window.map(Window::warmup).orElse(0.0),
                window.map(Window::end).orElse(pilots.length()),
                horizon.isEmpty(),
                halted);
    }
}
