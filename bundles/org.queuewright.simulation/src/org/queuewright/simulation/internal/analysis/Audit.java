package org.queuewright.simulation.internal.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.Balance;
import org.queuewright.simulation.Engines;
import org.queuewright.simulation.internal.Engine;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.JobEngine;
import org.queuewright.simulation.internal.Replication;

/**
 * Keeps the books of the first replications of a run, from time zero on. The jobs still present at the end are counted
 * in, so conservation and Little's law hold exactly and cannot raise a false alarm.
 */
public final class Audit {
    private static final long EVENTS = 100_000;
    private static final int MOST_REPLICATIONS = 32;

    private final Scenario scenario;
    private final List<MeasureKey> keys;
    private final Engine engine;

    private final double[] totals;
    private final OpenVisits open = new OpenVisits();
    private double time;
    private int paths;

    /** Takes the run's measures too, so that the choice of engine is the run's. */
    public Audit(Scenario scenario, List<MeasureKey> measures, Engines engines) {
        this.scenario = scenario;
        keys = Stream.concat(
                        measures.stream(),
                        new MeasureCatalog(scenario)
                                .keys(true, List.of()).stream().filter(key -> Ledger.COUNTS.contains(key.measure())))
                .distinct()
                .toList();
        engine = engines.prepare(scenario, keys);

        totals = new double[keys.size()];
    }

    /** The balances of some replications up to this time, or of the start of the first if that is long. */
    public List<Balance> balances(long seed, double end) {
        try {
            for (long events = 0; events < EVENTS && paths < MOST_REPLICATIONS; ) {
                events += follow(seed, end);
            }
        } catch (Halt halt) {
            // The run reports it if it gets this far. The paths before it stand.
        }
        Map<MeasureKey, Double> byKey = new HashMap<>();
        IntStream.range(0, keys.size()).forEach(index -> byKey.put(keys.get(index), totals[index]));
        // An engine that only counts jobs derives a node's times and arrivals from these laws, which then check
        // nothing.
        Optional<OpenVisits> visits = engine instanceof JobEngine ? Optional.of(open) : Optional.empty();
        return paths == 0 || time == 0 ? List.of() : new Ledger(scenario, byKey, visits, time, paths).balances();
    }

    private long follow(long seed, double end) {
        Replication path = engine.start(seed, paths);
        double until = end;
        if (!path.advance(end, EVENTS)) {
            until = path.now();
            path = engine.start(seed, paths);
            Advance.to(path, until, () -> false);
        }
        double[] numerators = path.observe().numerators();
        if (engine instanceof JobEngine jobs) {
            // A recorder can change the event loop in use, so the measures come from the path without one.
            Replication recorded = jobs.start(seed, paths, open);
            Advance.to(recorded, until, () -> false);
            recorded.finish();
        }
        Arrays.setAll(totals, index -> totals[index] + numerators[index]);
        time += until;
        paths++;
        return until < end ? EVENTS : path.events();
    }
}
