package org.queuewright.jmt.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;

/** An element of a JMT file. The methods that require something throw {@link Refusal} when it is not there. */
public final class Tag {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");

    private final String name;
    private final Map<String, String> attributes;
    private final int line;
    private final int column;
    private final List<Tag> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    Tag(String name, Map<String, String> attributes, int line, int column) {
        this.name = name;
        this.attributes = attributes;
        this.line = line;
        this.column = column;
    }

    String name() {
        return name;
    }

    int line() {
        return line;
    }

    int column() {
        return column;
    }

    void add(Tag child) {
        children.add(child);
    }

    void append(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    List<Tag> children() {
        return children;
    }

    List<Tag> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    Optional<Tag> child(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).findFirst();
    }

    /** Empty when absent. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    boolean has(String key) {
        return !attribute(key).isBlank();
    }

    String required(String key) {
        if (!has(key)) {
            throw new Refusal(this, "<" + name + "> needs the attribute '" + key + "'");
        }
        return attribute(key);
    }

    /** The Java class that JMT makes of a section or parameter, without its package. Names drift, and this does not. */
    String type() {
        String path = attribute(has("className") ? "className" : "classPath").strip();
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** The arguments of a section or parameter. JMT passes them by position. */
    List<Tag> parts() {
        return children.stream()
                .filter(child -> child.name.equals("parameter") || child.name.equals("subParameter"))
                .toList();
    }

    Tag part(int index) {
        List<Tag> parts = parts();
        if (index >= parts.size()) {
            throw new Refusal(this, Names.quote(type()) + " has too few parameters");
        }
        return parts.get(index);
    }

    /** The parts, when there must be exactly so many. */
    List<Tag> parts(int count) {
        List<Tag> parts = parts();
        if (parts.size() != count) {
            throw new Refusal(
                    this,
                    "expected " + count + (count == 1 ? " parameter of " : " parameters of ") + Names.quote(type())
                            + ", but found " + parts.size());
        }
        return parts;
    }

    /** The part that follows the mention of a class. */
    Tag forClass(String jobClass) {
        for (int i = 1; i < children.size(); i++) {
            Tag before = children.get(i - 1);
            if (before.name.equals("refClass")
                    && Names.normal(before.text.toString()).equals(jobClass)) {
                return children.get(i);
            }
        }
        throw new Refusal(
                this, Names.quote(attribute("name")) + " has no entry for the class " + Names.quote(jobClass));
    }

    /** Whether a parameter stands for no strategy at all. */
    boolean isNull() {
        return child("value")
                .filter(value -> "null".equals(value.text.toString().strip()))
                .isPresent();
    }

    String value() {
        return child("value")
                .orElseThrow(() -> new Refusal(this, Names.quote(attribute("name")) + " has no <value>"))
                .text
                .toString();
    }

    double number() {
        return parse(value(), attribute("name"));
    }

    double number(String key) {
        return parse(required(key), key);
    }

    /** Empty also for NaN and infinities, which JMT writes where it has no result. */
    OptionalDouble finite(String key) {
        String given = attribute(key).strip();
        return NUMBER.matcher(given).matches() && Double.isFinite(Double.parseDouble(given))
                ? OptionalDouble.of(Double.parseDouble(given))
                : OptionalDouble.empty();
    }

    int whole() {
        return toWhole(number(), attribute("name"));
    }

    int whole(String key) {
        return toWhole(number(key), key);
    }

    boolean flag() {
        return toFlag(value(), attribute("name"));
    }

    /** False when absent. */
    boolean flag(String key) {
        return has(key) && toFlag(attribute(key), key);
    }

    private double parse(String given, String what) {
        String number = given.strip();
        if (!NUMBER.matcher(number).matches() || !Double.isFinite(Double.parseDouble(number))) {
            throw new Refusal(this, Names.quote(what) + " must be a number, but is " + Names.quote(number));
        }
        return Double.parseDouble(number);
    }

    private int toWhole(double number, String what) {
        if (number != (int) number) {
            throw new Refusal(
                    this,
                    Names.quote(what) + " must be a whole number up to 2,147,483,647, but is " + Numbers.show(number));
        }
        return (int) number;
    }

    private boolean toFlag(String given, String what) {
        String word = Names.folded(given);
        if (!"true".equals(word) && !"false".equals(word)) {
            throw new Refusal(this, Names.quote(what) + " must be true or false, but is " + Names.quote(given));
        }
        return "true".equals(word);
    }
}
