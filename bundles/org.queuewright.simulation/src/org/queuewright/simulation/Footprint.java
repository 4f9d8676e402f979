package org.queuewright.simulation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Station;
import org.queuewright.simulation.internal.job.Jobs;

/**
 * A forecast of the memory that a run takes, so that it can use fewer threads or be refused before the heap is full.
 *
 * @param shared the bytes for the scenario, its theory and its results
 * @param replication the bytes for each replication under way, without its jobs
 * @param heap the bytes that there are
 */
public record Footprint(double shared, double replication, double heap) {

    public static final String ADVICE = "Give Java more memory, as with QW_JAVA_OPTS=-Xmx8g";

    /** The collector needs the rest. */
    private static final double USABLE = 0.8;

    // Bytes, rounded up from measurements.
    private static final double FIGURE = 1000;
    private static final double JOB = 200;
    private static final double NODE = 1000;
    private static final double CLASS_AT_NODE = 500;
    private static final double CLASS_ON_LINK = 80;
    private static final double LINK = 200;
    private static final double SERVER = 80;
    private static final double HISTOGRAM = 150_000;

    /** Beyond this, servers take memory only while they hold a job. */
    private static final int MOST_IDLE_SERVERS = 1 << 20;

    private static final int FEWEST_JOBS = 10_000;

    /** For a result with so many figures, of which those of one point are simulated at a time. */
    public static Footprint of(Scenario scenario, double figures, long percentiles) {
        double classes = scenario.classes().size();
        double nodes = scenario.nodes().size();
        double links = scenario.links().size();
        long servers = scenario.nodes().stream().mapToLong(Footprint::servers).sum();
        return new Footprint(
                figures * FIGURE + links * (LINK + classes * CLASS_ON_LINK) + percentiles * HISTOGRAM,
                nodes * (NODE + classes * CLASS_AT_NODE)
                        + links * classes * CLASS_ON_LINK
                        + (servers > MOST_IDLE_SERVERS ? 0 : servers * SERVER)
                        + 2 * percentiles * HISTOGRAM,
                Runtime.getRuntime().maxMemory());
    }

    static Footprint of(Scenario scenario, List<MeasureKey> keys) {
        long percentiles = keys.stream()
                .map(MeasureKey::measure)
                .filter(measure ->
                        measure == Measure.WAITING_TIME_PERCENTILE || measure == Measure.RESPONSE_TIME_PERCENTILE)
                .count();
        return of(scenario, keys.size(), percentiles);
    }

    /** How many replications fit at once, which may be none. */
    public int replications() {
        return (int) Math.max(0, free() / (replication + FEWEST_JOBS * JOB));
    }

    /** The most jobs for each of so many replications at once. */
    public int jobs(int replications) {
        return (int) Math.min(Jobs.LIMIT, (free() / replications - replication) / JOB);
    }

    /** If so many replications do not fit at once, the words to follow "needs". */
    public Optional<String> shortage(int replications) {
        double needed = (shared + replications * (replication + FEWEST_JOBS * JOB)) / USABLE;
        return needed <= heap
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT, "about %,.0f MB of memory, and Java has %,.0f MB", needed / 1e6, heap / 1e6));
    }

    private double free() {
        return USABLE * heap - shared;
    }

    private static long servers(Node node) {
        return node instanceof Station station ? station.servers() : 0;
    }
}
