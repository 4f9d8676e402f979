package org.queuewright.simulation.internal.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;
import org.queuewright.simulation.Balance;

/** Sets the totals of audited paths against each other: counts, areas under numbers of jobs, and sums of times. */
final class Ledger {
    /** What it needs beside the usual measures. */
    static final Set<Measure> COUNTS =
            EnumSet.of(Measure.OFFERED, Measure.SERVED, Measure.DROPPED, Measure.ABANDONED, Measure.UNFINISHED);

    private final Scenario scenario;
    private final Topology topology;
    private final Map<MeasureKey, Double> totals;
    private final Optional<OpenVisits> open;
    private final double time;
    private final int paths;
    private final List<Balance> balances = new ArrayList<>();

    /** Without {@code open} visits, only the network's conservation of jobs is checked. */
    Ledger(Scenario scenario, Map<MeasureKey, Double> totals, Optional<OpenVisits> open, double time, int paths) {
        this.scenario = scenario;
        this.totals = totals;
        this.open = open;
        this.time = time;
        this.paths = paths;
        topology = new Topology(scenario);
    }

    List<Balance> balances() {
        for (int index = 0; open.isPresent() && index < scenario.nodes().size(); index++) {
            Node node = scenario.nodes().get(index);
            MeasureKey all = MeasureKey.of(node.name(), Measure.THROUGHPUT);
            boolean blocks = topology.outgoing(index).stream()
                    .anyMatch(
                            link -> topology.canBlock(scenario.links().get(link).to()));
            if (node instanceof Station station) {
                // Jobs that share the servers can all finish at one instant.
                double holders = station.queue().order().shares() ? station.room() : station.servers();
                station(all, blocks ? holders : 0);
                scenario.classes().forEach(each -> station(all.forClass(each.name()), blocks ? holders : 0));
            } else if (node instanceof SqnNode && !topology.isProducer(index)) {
                assembly(all, topology.incoming(index).size(), blocks);
            }
        }
        if (scenario.nodes().stream().noneMatch(SqnNode.class::isInstance)) {
            network();
        }
        return balances;
    }

    /** A job that is blocked at the end is both served and unfinished. */
    private void station(MeasureKey place, double blockable) {
        double gone = admitted(place) - total(place, Measure.ABANDONED) - total(place, Measure.UNFINISHED);
        conservation(place, gone, gone + Math.min(blockable * paths, total(place, Measure.UNFINISHED)));
        little(place, Measure.NUMBER_PRESENT, Measure.RESPONSE_TIME);
        little(place, Measure.NUMBER_WAITING, Measure.WAITING_TIME);
    }

    /** A product takes a part from each bin, and while in hand it counts as one of those unfinished. */
    private void assembly(MeasureKey place, int bins, boolean blocks) {
        double used = admitted(place) - total(place, Measure.UNFINISHED);
        conservation(place, (used - (bins - 1.0) * paths) / bins, (used + (blocks ? paths : 0)) / bins);
        little(place, Measure.NUMBER_WAITING, Measure.WAITING_TIME);
    }

    private void network() {
        MeasureKey network = MeasureKey.ofNetwork(Measure.THROUGHPUT);
        // Then each job is at one station, and the stations' count checks the network's.
        boolean atStations = scenario.nodes().stream().noneMatch(node -> node instanceof Fork || node instanceof Region)
                && scenario.links().stream()
                        .noneMatch(link -> link.on() != Link.Trigger.DONE && topology.canBlock(link.to()));
        double inside = atStations
                ? scenario.nodes().stream()
                        .filter(Station.class::isInstance)
                        .mapToDouble(node -> total(MeasureKey.of(node.name(), Measure.THROUGHPUT), Measure.UNFINISHED))
                        .sum()
                : total(network, Measure.UNFINISHED);
        if (scenario.startsWithOpenJobs() || scenario.nodes().stream().anyMatch(Source.class::isInstance)) {
            double lost = total(network, Measure.DROPPED) + total(network, Measure.ABANDONED);
            double finished = total(network, Measure.OFFERED) - lost - inside;
            conservation(network, finished, finished);
            if (atStations && lost == 0) {
                little(network, Measure.NUMBER_PRESENT, Measure.RESPONSE_TIME);
            }
        } else {
            double population = scenario.classes().stream()
                    .flatMap(each -> each.closed().stream())
                    .mapToDouble(JobClass.Population::size)
                    .sum();
            add(new Balance(
                    Balance.Law.CONSERVATION,
                    of(network, Measure.NUMBER_PRESENT),
                    inside,
                    population * paths,
                    population * paths,
                    paths));
        }
    }

    private void conservation(MeasureKey place, double least, double most) {
        add(new Balance(Balance.Law.CONSERVATION, place, total(place, Measure.SERVED), least, most, time));
    }

    private void little(MeasureKey place, Measure number, Measure duration) {
        open.ifPresent(visits -> {
            double spent = total(place, duration) + visits.spent(of(place, number));
            add(new Balance(Balance.Law.LITTLE, of(place, number), total(place, number), spent, spent, time));
        });
    }

    /** Where nothing happened, or the model has no such figure, there is nothing to check. */
    private void add(Balance balance) {
        if (balance.measured() > 0 || balance.least() > 0 || balance.most() < 0) {
            balances.add(balance);
        }
    }

    private double admitted(MeasureKey place) {
        return total(place, Measure.OFFERED) - total(place, Measure.DROPPED);
    }

    private double total(MeasureKey place, Measure measure) {
        return totals.getOrDefault(of(place, measure), Double.NaN);
    }

    private static MeasureKey of(MeasureKey place, Measure measure) {
        return new MeasureKey(place.node(), place.jobClass(), measure, OptionalDouble.empty());
    }
}
