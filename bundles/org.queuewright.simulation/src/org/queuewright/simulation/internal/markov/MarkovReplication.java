package org.queuewright.simulation.internal.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.Replication;
import org.queuewright.simulation.internal.Streams;

/** One run of the uniformized chain. */
final class MarkovReplication implements Replication {

    private static final int DRAWN = 64 * MoveTable.AT_ONCE;

    private final long[] drawn = new long[DRAWN];
    private final Layout layout;
    private final MoveTable table;
    private final CountReadings readings;
    private final UniformRandomProvider random;
    private final Cell[] cells;
    private final RoutedMoves routed;

    private int used = DRAWN;
    private long steps;
    private int stepsInBlock;
    private long measuredFrom;
    private long earlierCompletions;

    MarkovReplication(Layout layout, CountReadings readings, Streams streams) {
        this.layout = layout;
        this.readings = readings;
        table = layout.table;
        random = streams.of("moves");
        cells = layout.createCells();
        routed = new RoutedMoves(layout, cells, streams.of("ties"));
    }

    @Override
    public boolean advance(double until, long events) {
        long last = (long) (until * table.rate());
        for (long left = Math.min(events, last - steps); left > 0; ) {
            if (used == DRAWN) {
                // Drawing first lets the processor know early which counts a step touches, and overlap the steps.
                table.draw(drawn, random);
                used = 0;
            }
            int now = (int) Math.min(Math.min(left, DRAWN - used), Cell.BLOCK - 1 - stepsInBlock);
            run(used, used + now, stepsInBlock + 1);
            used += now;
            stepsInBlock += now;
            steps += now;
            left -= now;
            if (stepsInBlock == Cell.BLOCK - 1) {
                endBlock();
            }
        }
        return steps >= last;
    }

    private void run(int from, int to, long firstStep) {
        Cell[] counts = cells;
        long[] moves = drawn;
        long step = firstStep;
        for (int i = from; i < to; i++, step++) {
            long move = moves[i];
            if (move < 0) {
                routed.make(move, step);
            } else {
                long happens = counts[MoveTable.cellOf(move)].leave(MoveTable.serverOf(move), step);
                counts[MoveTable.targetOf(move)].enter(happens, step);
            }
        }
    }

    private void endBlock() {
        for (Cell cell : cells) {
            cell.endBlock(stepsInBlock);
        }
        stepsInBlock = 0;
    }

    /** The steps since the warm-up in which something happened. */
    long moves() {
        endBlock();
        return IntStream.range(0, layout.finished)
                .mapToLong(node -> cells[node].served)
                .sum();
    }

    @Override
    public double now() {
        return steps / table.rate();
    }

    @Override
    public long events() {
        return steps;
    }

    @Override
    public long completions() {
        endBlock();
        return earlierCompletions
                + IntStream.range(0, layout.finished)
                        .filter(readings::holdsJobs)
                        .mapToLong(node -> cells[node].served)
                        .sum();
    }

    @Override
    public double[] presentAreas() {
        endBlock();
        double[] areas = new double[layout.finished];
        for (int cell = 0; cell < cells.length; cell++) {
            if (readings.holdsJobs(cell)) {
                areas[layout.owners.get(cell)] += cells[cell].presentAreaSinceStart() / table.rate();
            }
        }
        return areas;
    }

    @Override
    public void startMeasuring() {
        earlierCompletions = completions();
        measuredFrom = steps;
        Arrays.stream(cells).forEach(Cell::restart);
    }

    @Override
    public Observation observe() {
        endBlock();
        return readings.take(cells, steps - measuredFrom);
    }

    @Override
    public void finish() {
        // Nothing is recorded.
    }
}
