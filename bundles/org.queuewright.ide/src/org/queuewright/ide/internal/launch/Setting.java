package org.queuewright.ide.internal.launch;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.model.Expressions;
import org.queuewright.report.internal.Digits;
import org.queuewright.study.Options;

/** An option that is typed into the dialog, with its reading. */
enum Setting {
    HORIZON("Horizon", "none: steady state", Experiment::horizon, (options, text) -> options.horizon(number(text))),
    WARMUP("Warm-up", "0, with a horizon", Experiment::warmup, (options, text) -> options.warmup(number(text))),
    REPLICATIONS(
            "Replications",
            Options.DEFAULT_REPLICATIONS + ", with a horizon",
            experiment -> experiment.replications().stream().asDoubleStream().findFirst(),
            (options, text) -> options.replications(Math.toIntExact(whole(text)))),
    PRECISION(
            "Precision",
            Options.DEFAULT_PRECISION + ", in steady state",
            Experiment::precision,
            (options, text) -> options.precision(number(text))),
    CONFIDENCE(
            "Confidence",
            "" + Options.DEFAULT_CONFIDENCE,
            Experiment::confidence,
            (options, text) -> options.confidence(number(text))),
    SEED(
            "Seed",
            "" + Options.DEFAULT_SEED,
            experiment -> experiment.seed().stream().asDoubleStream().findFirst(),
            (options, text) -> options.seed(whole(text))),
    BUDGET(
            "Budget (s)",
            "" + Options.DEFAULT_BUDGET.toSeconds(),
            experiment -> OptionalDouble.empty(),
            (options, text) -> options.budget(Duration.ofNanos((long) (Math.min(number(text), 3e9) * 1e9)))),
    MEASURES(
            "Also measure",
            "such as waitAtMost(0.5)",
            experiment -> OptionalDouble.empty(),
            (options, text) -> options.measures(MeasureRequest.parse(text)));

    private final String label;
    private final String otherwise;
    private final Function<Experiment, OptionalDouble> inFile;
    private final BiConsumer<Options.Builder, String> reader;

    Setting(
            String label,
            String otherwise,
            Function<Experiment, OptionalDouble> inFile,
            BiConsumer<Options.Builder, String> reader) {
        this.label = label;
        this.otherwise = otherwise;
        this.inFile = inFile;
        this.reader = reader;
    }

    String label() {
        return label;
    }

    /** What holds when the field is empty. */
    String hint(Experiment experiment) {
        OptionalDouble value = inFile.apply(experiment);
        return value.isPresent() ? Digits.plain(value.getAsDouble()) : otherwise;
    }

    /** @throws IllegalArgumentException with a message for the user */
    void read(Options.Builder options, String text) {
        try {
            reader.accept(options, text);
        } catch (ArithmeticException | NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number, or is too large", e);
        }
    }

    private static double number(String text) {
        return Expressions.evaluate(text, Map.of());
    }

    private static long whole(String text) {
        return new BigDecimal(text).longValueExact();
    }
}
