package org.queuewright.theory.internal.network;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Quantiles;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.theory.internal.solver.ClosedStation;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.station.MeanFigures;
import org.queuewright.theory.internal.station.Means;

/** The measures of a station with limited servers in a closed or mixed network, from what arriving jobs see. */
final class ClosedFigures implements Figures {
    private final ClosedStation station;
    private final double[] overTime;
    private final Map<Integer, double[]> seen = new TreeMap<>();
    private final MeanFigures means;
    private final double serviceRate;

    ClosedFigures(
            String method,
            ClosedPart network,
            ClosedStation station,
            StationWeights weights,
            Convolution.Marginals marginals)
            throws NotApplicable {
        this.station = station;
        overTime = marginals.overTime();
        serviceRate =
                station.visits().isSymmetric() ? Double.NaN : station.visits().serviceRate();
        double[] rates = network.rates(station, marginals.cycleRates());
        Map<Integer, Means> byClass = new TreeMap<>();
        for (int jobClass : station.visits().classes()) {
            int chain = network.chain(station, jobClass);
            seen.put(jobClass, chain < 0 ? overTime : marginals.onArrival()[chain]);
            byClass.put(jobClass, means(jobClass, weights).times(rates[jobClass]));
        }
        means = MeanFigures.summing(method, station.visits().servers(), byClass);
    }

    @Override
    public Optional<TheoryValue> value(OptionalInt jobClass, Measure measure, OptionalDouble at) {
        if (at.isEmpty()) {
            return means.value(jobClass, measure, at);
        }
        double argument = at.getAsDouble();
        boolean onlyClosed = station.open().totalRate() == 0;
        if (measure == Measure.STATE_PROBABILITY) {
            double probability = argument < overTime.length ? overTime[(int) argument] : 0;
            return Figures.exact(
                    onlyClosed && station.visits().isAll(jobClass) ? probability : Double.NaN, means.method());
        }
        boolean response = measure == Measure.RESPONSE_TIME_PERCENTILE;
        boolean known = station.nobodyWaits()
                ? !response
                : onlyClosed
                        && station.visits().speeds().isEmpty()
                        && !Double.isNaN(serviceRate)
                        && station.visits().discipline() == Discipline.FCFS
                        && (!response || station.servers() == 1);
        if (!known || measure == Measure.SERVICE_LEVEL || !(means.of(jobClass).admitted() > 0)) {
            return Optional.empty();
        }
        DoubleUnaryOperator atMost = time -> station.nobodyWaits() ? 1 : 1 - longer(jobClass, response ? 1 : 0, time);
        return Figures.exact(
                measure == Measure.WAIT_AT_MOST
                        ? Math.max(0, atMost.applyAsDouble(argument))
                        : Quantiles.invert(atMost, argument / 100),
                means.method());
    }

    /** For one arrival in each unit of time. */
    private Means means(int jobClass, StationWeights weights) throws NotApplicable {
        double[] found = seen.get(jobClass);
        double admitted = admitted(found, closed -> 1);
        double busy = admitted(found, closed -> 1 / station.visits().speed(closed + 1))
                * station.visits().service(jobClass).mean();
        double slowed = admitted(
                        found,
                        closed -> weights.ahead(closed) / station.visits().speed(closed + 1))
                * station.visits().service(jobClass).mean()
                / station.servers();
        double dropped = station.room() < found.length ? found[station.room()] : 0;
        if (station.nobodyWaits()) {
            return new Means(dropped, admitted, 0, 0, admitted, 0, busy + slowed, busy);
        }
        double delayed = station.visits().preemption() == Preemption.NONE
                ? admitted(found, weights::allBusy)
                : station.servers() == 1 ? 0 : Double.NaN;
        return new Means(dropped, admitted, delayed, 0, admitted, slowed, busy, busy);
    }

    private double admitted(double[] found, IntToDoubleFunction value) {
        return IntStream.range(0, Math.min(found.length, station.room()))
                .filter(closed -> found[closed] > 0)
                .mapToDouble(closed -> found[closed] * value.applyAsDouble(closed))
                .sum();
    }

    /** A job waits for a number of services that it knows on arrival, so for an Erlang time. */
    private double longer(OptionalInt wanted, int ownServices, double time) {
        double meanStage = 1 / (station.servers() * serviceRate);
        double rate = 0;
        for (int jobClass : station.visits().classes()) {
            if (wanted.orElse(jobClass) == jobClass) {
                Means own = means.of(OptionalInt.of(jobClass));
                rate += (own.admitted() + own.dropped())
                        * admitted(seen.get(jobClass), closed -> {
                            int stages = closed - station.servers() + 1 + ownServices;
                            return stages < 1 ? 0 : 1 - new Erlang(stages, stages * meanStage).cdf(time);
                        });
            }
        }
        return rate / means.of(wanted).admitted();
    }
}
