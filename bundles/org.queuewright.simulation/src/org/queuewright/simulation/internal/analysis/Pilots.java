package org.queuewright.simulation.internal.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Feature;
import org.queuewright.core.scenario.Features;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.Footprint;
import org.queuewright.simulation.Supervisor;
import org.queuewright.simulation.Workers;
import org.queuewright.simulation.internal.Engine;

/**
 * Finds the warm-up and the length of steady-state replications. Pilot runs double in length until, at every node, the
 * transient and the autocorrelation time are small beside it. They have random numbers of their own and add nothing to
 * the estimates, so the choice of the window cannot bias those.
 */
public final class Pilots {
    private static final int RUNS = 8;
    private static final long FIRST_NUMBER = 1L << 40;
    private static final int LONGEST_TRANSIENT = Pilot.BINS / 4;
    private static final double LONGEST_MEMORY = Pilot.BINS / 40.0;
    private static final long FEWEST_EVENTS = 100_000;
    /** The pilots should hold this many of the longest mean time... */
    private static final double SLOWEST_TIMES = 20;
    /** ...unless that takes more events than this, as when a tiny rate stands for never. */
    private static final long PATIENCE_EVENTS = 50_000_000;

    private static final double WARMUP_MEMORIES = 10;
    private static final double WARMUP_REMEMBERED_TIMES = 5;
    private static final double MOST_WARMUPS = 20;
    private static final double FEWEST_WARMUPS = 5;
    private static final double REPLICATION_EVENTS = 4e6;

    private final Scenario scenario;
    private final TimeScales times;
    private final Engine engine;
    private final long seed;
    private final Growth growth;
    private final List<String> warnings = new ArrayList<>();

    private double length;
    private long events;
    private long completions;
    private double transience;
    private double memory;

    public Pilots(Scenario scenario, TimeScales times, Engine engine, long seed) {
        this.scenario = scenario;
        this.times = times;
        this.engine = engine;
        this.seed = seed;
        growth = new Growth(scenario, SLOWEST_TIMES * times.longest());
        new Doubts(scenario).heavyTails().ifPresent(warnings::add);
        new Features(scenario)
                .uses().stream()
                        .filter(use -> use.feature() == Feature.ROUTING_BY_HISTORY)
                        .findFirst()
                        .ifPresent(
                                use -> warnings.add(
                                        scenario.nodes().get(use.node()).name()
                                                + " routes by means that it never forgets, so the figures may depend on the length of the run."));
    }

    /**
     * The window, or nothing if the supervisor stopped the search.
     *
     * @throws Stoppage if a pilot halts, or a queue grows without end
     */
    public Optional<Window> findWindow(
            List<MeasureKey> keys, Footprint footprint, Workers workers, Supervisor supervisor) {
        Stoppage.unlessRoom(footprint, RUNS, "Without a horizon, the search for the warm-up needs ");
        List<Pilot> pilots = LongStream.range(FIRST_NUMBER, FIRST_NUMBER + RUNS)
                .mapToObj(number ->
                        new Pilot(engine, seed, number, scenario.nodes().size(), footprint.jobs(RUNS)))
                .toList();

        double cycles = 4 * times.cycle().orElse(0);
        for (double width = scenario.slot().orElse(times.shortest()); ; width *= 2) {
            long before = events;
            Optional<double[]> present = extend(pilots, width, workers, supervisor);
            if (present.isEmpty()) {
                return Optional.empty();
            }
            growth.add(present.get());
            if (length < cycles) {
                continue;
            }
            boolean slowestSeen = length >= SLOWEST_TIMES * times.longest();
            boolean enough = slowestSeen ? events >= FEWEST_EVENTS || events == before : events >= PATIENCE_EVENTS;
            if (enough && settled(pilots, width)) {
                if (!slowestSeen) {
                    warnings.add(new Doubts(scenario).unseen(length / SLOWEST_TIMES));
                }
                return Optional.of(window(keys));
            }
            growth.check(length, events);
        }
    }

    /** The time to which the pilots ran. */
    public double length() {
        return length;
    }

    public long completions() {
        return completions;
    }

    /** The longest autocorrelation time of any node. */
    public double memory() {
        return memory;
    }

    /** A sentence on the queue that was growing when the search was stopped, if one was. */
    public Optional<String> suspicion() {
        return growth.suspicion();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private Optional<double[]> extend(List<Pilot> pilots, double width, Workers workers, Supervisor supervisor) {
        length = width * Pilot.BINS;
        double[] mean = new double[scenario.nodes().size()];
        try (OrderedTasks<double[]> tasks = new OrderedTasks<>(workers)) {
            pilots.forEach(pilot -> tasks.add(() -> pilot.extend(width, tasks::closed)));
            while (tasks.size() > 0) {
                Optional<double[]> present = tasks.take(supervisor);
                if (present.isEmpty()) {
                    return present;
                }
                for (int node = 0; node < mean.length; node++) {
                    mean[node] += present.get()[node] / RUNS;
                }
            }
        }
        events = pilots.stream().mapToLong(Pilot::events).sum();
        completions = pilots.stream().mapToLong(Pilot::completions).sum();
        return Optional.of(mean);
    }

    private boolean settled(List<Pilot> pilots, double width) {
        int dropped = 0;
        double correlated = 1;
        for (int index = 0; index < pilots.get(0).series().length; index++) {
            int node = index;
            Series series = new Series(
                    pilots.stream().map(pilot -> pilot.series()[node]).toArray(double[][]::new));
            dropped = Math.max(dropped, series.truncation());
            correlated = Math.max(correlated, series.autocorrelationTime(LONGEST_TRANSIENT, LONGEST_MEMORY));
            if (dropped > LONGEST_TRANSIENT || correlated > LONGEST_MEMORY) {
                return false;
            }
        }
        transience = dropped * width;
        memory = correlated * width;
        return true;
    }

    private Window window(List<MeasureKey> keys) {
        double remembered = Math.min(WARMUP_REMEMBERED_TIMES * times.longestRemembered(), length / 4);
        double warmup = whole(Math.max(remembered, 2 * transience + WARMUP_MEMORIES * memory));
        double warmupEvents = warmup * events / (RUNS * length);
        double warmups = Math.max(FEWEST_WARMUPS, Math.min(MOST_WARMUPS, REPLICATION_EVENTS / warmupEvents));
        return new Window(warmup, whole(warmup * (1 + warmups * stretchForTails(keys))), true, scenario.slot());
    }

    /** Sectioning needs each replication to reach into the tail that a percentile is about. */
    private static double stretchForTails(List<MeasureKey> keys) {
        return keys.stream()
                .filter(key -> key.measure() == Measure.WAITING_TIME_PERCENTILE
                        || key.measure() == Measure.RESPONSE_TIME_PERCENTILE)
                .mapToDouble(key -> Math.min(100, 10 / (100 - key.at().orElseThrow())))
                .reduce(1, Math::max);
    }

    /** Rounds up to two digits, for the reader, and then to whole cycles and whole slots. */
    private double whole(double time) {
        double rounded = BigDecimal.valueOf(time)
                .round(new MathContext(2, RoundingMode.CEILING))
                .doubleValue();
        rounded = times.cycle().isPresent() ? multiple(rounded, times.cycle().getAsDouble()) : rounded;
        return scenario.slot().isPresent() ? multiple(rounded, scenario.slot().getAsDouble()) : rounded;
    }

    private static double multiple(double time, double unit) {
        return BigDecimal.valueOf(unit)
                .multiply(BigDecimal.valueOf(Math.ceil(time / unit - 1e-9)))
                .doubleValue();
    }
}
