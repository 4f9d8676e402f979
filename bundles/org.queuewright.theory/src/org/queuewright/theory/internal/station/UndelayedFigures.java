package org.queuewright.theory.internal.station;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Quantiles;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.LoadedStation;
import org.queuewright.theory.internal.solver.NotApplicable;

/** A station at which every job has a server at once, whatever the arrivals are: its time there is its service. */
public final class UndelayedFigures implements Figures {
    private final MeanFigures means;
    private final Map<Integer, Distribution> services = new TreeMap<>();

    /** The rates of the station are those of the jobs that get in. */
    public UndelayedFigures(String method, LoadedStation station) throws NotApplicable {
        Map<Integer, Means> byClass = new TreeMap<>();
        for (int jobClass : station.classes()) {
            services.put(jobClass, station.service(jobClass));
            byClass.put(
                    jobClass,
                    Means.lossless(
                            station.rate(jobClass), services.get(jobClass).mean(), 0, 0));
        }
        means = MeanFigures.summing(method, station.servers(), byClass);
    }

    @Override
    public Optional<TheoryValue> value(OptionalInt jobClass, Measure measure, OptionalDouble at) {
        if (at.isEmpty() || means.of(jobClass).admitted() == 0) {
            return means.value(jobClass, measure, at);
        }
        double value =
                switch (measure) {
                    case WAIT_AT_MOST -> 1;
                    case WAITING_TIME_PERCENTILE -> 0;
                    case RESPONSE_TIME_PERCENTILE -> percentile(jobClass, at.getAsDouble() / 100);
                    default -> Double.NaN;
                };
        return Figures.exact(value, means.method());
    }

    /** A share that falls on a step of the distribution has no percentile that a sample would settle on. */
    private double percentile(OptionalInt wanted, double share) {
        DoubleUnaryOperator atMost = time -> services.keySet().stream()
                        .filter(jobClass -> wanted.orElse(jobClass) == jobClass)
                        .mapToDouble(jobClass -> means.byClass().get(jobClass).admitted()
                                * services.get(jobClass).cdf(time))
                        .sum()
                / means.of(wanted).admitted();
        double below = Quantiles.invert(atMost, share - 1e-12);
        double above = Quantiles.invert(atMost, share + 1e-12);
        return above - below <= 1e-6 * above ? Quantiles.invert(atMost, share) : Double.NaN;
    }
}
