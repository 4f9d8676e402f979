package org.queuewright.simulation.internal.markov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.simulation.internal.Observation;

/** Turns the statistics of cells into the measures that were asked for. With one class, its figures are those of all. */
final class CountReadings {

    /** The counts of jobs, by which verification checks that none is lost. */
    static final Set<Measure> COUNTS =
            EnumSet.of(Measure.OFFERED, Measure.SERVED, Measure.DROPPED, Measure.ABANDONED, Measure.UNFINISHED);

    private static final int NETWORK = -1;

    private final Layout layout;
    private final List<Node> nodes;
    private final List<MeasureKey> keys;
    private final int[] nodeOfKey;
    private final BitSet holding = new BitSet();
    private final long sqnNodes;

    /** The sums of a node or of the network. Areas are in units of time; {@code stay} is that of all visits. */
    private record Sums(
            double offered,
            double dropped,
            double delayed,
            double served,
            double busy,
            double servers,
            double waiting,
            double present,
            double stay,
            double unfinished) {}

    CountReadings(Layout layout, List<MeasureKey> keys) {
        this.layout = layout;
        this.keys = keys;
        nodes = layout.scenario.nodes();
        Map<String, Integer> index = new HashMap<>();
        nodes.forEach(node -> index.put(node.name(), index.size()));
        nodeOfKey = keys.stream()
                .mapToInt(key -> key.node().map(index::get).orElse(NETWORK))
                .toArray();
        for (int cell = 0; cell < layout.owners.size(); cell++) {
            holding.set(
                    cell,
                    cell > layout.finished
                            || cell < layout.finished
                                    && (nodes.get(cell) instanceof Station || nodes.get(cell) instanceof SqnNode));
        }
        sqnNodes = nodes.stream().filter(SqnNode.class::isInstance).count();
    }

    /** Whether the cell's count is of jobs in the network, unlike a source's or a sink's. */
    boolean holdsJobs(int cell) {
        return holding.get(cell);
    }

    Observation take(Cell[] cells, long steps) {
        double elapsed = steps / layout.table.rate();
        Sums[] ofNodes = IntStream.range(0, nodes.size())
                .mapToObj(node -> ofNode(cells, node))
                .toArray(Sums[]::new);
        Sums ofNetwork = ofNetwork(ofNodes, cells[layout.finished].offered);
        double[] numerators = new double[keys.size()];
        double[] denominators = new double[keys.size()];
        for (int key = 0; key < keys.size(); key++) {
            Sums sums = nodeOfKey[key] == NETWORK ? ofNetwork : ofNodes[nodeOfKey[key]];
            Measure measure = keys.get(key).measure();
            numerators[key] = numerator(measure, sums);
            denominators[key] = switch (measure) {
                case UTILIZATION, BLOCKED, ACTIVITY -> elapsed * sums.servers();
                case LOSS_PROBABILITY -> sums.offered();
                case WAITING_TIME, RESPONSE_TIME, DELAY_PROBABILITY, ABANDON_PROBABILITY ->
                    sums.offered() - sums.dropped();
                default -> COUNTS.contains(measure) ? 1 : elapsed;
            };
        }
        return new Observation(numerators, denominators, Map.of());
    }

    private static double numerator(Measure measure, Sums sums) {
        return switch (measure) {
            case ARRIVAL_RATE, OFFERED -> sums.offered();
            case THROUGHPUT, SERVED -> sums.served();
            case UTILIZATION, ACTIVITY -> sums.busy();
            case NUMBER_WAITING, WAITING_TIME -> sums.waiting();
            case NUMBER_PRESENT -> sums.present();
            case RESPONSE_TIME -> sums.stay();
            case LOSS_PROBABILITY, DROPPED -> sums.dropped();
            case UNFINISHED -> sums.unfinished();
            case DELAY_PROBABILITY -> sums.delayed();
            case BLOCKED, ABANDON_PROBABILITY, ABANDONED -> 0;
            default -> throw new IllegalArgumentException("counts cannot give " + measure.key());
        };
    }

    private Sums ofNode(Cell[] cells, int index) {
        Node node = nodes.get(index);
        Cell own = cells[index];
        double rate = layout.table.rate();
        if (node instanceof Station station) {
            double present = own.presentArea / rate;
            double waiting = own.waitingArea / rate;
            return new Sums(
                    own.offered,
                    own.dropped,
                    own.delayed,
                    own.served,
                    present - waiting,
                    station.servers(),
                    waiting,
                    present,
                    present,
                    own.count);
        }
        if (!(node instanceof SqnNode)) {
            return new Sums(0, 0, 0, node instanceof Sink ? own.offered : own.served, 0, 1, 0, 0, 0, 0);
        }
        List<Cell> bins =
                Arrays.stream(layout.bins[index]).mapToObj(bin -> cells[bin]).toList();
        double busy = own.presentArea / rate;
        double waiting = sum(bins, bin -> bin.presentArea) / rate;
        return new Sums(
                sum(bins, bin -> bin.offered),
                sum(bins, bin -> bin.dropped),
                sum(bins, bin -> bin.delayed),
                own.served,
                busy,
                1,
                waiting,
                waiting + busy,
                waiting + busy * bins.size(),
                own.count + sum(bins, bin -> bin.count));
    }

    private Sums ofNetwork(Sums[] ofNodes, double products) {
        double finished = products + sum(ofKind(ofNodes, Sink.class), Sums::served);
        double dropped = sum(List.of(ofNodes), Sums::dropped);
        double present = sum(List.of(ofNodes), Sums::present);
        double offered = sqnNodes > 0 ? finished + dropped : sum(ofKind(ofNodes, Source.class), Sums::served);
        return new Sums(
                offered,
                dropped,
                0,
                finished,
                sum(ofKind(ofNodes, SqnNode.class), Sums::busy),
                sqnNodes,
                0,
                present,
                present,
                sum(List.of(ofNodes), Sums::unfinished));
    }

    private List<Sums> ofKind(Sums[] ofNodes, Class<? extends Node> kind) {
        return IntStream.range(0, nodes.size())
                .filter(node -> kind.isInstance(nodes.get(node)))
                .mapToObj(node -> ofNodes[node])
                .toList();
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).sum();
    }
}
