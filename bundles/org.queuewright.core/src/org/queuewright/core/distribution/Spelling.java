package org.queuewright.core.distribution;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One set of arguments by which a distribution can be given. They may come in any order. */
public final class Spelling {
    private final List<Argument> arguments;
    private final List<Argument> optional;
    private final Function<Given, Distribution> factory;

    Spelling(List<Argument> arguments, List<Argument> optional, Function<Given, Distribution> factory) {
        this.arguments = List.copyOf(arguments);
        this.optional = List.copyOf(optional);
        this.factory = factory;
    }

    /** Those that are needed. */
    public List<Argument> arguments() {
        return arguments;
    }

    public List<String> names() {
        return arguments.stream().map(Argument::name).toList();
    }

    /** The names of the needed arguments and of the optional ones. */
    public List<String> allNames() {
        return all().stream().map(Argument::name).toList();
    }

    String optionalUsage() {
        return optional.isEmpty()
                ? ""
                : ", which may also have "
                        + String.join(
                                ", ", optional.stream().map(Argument::name).toList());
    }

    private List<Argument> all() {
        return Stream.concat(arguments.stream(), optional.stream()).toList();
    }

    Distribution create(Given given) {
        for (Argument argument : all()) {
            ArgumentValue value = given.values().get(argument.name());
            Require.that(
                    value == null || value.kind() == argument.kind(),
                    argument.name() + " must be " + argument.kind().description());
        }
        return factory.apply(given);
    }
}
