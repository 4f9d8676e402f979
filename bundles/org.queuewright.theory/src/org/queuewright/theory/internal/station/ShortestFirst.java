package org.queuewright.theory.internal.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.theory.internal.numeric.Discretized;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * M/G/1 with the shortest job first (Phipps) or the shortest remaining time first (Schrage and Miller). Each size of job
 * is a priority class of its own. A continuous law is cut into thousands of sizes, twice over, to tell the error.
 */
public final class ShortestFirst extends StationSolver {
    private static final int NODES = 48;

    /** The jobs of one class and size, with their share of the class. */
    private record Size(double time, int jobClass, double share) {}

    @Override
    String method() {
        return "shortest first";
    }

    @Override
    boolean concerns(LoadedStation station) {
        return station.discipline() == Discipline.SJF || station.discipline() == Discipline.SRPT;
    }

    @Override
    Figures solve(LoadedStation station) throws NotApplicable {
        NotApplicable.unless(station.servers() == 1, "the formula is for one server");
        station.requireAllAreServed();
        double load = station.stableLoad();
        double residual = PriorityTerms.residualWork(
                station, IntStream.of(station.classes()).boxed().toList());
        List<Size> fine = new ArrayList<>();
        List<Size> coarse = new ArrayList<>();
        for (int jobClass : station.classes()) {
            Distribution service = station.service(jobClass);
            add(Discretized.fine(service, NODES), jobClass, fine);
            add(Discretized.coarse(service, NODES), jobClass, coarse);
        }
        Figures rough = figures(station, coarse, load, residual);
        return figures(station, fine, load, residual).boundedBy(rough, rough);
    }

    private static void add(Discretized law, int jobClass, List<Size> sizes) {
        IntStream.range(0, law.values().length)
                .forEach(index -> sizes.add(new Size(law.values()[index], jobClass, law.weights()[index])));
    }

    private static Figures figures(LoadedStation station, List<Size> sizes, double load, double residual)
            throws NotApplicable {
        boolean preempts = station.discipline() == Discipline.SRPT;
        TreeMap<Double, List<Size>> byTime =
                sizes.stream().collect(Collectors.groupingBy(Size::time, TreeMap::new, Collectors.toList()));
        Map<Double, Double> longer = new HashMap<>();
        double beyond = 0;
        for (List<Size> alike : byTime.descendingMap().values()) {
            longer.put(alike.get(0).time(), beyond);
            beyond += rate(station, alike);
        }
        Map<Integer, Double> waits = new HashMap<>();
        Map<Integer, Double> delays = new HashMap<>();
        double shorterLoad = 0;
        double squares = 0;
        double interrupted = 0;
        double previous = 0;
        for (List<Size> alike : byTime.values()) {
            double time = alike.get(0).time();
            double ownLoad = shorterLoad + rate(station, alike) * time;
            NotApplicable.unless(ownLoad < 1, "the load is too near 1 to integrate over the sizes of the jobs");
            squares += rate(station, alike) * time * time;
            interrupted += (time - previous) * shorterLoad / (1 - shorterLoad);
            double ahead = preempts ? (squares + longer.get(time) * time * time) / 2 : residual;
            double wait = ahead / ((1 - shorterLoad) * (1 - ownLoad)) + (preempts ? interrupted : 0);
            double delay = ownLoad + longer.get(time) * time;
            for (Size size : alike) {
                waits.merge(size.jobClass(), size.share() * wait, Double::sum);
                delays.merge(size.jobClass(), size.share() * delay, Double::sum);
            }
            shorterLoad = ownLoad;
            previous = time;
        }
        Map<Integer, Means> byClass = new TreeMap<>();
        for (int jobClass : station.classes()) {
            byClass.put(
                    jobClass,
                    Means.lossless(
                            station.rate(jobClass),
                            station.service(jobClass).mean(),
                            preempts ? delays.get(jobClass) : load,
                            waits.get(jobClass)));
        }
        return MeanFigures.summing(preempts ? "Schrage-Miller" : "Phipps", 1, byClass)
                .withIdleServer(station, load);
    }

    private static double rate(LoadedStation station, List<Size> sizes) {
        return sizes.stream()
                .mapToDouble(size -> station.rate(size.jobClass()) * size.share())
                .sum();
    }
}
