package org.queuewright.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * An element of the model format, for building a model in code. The common ones have a method of their own, and {@link #of} makes any
 * other. Nothing is checked until {@link Model#of}. Each change gives a new element.
 */
public final class Element {
    private final String tag;
    private final Map<String, String> attributes;
    private final List<Element> children;

    private Element(String tag, Map<String, String> attributes, List<Element> children) {
        this.tag = tag;
        this.attributes = attributes;
        this.children = children;
    }

    /** An element with this name in the format, such as {@code router} or {@code experiment}. */
    public static Element of(String tag) {
        return new Element(word(tag), Map.of(), List.of());
    }

    /** The element that holds all others. */
    public static Element network(String name) {
        return of("network").set("xmlns", "urn:queuewright:model:1").set("name", name);
    }

    /** A number that expressions can use by its name. */
    public static Element parameter(String name, double value) {
        return of("parameter").set("name", name).set("value", value);
    }

    /** A source whose gaps have a distribution such as {@code exp(rate=30)}. */
    public static Element source(String name, String interarrival) {
        return of("source").set("name", name).set("interarrival", interarrival);
    }

    /** A station with like servers, whose number is an expression. Its queue is unlimited until a {@code queue} is added. */
    public static Element station(String name, String servers, String service) {
        return of("station")
                .set("name", name)
                .add(of("server").set("count", servers).set("service", service));
    }

    /** Where jobs finish. */
    public static Element sink(String name) {
        return of("sink").set("name", name);
    }

    /** A way from one node to another. */
    public static Element link(String from, String to) {
        return of("link").set("from", from).set("to", to);
    }

    /** This element with an attribute set to a name, a keyword, an expression or a distribution. */
    public Element set(String attribute, String value) {
        Map<String, String> more = new LinkedHashMap<>(attributes);
        more.put(word(attribute), Objects.requireNonNull(value));
        return new Element(tag, more, children);
    }

    /** This element with an attribute set to a number, which may be infinite. */
    public Element set(String attribute, double value) {
        return set(attribute, Double.toString(value).replace("Infinity", "inf").replaceFirst("\\.0$", ""));
    }

    /** This element with further ones inside it. */
    public Element add(Element... inner) {
        return new Element(
                tag,
                attributes,
                Stream.concat(children.stream(), List.of(inner).stream()).toList());
    }

    /** The element as XML. That of a network is a whole {@code .qnet} file. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("<" + tag);
        attributes.forEach((name, value) -> text.append(" " + name + "=\"" + escaped(value) + "\""));
        text.append(children.isEmpty() ? "/>\n" : ">\n");
        children.forEach(child -> text.append(child.toString().indent(2)));
        return children.isEmpty() ? text.toString() : text + "</" + tag + ">\n";
    }

    private static String word(String name) {
        if (!name.matches("[A-Za-z]\\w*")) {
            throw new IllegalArgumentException("'" + name + "' cannot be the name of an element or attribute");
        }
        return name;
    }

    private static String escaped(String value) {
        return value.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;")
                .replace("\t", "&#9;");
    }
}
