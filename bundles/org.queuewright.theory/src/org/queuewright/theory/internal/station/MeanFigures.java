package org.queuewright.theory.internal.station;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.theory.internal.solver.Figures;
import org.queuewright.theory.internal.solver.LoadedStation;

/** The plain measures of a station, for all classes together and for each that arrives. */
public record MeanFigures(String method, int servers, Means total, Map<Integer, Means> byClass) implements Figures {
    public static MeanFigures summing(String method, int servers, Map<Integer, Means> byClass) {
        return new MeanFigures(method, servers, byClass.values().stream().reduce(Means.NONE, Means::plus), byClass);
    }

    public Means of(OptionalInt jobClass) {
        return jobClass.isEmpty() ? total : byClass.getOrDefault(jobClass.getAsInt(), Means.NONE);
    }

    @Override
    public Optional<TheoryValue> value(OptionalInt jobClass, Measure measure, OptionalDouble at) {
        return Figures.exact(of(jobClass).value(measure, servers), method);
    }

    @Override
    public OptionalDouble responseTimeOfServed(OptionalInt jobClass) {
        double time = of(jobClass).value(Measure.RESPONSE_TIME, servers);
        return of(jobClass).abandoning() == 0 && Double.isFinite(time)
                ? OptionalDouble.of(time)
                : OptionalDouble.empty();
    }

    /** These figures, with others for the measures on request. */
    Figures with(Figures onRequest) {
        return new Figures() {
            @Override
            public Optional<TheoryValue> value(OptionalInt jobClass, Measure measure, OptionalDouble at) {
                return (at.isEmpty() ? MeanFigures.this : onRequest).value(jobClass, measure, at);
            }

            @Override
            public OptionalDouble responseTimeOfServed(OptionalInt jobClass) {
                return MeanFigures.this.responseTimeOfServed(jobClass);
            }
        };
    }

    /** One server that works while any job is present is idle just when none is. */
    Figures withIdleServer(LoadedStation station, double load) {
        return with((jobClass, measure, at) -> Figures.exact(
                measure == Measure.STATE_PROBABILITY && at.orElseThrow() == 0 && servers == 1 && station.isAll(jobClass)
                        ? 1 - load
                        : Double.NaN,
                method));
    }
}
