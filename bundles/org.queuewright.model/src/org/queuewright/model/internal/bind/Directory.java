package org.queuewright.model.internal.bind;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.model.Elements;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** The elements of one kind by name. It reports names that are missing or taken, and references to unknown ones. */
final class Directory<T extends NamedElement> {
    private final String noun;
    private final List<T> elements;
    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private final Map<T, String> names = new HashMap<>();
    private final Problems problems;

    Directory(Network network, Class<T> type, String noun, Problems problems) {
        this.noun = noun;
        this.problems = problems;
        elements = Elements.children(network, type);
        for (int index = 0; index < elements.size(); index++) {
            T element = elements.get(index);
            String name = Names.normal(element.getName());
            names.put(element, name);
            Integer first = name.isEmpty() ? null : indices.putIfAbsent(name, index);
            if (name.isEmpty()) {
                problems.error(element, Literals.NAMED_ELEMENT__NAME, Values.tag(element) + " needs a 'name'");
            } else if (first != null) {
                problems.error(
                        element,
                        Literals.NAMED_ELEMENT__NAME,
                        "the name " + Names.quote(name) + " is already taken by the " + noun + " on line "
                                + problems.line(elements.get(first)));
            }
        }
    }

    List<T> elements() {
        return elements;
    }

    Set<String> names() {
        return indices.keySet();
    }

    String name(int index) {
        return names.get(elements.get(index));
    }

    OptionalInt find(String name) {
        Integer index = indices.get(Names.normal(name));
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** The index of the element that an attribute names; empty if the attribute is absent or, reported, wrong. */
    OptionalInt resolve(Element element, EAttribute feature) {
        if (!(element.eGet(feature) instanceof String name)) {
            return OptionalInt.empty();
        }
        OptionalInt index = find(name);
        if (index.isEmpty()) {
            problems.error(element, feature, unknown(name));
        }
        return index;
    }

    String unknown(String name) {
        return "unknown " + noun + " " + Names.quote(name)
                + (indices.isEmpty() ? "; the model declares none" : problems.hint(name, names()));
    }
}
