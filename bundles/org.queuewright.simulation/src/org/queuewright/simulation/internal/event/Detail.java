package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.simulation.internal.TimeHistogram;
import org.queuewright.simulation.internal.time.TimeGrid;

/** What a tally keeps for the measures on request. */
final class Detail {

    private double[] timeInState = {};
    private long[] waitLimits = {};
    private long[] waitsWithin = {};
    private long[] abandonedWithin = {};
    private TimeHistogram waits;
    private TimeHistogram responses;

    void request(Measure measure, double at, TimeGrid grid) {
        switch (measure) {
            case STATE_PROBABILITY -> timeInState = new double[Math.max(timeInState.length, (int) at + 1)];
            case WAITING_TIME_PERCENTILE -> waits = new TimeHistogram(grid.time(1));
            case RESPONSE_TIME_PERCENTILE -> responses = new TimeHistogram(grid.time(1));
            case WAIT_AT_MOST, SERVICE_LEVEL -> {
                waitLimits = Arrays.copyOf(waitLimits, waitLimits.length + 1);
                waitLimits[waitLimits.length - 1] = grid.ticks(at);
                Arrays.sort(waitLimits);
                waitsWithin = new long[waitLimits.length];
                abandonedWithin = new long[waitLimits.length];
            }
            default -> throw new IllegalArgumentException(measure + " needs no detail");
        }
    }

    void stay(int present, double elapsed) {
        if (present < timeInState.length) {
            timeInState[present] += elapsed;
        }
    }

    void visit(long waited, long response) {
        count(waited, waitsWithin);
        if (waits != null) {
            waits.record(waited);
        }
        if (responses != null) {
            responses.record(response);
        }
    }

    /** Marks a {@link #visit} as one that ended by giving up. */
    void abandon(long waited) {
        count(waited, abandonedWithin);
    }

    private void count(long waited, long[] within) {
        for (int i = waitLimits.length - 1; i >= 0 && waited <= waitLimits[i]; i--) {
            within[i]++;
        }
    }

    double timeWith(int present) {
        return timeInState[present];
    }

    long waitsAtMost(long limit) {
        return waitsWithin[Arrays.binarySearch(waitLimits, limit)];
    }

    long servedWithin(long limit) {
        return waitsAtMost(limit) - abandonedWithin[Arrays.binarySearch(waitLimits, limit)];
    }

    TimeHistogram histogram(Measure percentile) {
        return percentile == Measure.WAITING_TIME_PERCENTILE ? waits : responses;
    }

    void restart() {
        Arrays.fill(timeInState, 0);
        Arrays.fill(waitsWithin, 0);
        Arrays.fill(abandonedWithin, 0);
        Stream.of(waits, responses).filter(Objects::nonNull).forEach(TimeHistogram::reset);
    }
}
