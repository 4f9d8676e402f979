package org.queuewright.core.distribution;

import java.util.List;
import java.util.function.Function;

/** One set of arguments by which a distribution can be given. All of them are needed, in any order. */
public final class Spelling {
    private final List<Argument> arguments;
    private final Function<Given, Distribution> factory;

    Spelling(List<Argument> arguments, Function<Given, Distribution> factory) {
        this.arguments = List.copyOf(arguments);
        this.factory = factory;
    }

    public List<Argument> arguments() {
        return arguments;
    }

    public List<String> names() {
        return arguments.stream().map(Argument::name).toList();
    }

    Distribution create(Given given) {
        for (Argument argument : arguments) {
            Require.that(
                    given.values().get(argument.name()).kind() == argument.kind(),
                    argument.name() + " must be " + argument.kind().description());
        }
        return factory.apply(given);
    }
}
