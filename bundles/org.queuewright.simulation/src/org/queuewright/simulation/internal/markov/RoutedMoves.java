package org.queuewright.simulation.internal.markov;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.simulation.internal.ShortestLine;

/** The moves that compare queues or touch an SQN node. */
final class RoutedMoves {

    private static final long ALWAYS = -1;

    private final Layout layout;
    private final Cell[] cells;
    private final UniformRandomProvider random;
    private final int[] owners;
    private final boolean[] assembles;
    private final Choice[] choices;
    /** For each cell, the trees that keep its length. */
    private final Watch[][] watches;
    /** For each bin, whether its only part came at this very step. */
    private final boolean[] fresh;

    private record Choice(int[] cells, boolean compares, boolean randomTies, ShortestLine many) {}

    private record Watch(ShortestLine lines, int line) {}

    RoutedMoves(Layout layout, Cell[] cells, UniformRandomProvider random) {
        this.layout = layout;
        this.cells = cells;
        this.random = random;
        owners = layout.owners.stream().mapToInt(Integer::intValue).toArray();
        assembles = new boolean[cells.length];
        fresh = new boolean[cells.length];
        watches = new Watch[cells.length][0];
        choices = layout.routes.stream().map(this::choiceOf).toArray(Choice[]::new);
        for (int cell = 0; cell < cells.length; cell++) {
            assembles[cell] = cell != layout.finished && layout.scenario.nodes().get(owners[cell]) instanceof SqnNode;
            changed(cell);
        }
        for (int node = 0; node < layout.finished; node++) {
            startIfReady(node, 0);
        }
    }

    void make(long move, long step) {
        int from = MoveTable.cellOf(move);
        if (cells[from].leave(MoveTable.serverOf(move), step) == 0) {
            return;
        }
        changed(from);
        Choice choice = choices[MoveTable.targetOf(move)];
        if (choice.compares()) {
            deliver(shortest(choice), step);
        } else {
            for (int cell : choice.cells()) {
                deliver(cell, step);
            }
            for (int cell : choice.cells()) {
                startIfReady(cell, step);
                fresh[cell] = false;
            }
        }
        startIfReady(from, step);
    }

    private Choice choiceOf(Route route) {
        int[] targets = route.cells().stream().mapToInt(Integer::intValue).toArray();
        ShortestLine many = route.comparesMany() ? new ShortestLine(targets.length) : null;
        for (int line = 0; many != null && line < targets.length; line++) {
            Watch[] more = Arrays.copyOf(watches[targets[line]], watches[targets[line]].length + 1);
            more[more.length - 1] = new Watch(many, line);
            watches[targets[line]] = more;
        }
        return new Choice(targets, route.compares(), route.routing().ties() == Routing.Ties.RANDOM, many);
    }

    private void deliver(int cell, long step) {
        fresh[cell] = cells[cell].count == 0;
        cells[cell].enter(ALWAYS, step);
        changed(cell);
    }

    private void changed(int cell) {
        for (Watch watch : watches[cell]) {
            watch.lines().set(watch.line(), cells[cell].count);
        }
    }

    private int shortest(Choice choice) {
        int[] lines = choice.cells();
        if (choice.many() != null) {
            return lines[
                    choice.many()
                            .get(
                                    choice.randomTies()
                                            ? random.nextInt(choice.many().ties())
                                            : 0)];
        }
        // With the length above the place in one key, the least key is the first of the shortest.
        long best = Long.MAX_VALUE;
        for (int line = 0; line < lines.length; line++) {
            long lot = choice.randomTies() ? random.nextInt() >>> 6 : 0;
            long lead = (cells[lines[line]].count << 30 | lot << 4 | line) - best;
            best += lead & lead >> 63;
        }
        return lines[(int) best & 15];
    }

    private void startIfReady(int cell, long step) {
        int node = owners[cell];
        if (!assembles[cell] || cells[node].count > 0) {
            return;
        }
        for (int bin : layout.bins[node]) {
            if (cells[bin].count == 0) {
                return;
            }
        }
        for (int bin : layout.bins[node]) {
            cells[bin].leave(0, step);
            // A bin has no server, so it took every part for delayed.
            cells[bin].delayed -= fresh[bin] ? 1 : 0;
        }
        cells[node].enter(ALWAYS, step);
    }
}
