package org.queuewright.ide.internal.launch;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuewright.model.ModelFile;
import org.queuewright.model.SweepValues;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.Options;

/** What the user last chose for a model, as it was typed. An empty text leaves the choice to the model. */
final class Answers {
    private static final Map<Path, Answers> KEPT = new HashMap<>();

    private final Map<String, String> parameters = new LinkedHashMap<>();
    private final Map<Setting, String> settings = new EnumMap<>(Setting.class);
    private final Map<String, String> ranges = new HashMap<>();
    private Optional<String> experiment = Optional.empty();
    private Optional<String> minimized = Optional.empty();

    /** Without what the model no longer has. */
    static Answers of(ModelFile model) {
        Answers answers = KEPT.computeIfAbsent(model.path(), absent -> new Answers());
        answers.parameters.keySet().retainAll(model.parameters().keySet());
        answers.minimized = answers.minimized.filter(model.parameters()::containsKey);
        if (!experiments(model).contains(answers.experiment)) {
            answers.experiment = Optional.empty();
        }
        return answers;
    }

    /** The default, and each by its name. */
    static List<Optional<String>> experiments(ModelFile model) {
        return Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        model.experiments().stream().map(each -> Optional.of(each.name())))
                .toList();
    }

    static String label(Optional<String> experiment) {
        return experiment.orElse("Default: the first, and all for Verify");
    }

    Optional<String> experiment() {
        return experiment;
    }

    void choose(Optional<String> name) {
        experiment = name;
    }

    Optional<String> minimized() {
        return minimized;
    }

    void minimize(String parameter) {
        minimized = Optional.of(parameter);
    }

    /** A value, or the values of a sweep, by parameter. */
    Map<String, String> parameters() {
        return parameters;
    }

    Map<Setting, String> settings() {
        return settings;
    }

    /** The values to try, by the parameter that is minimized. */
    Map<String, String> ranges() {
        return ranges;
    }

    static Options.Builder optionsFor(Optional<String> name) {
        Options.Builder options = Options.builder();
        name.ifPresent(options::experiment);
        return options;
    }

    /**
     * All the options, but for a parameter that an optimization takes for itself.
     *
     * @throws InvalidOptionException naming the field that is wrong
     */
    Options options(Optional<String> chosen, Optional<String> except) {
        Options.Builder options = optionsFor(chosen);
        parameters.forEach((name, text) -> {
            if (!text.isBlank() && !except.equals(Optional.of(name))) {
                List<Double> values = values(name, text);
                if (values.size() == 1) {
                    options.set(name, values.get(0));
                } else {
                    options.sweep(name, values);
                }
            }
        });
        settings.forEach((setting, text) -> {
            try {
                if (!text.isBlank()) {
                    setting.read(options, text.strip());
                }
            } catch (IllegalArgumentException e) {
                throw new InvalidOptionException(setting.label() + ": " + e.getMessage());
            }
        });
        return options.build();
    }

    static List<Double> values(String field, String text) {
        try {
            return SweepValues.parse(text);
        } catch (IllegalArgumentException e) {
            throw new InvalidOptionException(field + ": " + e.getMessage());
        }
    }
}
