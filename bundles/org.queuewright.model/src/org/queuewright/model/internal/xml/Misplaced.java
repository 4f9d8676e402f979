package org.queuewright.model.internal.xml;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.queuewright.model.Elements;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Messages for elements and attributes that are misspelt, or spelt right but put in the wrong place. */
final class Misplaced {
    private Misplaced() {}

    static String attribute(String name, EClass kind, Problems problems) {
        String unknown = "unknown attribute " + Names.quote(name) + " on " + shown(kind);
        List<EClass> owners = kinds(other -> ModelReader.feature(other, name) != null
                && (ModelReader.holds(kind, other) || ModelReader.holds(other, kind)));
        if (!owners.isEmpty() && !"name".equals(name)) {
            return unknown + "; it belongs on " + shown(owners.get(0));
        }
        if (kind == Literals.SERVER && "servers".equals(name)) {
            return unknown + "; did you mean 'count'?";
        }
        return unknown
                + problems.hint(
                        name,
                        Elements.attributes(kind).stream().map(Elements::name).toList());
    }

    /** The kind is null when no element has this name. */
    static String element(String name, EClass kind, EClass parent, Problems problems) {
        if (kind != null) {
            List<EClass> homes = kinds(other -> ModelReader.holds(other, kind));
            return shown(kind) + " cannot stand in " + shown(parent)
                    + (homes.isEmpty() ? "" : "; it belongs in " + shown(homes.get(0)));
        }
        String unknown = "unknown element <" + name + "> in " + shown(parent);
        if (ModelReader.feature(parent, name) != null) {
            return unknown + "; write it as an attribute, " + name + "=\"...\"";
        }
        List<EClass> allowed = kinds(other -> ModelReader.holds(parent, other));
        return unknown + problems.hint(name, allowed.stream().map(Elements::tag).toList());
    }

    private static List<EClass> kinds(Predicate<EClass> test) {
        return Elements.kinds().stream().filter(test).toList();
    }

    private static String shown(EClass kind) {
        return "<" + Elements.tag(kind) + ">";
    }
}
