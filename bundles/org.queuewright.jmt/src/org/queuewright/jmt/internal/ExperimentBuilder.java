package org.queuewright.jmt.internal;

import static org.queuewright.jmt.internal.Context.MAKE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.qnet.Expect;
import org.queuewright.model.qnet.Experiment;
import org.queuewright.model.qnet.Sweep;

/** Makes the experiment that holds the what-if analysis and the stored results. */
final class ExperimentBuilder {
    private static final String NAME = "jmt";
    private static final double DEFAULT_PRECISION = 0.03;
    private static final double ROUNDING = 1e-9;
    private static final MathContext VALUE_DIGITS = new MathContext(7);
    private static final MathContext WIDTH_DIGITS = new MathContext(4);

    private final Context context;
    private final WhatIf whatIf;
    private final Experiment experiment = MAKE.createExperiment();

    ExperimentBuilder(Context context) {
        this.context = context;
        whatIf = context.whatIf();
    }

    void build(Measures measures) {
        if (!whatIf.values().isEmpty()) {
            Sweep sweep = context.notes().from(whatIf.tag(), MAKE.createSweep());
            sweep.setParameter(whatIf.parameter());
            sweep.setValues(spelled(whatIf.values().stream().distinct().toList()));
            experiment.getParts().add(sweep);
        }
        for (Tag result : context.archive().results()) {
            try {
                addResult(result, measures.keyOf(result));
            } catch (Refusal e) {
                context.notes()
                        .warn(
                                result,
                                "JMT's result " + Names.quote(result.attribute("name")) + " is not compared: "
                                        + e.getMessage());
            }
        }
        if (!experiment.getParts().isEmpty()) {
            experiment.setName(NAME);
            context.add(context.archive().sim(), experiment);
        }
    }

    /** A what-if analysis stores a sample for each step. A single run stores its progress, of which the last counts. */
    private void addResult(Tag result, MeasureKey key) {
        List<Tag> samples = result.children("sample");
        List<Double> steps = whatIf.values();
        if (samples.stream().anyMatch(sample -> sample.has("validity"))) {
            if (samples.size() > steps.size()) {
                throw new Refusal(result, "it belongs to a what-if analysis that the model does not have");
            }
            if (samples.size() < steps.size()) {
                throw new Refusal(
                        result, "it has " + samples.size() + " steps, and the what-if analysis " + steps.size());
            }
            long added = IntStream.range(0, samples.size())
                    .filter(step -> {
                        Tag sample = samples.get(step);
                        return add(
                                result,
                                key,
                                sample,
                                sample.finite("meanValue"),
                                sample.flag("validity"),
                                steps.get(step));
                    })
                    .count();
            if (added < samples.size()) {
                throw new Refusal(result, "at " + (samples.size() - added) + " of its steps JMT gave no interval");
            }
            return;
        }
        if (!steps.isEmpty() && steps.stream().noneMatch(step -> near(step, whatIf.own()))) {
            throw new Refusal(result, "it is for none of the steps of the what-if analysis");
        }
        Tag last = samples.isEmpty() ? result : samples.get(samples.size() - 1);
        OptionalDouble value = result.has("finalValue") ? result.finite("finalValue") : last.finite("meanValue");
        if (!add(result, key, last, value, "1".equals(result.attribute("state")), whatIf.own())) {
            throw new Refusal(result, "JMT did not reach its precision, and gave no interval");
        }
    }

    /** The tolerance is the precision that JMT was asked for, or its interval where that stayed wider. */
    private boolean add(Tag result, MeasureKey key, Tag sample, OptionalDouble given, boolean precise, double step) {
        double value = given.orElse(-1);
        double low = sample.finite("lowerBound").orElse(0);
        double high = sample.finite("upperBound").orElse(0);
        boolean bounded = low < high && low <= value && value <= high;
        if (value < 0 || !bounded && !precise) {
            return false;
        }
        if (key.measure().unit() == Measure.Unit.SHARE && value > 1 + ROUNDING) {
            throw new Refusal(result, "it is a share above 1");
        }
        double precision = Math.abs(result.finite("precision").orElse(DEFAULT_PRECISION));
        double halfWidth = bounded ? Math.max(high - value, value - low) : precision * value;
        double tolerance = value > 0 ? Math.max(precision, halfWidth / value) : precision;
        if (!Double.isFinite(halfWidth + tolerance)) {
            return false;
        }
        Expect expect = context.notes().from(result, MAKE.createExpect());
        expect.setNode(key.node().orElse(null));
        expect.setJobClass(key.jobClass().orElse(null));
        expect.setMeasure(key.measure().key());
        expect.setValue(rounded(value, VALUE_DIGITS));
        expect.setTolerance(rounded(tolerance, WIDTH_DIGITS));
        expect.setHalfWidth(rounded(halfWidth, WIDTH_DIGITS));
        expect.setWhere(whatIf.values().isEmpty() ? null : whatIf.parameter() + "=" + Numbers.show(step));
        experiment.getParts().add(expect);
        return true;
    }

    /** As a range, where the steps are even and short to write. */
    private static String spelled(List<Double> values) {
        double first = values.get(0);
        double last = values.get(values.size() - 1);
        double step = (last - first) / (values.size() - 1);
        boolean even = values.size() > 2
                && IntStream.range(0, values.size()).allMatch(i -> near(values.get(i), first + i * step));
        if (even && Numbers.show(first).length() < 10 && Numbers.show(step).length() < 10) {
            return Numbers.show(first) + ".." + Numbers.show(last) + (step == 1 ? "" : " step " + Numbers.show(step));
        }
        return values.stream().map(Numbers::show).collect(Collectors.joining(", "));
    }

    private static boolean near(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * Math.abs(one);
    }

    private static String rounded(double value, MathContext digits) {
        return Numbers.show(BigDecimal.valueOf(value).round(digits).doubleValue());
    }
}
