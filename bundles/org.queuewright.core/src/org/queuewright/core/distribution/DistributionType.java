package org.queuewright.core.distribution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuewright.core.data.DataContext;

/**
 * A family of distributions, as a model file names it.
 *
 * @param description one line for a form or a reference
 * @param example a valid use
 * @param interarrivalOnly whether it makes sense only as the gaps of a source
 */
public record DistributionType(
        String name, String description, String example, List<Spelling> spellings, boolean interarrivalOnly) {
    public DistributionType {
        spellings = List.copyOf(spellings);
    }

    /** The spelling that takes these arguments. */
    public Optional<Spelling> spelling(Set<String> names) {
        return spellings.stream()
                .filter(spelling -> names.containsAll(spelling.names())
                        && spelling.allNames().containsAll(names))
                .findFirst();
    }

    /** All the spellings, such as {@code exp(rate=...) or exp(mean=...)}. */
    public String usage() {
        return spellings.stream()
                .map(spelling ->
                        name + "(" + String.join("=..., ", spelling.names()) + "=...)" + spelling.optionalUsage())
                .collect(Collectors.joining(" or "));
    }

    /**
     * Makes the distribution.
     *
     * @throws IllegalArgumentException with a message for the author of the model
     */
    public Distribution create(Map<String, ArgumentValue> arguments, DataContext context) {
        Distribution made = spelling(arguments.keySet())
                .orElseThrow(() -> new IllegalArgumentException("write " + usage()))
                .create(new Given(arguments, context));
        Require.that(Double.isFinite(made.mean()), "the mean is too large to compute with");
        return made;
    }
}
