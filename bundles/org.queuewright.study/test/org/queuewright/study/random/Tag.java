package org.queuewright.study.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An element of a model file in the making. */
final class Tag {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Tag> children = new ArrayList<>();

    Tag(String name) {
        this.name = name;
    }

    Tag add(String child) {
        children.add(new Tag(child));
        return children.get(children.size() - 1);
    }

    void remove(Tag child) {
        children.remove(child);
    }

    Tag set(String attribute, Object value) {
        attributes.put(attribute, value.toString());
        return this;
    }

    void unset(String attribute) {
        attributes.remove(attribute);
    }

    /** Empty if it is not set. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    List<Tag> all(String child) {
        return children.stream().filter(each -> each.name.equals(child)).toList();
    }

    String xml(String indent) {
        String start = attributes.entrySet().stream()
                .map(each -> " " + each.getKey() + "=\"" + each.getValue() + "\"")
                .collect(Collectors.joining("", indent + "<" + name, ""));
        return children.isEmpty()
                ? start + "/>\n"
                : children.stream()
                        .map(child -> child.xml(indent + "  "))
                        .collect(Collectors.joining("", start + ">\n", indent + "</" + name + ">\n"));
    }
}
