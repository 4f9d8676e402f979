package org.queuewright.runner.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.model.SweepValues;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.Options;
import picocli.CommandLine.Option;

/** The options that say which points to study, over what time, and which measures to add. */
final class PointOptions {
    @Option(
            names = "--experiment",
            paramLabel = "NAME",
            description = "The experiment to take. Default: the file's first; verify takes all.")
    String experiment;

    @Option(
            names = "--set",
            paramLabel = "S=15",
            description = "Set a parameter, replacing a sweep over it. Repeatable.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--sweep",
            paramLabel = "S=1..20",
            description = "Sweep a parameter: 1..20, '0.1..0.9 step 0.1' or 2,6,16. Several sweeps form a grid.")
    List<String> sweeps = new ArrayList<>();

    @Option(
            names = "--measure",
            paramLabel = "MEASURE",
            description = "Add a measure: 'waitAtMost(0.5)', 'serviceLevel(0.5)', 'waitingTimePercentile(95)',"
                    + " 'responseTimePercentile(95)' or 'stateProbability(0..20)'. Repeatable.")
    List<String> measures = new ArrayList<>();

    @Option(
            names = "--horizon",
            paramLabel = "T",
            description = "Start each replication empty and end it at T. Without a horizon the run is"
                    + " steady-state, and finds its own warm-up and length.")
    Double horizon;

    @Option(names = "--warmup", paramLabel = "T", description = "With a horizon: measure from T on. Default: 0.")
    Double warmup;

    Options.Builder builder() {
        Options.Builder options = Options.builder();
        if (experiment != null) {
            options.experiment(experiment);
        }
        Optional.ofNullable(horizon).ifPresent(options::horizon);
        Optional.ofNullable(warmup).ifPresent(options::warmup);
        read("--set", settings, text -> {
            String[] sides = sides(text, "S=15");
            options.set(sides[0], Converters.number(sides[1]));
        });
        for (String text : sweeps) {
            Sweep sweep = sweep("--sweep", text);
            options.sweep(sweep.parameter(), sweep.values());
        }
        read("--measure", measures, text -> options.measures(MeasureRequest.parse(text)));
        return options;
    }

    /** Reads a parameter with its values, as in {@code S=1..20}. */
    static Sweep sweep(String option, String text) {
        try {
            String[] sides = sides(text, "S=1..20");
            return new Sweep(sides[0], SweepValues.parse(sides[1]));
        } catch (IllegalArgumentException e) {
            throw new InvalidOptionException(option + " " + text + ": " + e.getMessage());
        }
    }

    private static void read(String option, List<String> values, Consumer<String> reader) {
        for (String value : values) {
            try {
                reader.accept(value);
            } catch (IllegalArgumentException e) {
                throw new InvalidOptionException(option + " " + value + ": " + e.getMessage());
            }
        }
    }

    private static String[] sides(String text, String example) {
        String[] sides = text.strip().split("\\s*=\\s*", 2);
        if (sides.length < 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
            throw new IllegalArgumentException("give a parameter's name, = and its value, as in " + example);
        }
        return sides;
    }
}
