package org.queuewright.editor.internal.commands;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuewright.model.References;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Finds free names, and renames. */
final class Naming {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)([1-9]\\d{0,8}|0)");

    private Naming() {}

    /** The wish if it is free. Otherwise it counts on: M3 gives M4, and Desk gives Desk 2. */
    static String fresh(String wish, Predicate<String> taken) {
        Matcher numbered = NUMBERED.matcher(wish);
        String stem = numbered.matches() ? numbered.group(1) : wish + " ";
        long number = numbered.matches() ? Long.parseLong(numbered.group(2)) : 1;
        String name = wish;
        while (taken.test(name)) {
            name = stem + ++number;
        }
        return name;
    }

    static Optional<String> refusal(NamedElement element, String typed) {
        String name = References.normal(typed);
        if (name.isEmpty()) {
            return Optional.of("The name cannot be empty");
        }
        if (element instanceof Parameter && !References.isParameterName(name)) {
            return Optional.of("Start with a letter, go on with letters, digits, _ or spaces, and avoid 'inf'");
        }
        return element.eContainer() instanceof Network network
                ? new References(network)
                        .find(element.eClass(), name)
                        .filter(other -> other != element)
                        .map(other -> "The name '" + name + "' is already taken")
                : Optional.empty();
    }

    static void rename(Changes changes, NamedElement element, String typed) {
        String name = References.normal(typed);
        if (name.equals(References.normal(element.getName()))) {
            return;
        }
        if (element.eContainer() instanceof Network network) {
            changes.rewrite(new References(network).within(network), Map.of(element, name));
        }
        changes.set(element, Literals.NAMED_ELEMENT__NAME, name);
    }
}
