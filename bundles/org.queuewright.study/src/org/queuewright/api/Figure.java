package org.queuewright.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.result.TransientValue;

/** All that is known of one measure at one place. A number that was not simulated, or is undefined, is NaN. */
public final class Figure {
    private final MeasureResult figure;

    Figure(MeasureResult figure) {
        this.figure = figure;
    }

    /** Empty for the whole network. */
    public Optional<String> node() {
        return figure.key().node();
    }

    /** Empty for all classes together. */
    public Optional<String> jobClass() {
        return figure.key().jobClass();
    }

    /** Its name, with its argument if it takes one. */
    public String measure() {
        return figure.key().label();
    }

    /** The simulated mean. */
    public double mean() {
        return figure.estimate().map(Estimate::mean).orElse(Double.NaN);
    }

    /** The lower end of the confidence interval. */
    public double low() {
        return figure.estimate().map(Estimate::low).orElse(Double.NaN);
    }

    /** The upper end of the confidence interval. */
    public double high() {
        return figure.estimate().map(Estimate::high).orElse(Double.NaN);
    }

    /** Whether the run ended before the interval was as narrow as was asked. */
    public boolean isImprecise() {
        return figure.estimate().filter(Estimate::imprecise).isPresent();
    }

    /** Theory's exact value in the steady state. */
    public OptionalDouble exact() {
        return valueOf(figure.theory().filter(TheoryValue::exact));
    }

    /** Theory's exact value from the start to the horizon. */
    public OptionalDouble exactToHorizon() {
        return valueOf(figure.transientValue().map(TransientValue::theory).filter(TheoryValue::exact));
    }

    /** Theory's approximation in the steady state, where it has no exact value. Its error is not known. */
    public OptionalDouble approximation() {
        return valueOf(figure.theory().filter(value -> !value.exact()));
    }

    /** The name of the method behind the steady-state value, for people to read. */
    public Optional<String> method() {
        return figure.theory().map(TheoryValue::method);
    }

    /** The worst outcome of its checks; unchecked outside verification. */
    public Verdict verdict() {
        return Verdict.valueOf(Check.worst(figure.checks()).name());
    }

    /** For each check that failed or stayed undecided, a sentence on why. */
    public List<String> objections() {
        return figure.checks().stream()
                .filter(check -> Verdict.valueOf(check.verdict().name()).compareTo(Verdict.PASS) > 0)
                .map(Check::reason)
                .toList();
    }

    /** The place and the measure, for people to read. */
    @Override
    public String toString() {
        return figure.key().toString();
    }

    private static OptionalDouble valueOf(Optional<TheoryValue> value) {
        return value.stream().mapToDouble(TheoryValue::value).findFirst();
    }
}
