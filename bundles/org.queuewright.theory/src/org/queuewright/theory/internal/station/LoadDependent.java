package org.queuewright.theory.internal.station;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Feature;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * A birth-death chain whose rates depend on the jobs present, by balking and by speeds.
 *
 * <p>Needs a station of the BCMP theorem whose classes balk alike. Where that takes any law of service, the chain is that
 * of the mean (Kelly).
 */
public final class LoadDependent extends StationSolver {
    private static final int MOST_STATES = 2_000_000;
    /** The logarithm of the weight, over the greatest, at which a falling tail is cut. */
    private static final double NEGLIGIBLE = -70;

    @Override
    String method() {
        return "load-dependent birth-death";
    }

    @Override
    boolean concerns(LoadedStation station) {
        return station.has(Feature.SPEEDS) || station.has(Feature.BALKING);
    }

    @Override
    Figures solve(LoadedStation declared) throws NotApplicable {
        LoadedStation station = declared.allowing(Feature.SPEEDS).allowing(Feature.BALKING);
        station.requireQuasiReversible();
        NotApplicable.unless(station.work() > 0, "its service takes no time");
        Rates rates = new Rates(
                station, steps(station), station.work() / station.totalRate(), BirthDeath.patienceRate(station));
        double[] shares = shares(rates);
        double arrival = station.totalRate();
        double waiting = mean(shares, present -> present - rates.busy(present));
        double busy = mean(shares, rates::busy);
        Means total = new Means(
                        arrival * mean(shares, rates::refusing),
                        mean(shares, rates::entering),
                        mean(shares, present -> present < station.servers() ? 0 : rates.entering(present)),
                        waiting * rates.patience(),
                        mean(shares, rates::finishing),
                        waiting,
                        busy,
                        busy)
                .ordered(station);
        Map<Integer, Means> byClass = new TreeMap<>();
        for (int jobClass : station.classes()) {
            Means jobs = total.times(station.rate(jobClass) / arrival);
            Means work = jobs.times(station.service(jobClass).mean() / rates.meanService());
            byClass.put(
                    jobClass,
                    new Means(
                            jobs.dropped(),
                            jobs.admitted(),
                            jobs.delayed(),
                            jobs.abandoning(),
                            jobs.served(),
                            work.waiting(),
                            work.inService(),
                            work.busy()));
        }
        return new MeanFigures(method(), station.servers(), total, byClass)
                .with((jobClass, measure, at) -> Figures.exact(
                        measure == Measure.STATE_PROBABILITY && station.isAll(jobClass)
                                ? at.orElseThrow() < shares.length ? shares[(int) at.orElseThrow()] : 0
                                : Double.NaN,
                        method()));
    }

    private record Rates(LoadedStation station, List<Queue.Balk> steps, double meanService, double patience) {
        double busy(int present) {
            return Math.min(present, station.servers());
        }

        double refusing(int present) {
            return present >= station.room() ? 1 : Queue.Balk.chance(steps, present);
        }

        double entering(int present) {
            return station.totalRate() * (1 - refusing(present));
        }

        double finishing(int present) {
            return present == 0 ? 0 : busy(present) * station.speed(present) / meanService;
        }

        double leaving(int present) {
            return finishing(present) + (present - busy(present)) * patience;
        }

        /** From here on, neither balking nor the speed changes. */
        int lastStep() {
            return steps.stream()
                    .mapToInt(Queue.Balk::from)
                    .reduce(station.speeds().size(), Math::max);
        }
    }

    private static List<Queue.Balk> steps(LoadedStation station) throws NotApplicable {
        List<Queue.Balk> first = station.balking(station.classes()[0]);
        for (int jobClass : station.classes()) {
            List<Queue.Balk> own = station.balking(jobClass);
            NotApplicable.unless(
                    List.of(first, own).stream()
                            .flatMap(List::stream)
                            .allMatch(step ->
                                    Queue.Balk.chance(first, step.from()) == Queue.Balk.chance(own, step.from())),
                    "the classes balk differently, so it matters which jobs are present, not only how many");
        }
        return first;
    }

    /** Weights are kept as logarithms, as they may rise and fall by any factor. */
    private static double[] shares(Rates rates) throws NotApplicable {
        LoadedStation station = rates.station();
        boolean levelsOff = station.room() == Node.UNLIMITED && rates.patience() == 0;
        int lastStep = rates.lastStep();
        DoubleStream.Builder weights = DoubleStream.builder().add(0);
        double weight = 0;
        double greatest = 0;
        for (int present = 0; rates.entering(present) > 0; present++) {
            double ratio = rates.entering(present) / rates.leaving(present + 1);
            if (present >= lastStep && ratio < 1 && weight < greatest + NEGLIGIBLE) {
                break;
            }
            NotApplicable.unless(
                    ratio < 1 || !levelsOff || present < Math.max(lastStep, station.servers()),
                    "jobs join a long queue as fast as they are served, or faster, so there is no steady state");
            NotApplicable.unless(
                    present < MOST_STATES && Double.isFinite(ratio),
                    "the number of jobs spreads over more than two million states");
            weight += Math.log(ratio);
            greatest = Math.max(greatest, weight);
            weights.add(weight);
        }
        double scale = greatest;
        double[] shares = weights.build().map(each -> Math.exp(each - scale)).toArray();
        double total = DoubleStream.of(shares).sum();
        Arrays.setAll(shares, present -> shares[present] / total);
        return shares;
    }

    private static double mean(double[] shares, IntToDoubleFunction value) {
        return IntStream.range(0, shares.length)
                .mapToDouble(present -> shares[present] * value.applyAsDouble(present))
                .sum();
    }
}
