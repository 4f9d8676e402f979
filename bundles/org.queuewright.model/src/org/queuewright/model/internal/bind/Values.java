package org.queuewright.model.internal.bind;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.model.Elements;
import org.queuewright.model.Keywords;
import org.queuewright.model.internal.syntax.Cursor;
import org.queuewright.model.internal.syntax.ExpressionParser;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.internal.syntax.Scope;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.Element;

/** Reads attributes. A wrong one is reported and then treated as absent, so that checking can go on. */
record Values(Scope scope, Problems problems) {

    static String tag(Element element) {
        return "<" + Elements.tag(element.eClass()) + ">";
    }

    /** Tells whether the attribute is there, and reports it if not. */
    boolean require(Element element, EAttribute feature) {
        if (!element.eIsSet(feature)) {
            problems.error(element, feature, tag(element) + " needs the attribute '" + Elements.name(feature) + "'");
        }
        return element.eIsSet(feature);
    }

    /** The parser refuses a text by throwing IllegalArgumentException. */
    <T> Optional<T> read(Element element, EAttribute feature, Function<String, T> parser) {
        try {
            return Optional.ofNullable((String) element.eGet(feature)).map(parser);
        } catch (IllegalArgumentException e) {
            problems.error(element, feature, Elements.name(feature) + ": " + e.getMessage());
            return Optional.empty();
        } catch (AlreadyReported e) {
            problems.errorFollows();
            return Optional.empty();
        }
    }

    OptionalDouble number(Element element, EAttribute feature, Range range) {
        Optional<Double> number =
                read(element, feature, text -> range.snap(new ExpressionParser(new Cursor(text), scope).whole()));
        if (number.isPresent() && !range.holds(number.get())) {
            String text = Names.normal((String) element.eGet(feature));
            String shown = Numbers.show(number.get());
            problems.error(
                    element,
                    feature,
                    Elements.name(feature) + " must be " + range.words() + ", but "
                            + (text.equals(shown) ? "" : Names.quote(text) + " ") + "is " + shown);
            return OptionalDouble.empty();
        }
        return number.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** Empty if the attribute is absent or, reported, wrong. */
    List<Double> numbers(Element element, EAttribute feature, Range range) {
        return read(element, feature, text -> {
                    List<Double> numbers = new ExpressionParser(new Cursor(text), scope)
                            .list().stream().map(range::snap).toList();
                    for (double number : numbers) {
                        if (!range.holds(number)) {
                            throw new IllegalArgumentException(
                                    "every value must be " + range.words() + ", but one is " + Numbers.show(number));
                        }
                    }
                    return numbers;
                })
                .orElse(List.of());
    }

    /** Reports an attribute that is given though it would be ignored. */
    void refuse(Element element, EAttribute feature, String reason) {
        if (element.eIsSet(feature)) {
            problems.error(element, feature, "'" + Elements.name(feature) + "' " + reason);
        }
    }

    /** Infinity becomes the largest int, which is how a scenario says "unlimited". */
    int count(Element element, EAttribute feature, Range range, int fallback) {
        return (int) number(element, feature, range).orElse(fallback);
    }

    <E extends Enum<E>> E keyword(Element element, EAttribute feature, E fallback) {
        List<String> words = Keywords.choices(feature);
        List<E> choices = Stream.of(fallback.getDeclaringClass().getEnumConstants())
                .filter(choice -> words.contains(Keywords.spelling(choice)))
                .toList();
        return keyword(element, feature, choices).orElse(fallback);
    }

    <E extends Enum<E>> Optional<E> keyword(Element element, EAttribute feature, List<E> choices) {
        if (!(element.eGet(feature) instanceof String text)) {
            return Optional.empty();
        }
        Optional<E> choice = Keywords.match(text, choices);
        if (choice.isEmpty()) {
            problems.error(
                    element,
                    feature,
                    "unknown " + ("on".equals(feature.getName()) ? "value of 'on':" : Elements.name(feature)) + " "
                            + Names.quote(text)
                            + problems.hint(
                                    text,
                                    choices.stream().map(Keywords::spelling).toList()));
        }
        return choice;
    }
}
