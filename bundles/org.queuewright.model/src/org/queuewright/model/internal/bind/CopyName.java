package org.queuewright.model.internal.bind;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.qnet.Element;

/** A reference to a node, which may pick one of its copies, as in {@code Line[2]}. The copy is 0 if none is picked. */
record CopyName(Place place, int copy) {
    private static final Pattern NUMBERED = Pattern.compile("(.+)\\[ ?([1-9]\\d{0,8}) ?]");

    /** Empty if the attribute is absent or, reported, wrong. */
    static Optional<CopyName> resolve(Element element, EAttribute feature, Draft draft) {
        String name = Names.normal((String) element.eGet(feature));
        Optional<CopyName> copy = draft.nodes().find(name).isPresent() ? Optional.empty() : numbered(name, draft);
        return copy.or(() -> draft.nodes().resolve(element, feature).stream()
                .mapToObj(index -> new CopyName(draft.places().get(index), 0))
                .findFirst());
    }

    /** The copy that has this name, if a station has enough of them. */
    static Optional<CopyName> numbered(String name, Draft draft) {
        Matcher matcher = NUMBERED.matcher(name);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        return draft.nodes().find(matcher.group(1)).stream()
                .mapToObj(draft.places()::get)
                .filter(Place::hasCopies)
                .map(place -> new CopyName(place, Integer.parseInt(matcher.group(2))))
                .findFirst();
    }

    String name() {
        return copy == 0 ? place.node().name() : place.name(copy);
    }

    /** What to say when the station has too few copies. */
    Optional<String> missing() {
        return copy <= place.copies() || place.faulty()
                ? Optional.empty()
                : Optional.of("there is no " + Names.quote(name()) + ": the last copy is "
                        + Names.quote(place.name(place.copies())));
    }
}
