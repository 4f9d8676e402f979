package org.queuewright.theory.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Station;
import org.queuewright.theory.internal.numeric.Wide;
import org.queuewright.theory.internal.solver.Analysis;
import org.queuewright.theory.internal.solver.ClosedStation;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.solver.Solver;
import org.queuewright.theory.internal.station.UndelayedFigures;
import org.queuewright.theory.internal.traffic.Routes;

/**
 * Closed and mixed networks of product form (Gordon and Newell; Baskett, Chandy, Muntz and Palacios), with Engset's
 * model and the machine-repair model as the smallest. Every measure follows from what arriving jobs see, which is the
 * network without one job of their chain (Lavenberg and Reiser; Sevcik and Mitrani).
 */
public final class ClosedNetwork implements Solver {
    private static final String METHOD = "convolution";
    private static final int MOST_SERVERS = 2_000_000;

    @Override
    public void solve(Analysis analysis, Findings findings) {
        Routes routes = analysis.inputs().routes();
        for (List<ClosedStation> part : parts(analysis)) {
            try {
                for (ClosedStation station : part) {
                    analysis.inputs().requireProductFormBefore(station.node());
                }
                solve(part.stream().map(ClosedStation::allowingSpeeds).toList(), routes, findings);
            } catch (NotApplicable e) {
                part.forEach(station -> findings.decline(station.node(), METHOD, e.getMessage()));
            }
        }
    }

    /** The stations that closed jobs visit, in groups that no loop joins. */
    public static List<List<ClosedStation>> parts(Analysis analysis) {
        Routes routes = analysis.inputs().routes();
        List<List<ClosedStation>> parts = new ArrayList<>();
        for (int[] component : analysis.inputs().loops().inOrder()) {
            parts.add(IntStream.of(component)
                    .filter(node ->
                            analysis.structure().node(node) instanceof Station && routes.chainsAt(node).length > 0)
                    .mapToObj(node -> ClosedStation.of(analysis.structure(), routes, node))
                    .toList());
        }
        return parts.stream().filter(part -> !part.isEmpty()).toList();
    }

    private static void solve(List<ClosedStation> part, Routes routes, Findings findings) throws NotApplicable {
        ClosedPart network = new ClosedPart(part, routes);
        int[] populations = network.populations();
        int population = (int) Math.min(
                Node.UNLIMITED, IntStream.of(populations).asLongStream().sum());
        List<ClosedStation> queues =
                part.stream().filter(station -> !station.isDelay()).toList();
        Convolution convolution = new Convolution(
                populations,
                queues.stream()
                        .mapToInt(station -> Math.min(
                                population,
                                station.room() == Node.UNLIMITED
                                        ? Math.max(
                                                        station.servers(),
                                                        station.visits()
                                                                .speeds()
                                                                .size())
                                                - 1
                                        : station.room()))
                        .toArray());
        List<Convolution.Queueing> factors = new ArrayList<>();
        for (ClosedStation station : queues) {
            NotApplicable.unless(station.servers() <= MOST_SERVERS, "a station has more than two million servers");
            factors.add(new Convolution.Queueing(new StationWeights(station, population), network.demands(station)));
        }
        double[] delays = new double[populations.length];
        for (ClosedStation station : part) {
            if (station.isDelay()) {
                double[] demands = network.demands(station);
                Arrays.setAll(delays, chain -> delays[chain] + demands[chain]);
            }
        }
        Wide[] table = convolution.delay(delays);
        List<Convolution.Marginals> marginals = convolution.marginals(table, factors);
        double[] cycleRates = queues.isEmpty()
                ? convolution.cycleRates(table)
                : marginals.get(0).cycleRates();
        NotApplicable.unless(DoubleStream.of(cycleRates).allMatch(Double::isFinite), "a round trip takes no time");
        String method = method(part, queues, populations);
        for (int index = 0; index < queues.size(); index++) {
            ClosedStation station = queues.get(index);
            findings.add(
                    station.node(),
                    new ClosedFigures(
                            method, network, station, factors.get(index).weights(), marginals.get(index)));
        }
        for (ClosedStation station : part) {
            if (station.isDelay()) {
                double[] rates = network.rates(station, cycleRates);
                LoadedStation loaded = station.visits().withRates(rates);
                findings.add(station.node(), new UndelayedFigures(method, loaded));
                if (part.size() == 2 && queues.size() == 1 && station.open().totalRate() == 0) {
                    findings.add(
                            station.node(),
                            theRest(method, loaded, marginals.get(0).overTime()));
                }
            }
        }
    }

    /** Of two stations, one holds the closed jobs that the other does not. */
    private static Figures theRest(String method, LoadedStation station, double[] other) {
        return (jobClass, measure, at) -> {
            if (measure != Measure.STATE_PROBABILITY || !station.isAll(jobClass)) {
                return Optional.empty();
            }
            int elsewhere = other.length - 1 - (int) at.orElseThrow();
            return Figures.exact(elsewhere < 0 ? 0 : other[elsewhere], method);
        };
    }

    private static String method(List<ClosedStation> part, List<ClosedStation> queues, int[] populations) {
        if (part.size() != 2
                || queues.size() != 1
                || populations.length > 1
                || !queues.get(0).visits().speeds().isEmpty()
                || queues.get(0).open().totalRate() > 0) {
            return METHOD;
        }
        return queues.get(0).room() == Node.UNLIMITED ? "machine repair" : "Engset";
    }
}
