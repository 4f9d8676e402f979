package org.queuewright.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.queuewright.model.internal.syntax.Cursor;
import org.queuewright.model.internal.syntax.ExpressionParser;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Where attributes name the nodes, classes and parameters of a network. It knows the names as they were when made. */
public final class References {
    private static final Pattern COPY = Pattern.compile("(?s)(.+)\\[\\s*[1-9]\\d*\\s*]\\s*");
    private static final Pattern STEP = Pattern.compile("(?i)(\\.\\.[^,]*?[\\s\\p{Z}])step(?![\\p{L}_])");
    private static final Pattern WORDS = Pattern.compile("[^\\s\\p{Z}](?:.*[^\\s\\p{Z}])?", Pattern.DOTALL);

    private final Map<Name, NamedElement> named = new HashMap<>();

    /** The characters from {@code start} up to {@code end} of an attribute, which name the target. */
    public record Reference(Element element, EAttribute feature, int start, int end, NamedElement target) {}

    private record Name(EClass family, String text) {}

    public References(Network network) {
        for (NamedElement element : Elements.children(network, NamedElement.class)) {
            named.putIfAbsent(new Name(family(element.eClass()), normal(element.getName())), element);
        }
    }

    /** The spelling by which names are compared. Null gives "". */
    public static String normal(String name) {
        return Names.normal(name);
    }

    /** Whether an expression could use a parameter of this name. */
    public static boolean isParameterName(String name) {
        return Cursor.NAME.matcher(name).matches() && !ExpressionParser.isInfinity(name);
    }

    /** The first element of this name among those of a kind; regions and all kinds of node count as one. */
    public Optional<NamedElement> find(EClass kind, String name) {
        return Optional.ofNullable(name == null ? null : named.get(new Name(family(kind), normal(name))));
    }

    /** What an element and its descendants refer to, in the order of the text within each attribute. */
    public List<Reference> within(Element element) {
        List<Reference> found = new ArrayList<>();
        collect(element, found);
        return found;
    }

    private static EClass family(EClass kind) {
        return Literals.NODE.isSuperTypeOf(kind) || kind == Literals.REGION ? Literals.NODE : kind;
    }

    private void collect(Element element, List<Reference> found) {
        for (EAttribute feature : Elements.attributes(element.eClass())) {
            if (element.eGet(feature) instanceof String text) {
                EClass kind = kindNamedBy(feature);
                for (MatchResult span : kind == null ? List.<MatchResult>of() : spans(feature, text)) {
                    find(kind, span.group())
                            .ifPresent(target ->
                                    found.add(new Reference(element, feature, span.start(), span.end(), target)));
                }
            }
        }
        Elements.children(element, Element.class).forEach(child -> collect(child, found));
    }

    private static EClass kindNamedBy(EAttribute feature) {
        if (feature.getEType() == Literals.NODE_NAME) {
            return Literals.NODE;
        }
        if (feature.getEType() == Literals.CLASS_NAME) {
            return Literals.JOB_CLASS;
        }
        return feature.getEType() == Literals.PARAMETER_NAME || computes(feature) ? Literals.PARAMETER : null;
    }

    private static boolean computes(EAttribute feature) {
        return feature.getEType() == Literals.EXPRESSION
                || feature.getEType() == Literals.DISTRIBUTION
                || feature.getEType() == Literals.EXPRESSION_LIST
                || feature == Literals.FORK__TASKS
                || feature == Literals.LINK__TASKS
                || feature == Literals.SOURCE__BATCH
                || feature == Literals.EXPECT__WHERE
                || feature == Literals.SWEEP__VALUES;
    }

    private List<MatchResult> spans(EAttribute feature, String text) {
        if (computes(feature)) {
            // Names may hold spaces, so the word 'step' is blanked out lest it join its neighbours.
            String plain =
                    feature == Literals.SWEEP__VALUES ? STEP.matcher(text).replaceAll("$1,,,,") : text;
            return Cursor.names(plain).stream()
                    .flatMap(name -> words(text, name.start(), name.end()).stream())
                    .toList();
        }
        Matcher copy = COPY.matcher(text);
        boolean numbered = feature.getEType() == Literals.NODE_NAME
                && copy.matches()
                && find(Literals.NODE, text).isEmpty();
        return words(text, 0, numbered ? copy.end(1) : text.length());
    }

    /** A stretch of text without the spaces at its ends; empty if nothing is left. */
    private static List<MatchResult> words(String text, int start, int end) {
        Matcher words = WORDS.matcher(text).region(start, end);
        return words.find() ? List.of(words.toMatchResult()) : List.of();
    }
}
