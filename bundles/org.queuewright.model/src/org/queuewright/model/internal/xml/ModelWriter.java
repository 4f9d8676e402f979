package org.queuewright.model.internal.xml;

import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.QnetPackage;

/** Writes a network, copying the text it was read from wherever that still holds, and imitating it elsewhere. */
public final class ModelWriter {
    private final StringBuilder out = new StringBuilder();
    private final SourceText source;
    private final Encoding encoding;
    private final CharsetEncoder encoder;
    private final String lineEnd;
    private final String indentStep;
    private final String prefix;
    private final char quote;

    private ModelWriter(Origin root, boolean asciiOnly) {
        source = root == null ? null : root.source();
        encoding = root == null ? Encoding.DEFAULT : source.encoding();
        encoder = (asciiOnly ? StandardCharsets.US_ASCII : encoding.charset()).newEncoder();
        lineEnd = root == null ? "\n" : source.lineEnd();
        prefix = root == null ? "" : root.tag().prefix();
        String first =
                root == null || root.children().isEmpty() ? "" : root.gap(0).indent();
        indentStep = Gap.breaksLine(first) ? first.replaceAll("[\r\n]", "") : "  ";
        quote = root == null || root.tag().attributes().isEmpty()
                ? '"'
                : source.text().charAt(root.tag().tailStart() - 1);
    }

    public static SourceText write(Network network) {
        SourceText written = write(network, false);
        // New letters in a one-byte charset can by chance spell UTF-8; character references cannot.
        return written.encoding().readsBack(written.text()) ? written : write(network, true);
    }

    private static SourceText write(Network network, boolean asciiOnly) {
        Origin root = Origin.of(network);
        ModelWriter writer = new ModelWriter(root, asciiOnly);
        writer.out.append(
                root == null
                        ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                        : root.text(0, root.tag().start()));
        writer.element(network, writer.lineEnd);
        writer.out.append(root == null ? "\n" : root.source().text().substring(root.end()));
        return new SourceText(null, writer.out.toString(), writer.encoding);
    }

    /** The indent is the line break and the spaces before this element, or just spaces if it starts no line. */
    private void element(Element element, String indent) {
        // Text from another file may be in another encoding, so an element moved from there is written anew.
        Origin found = Origin.of(element);
        Origin origin = found != null && found.source() == source ? found : null;
        String name = origin == null
                ? prefix + Elements.tag(element.eClass())
                : origin.tag().name();
        out.append('<').append(name);
        if (origin == null && element instanceof Network) {
            attribute("xmlns", QnetPackage.eNS_URI);
        }
        attributes(element, origin);

        List<Element> children = Elements.children(element, Element.class);
        String inner = Gap.breaksLine(indent) ? indent + indentStep : indent;
        if (origin != null && (children.isEmpty() || !origin.tag().empty())) {
            out.append(origin.text(origin.tag().tailStart(), origin.tag().end()));
            content(element, origin, children, indent, inner);
            out.append(origin.text(origin.endTagStart(), origin.end()));
        } else if (children.isEmpty()) {
            out.append("/>");
        } else {
            out.append('>');
            children.forEach(child -> indented(child, inner));
            out.append(indent).append("</").append(name).append('>');
        }
    }

    private void indented(Element element, String indent) {
        out.append(indent);
        element(element, indent);
    }

    private void attributes(Element element, Origin origin) {
        for (Tag.Attribute old :
                origin == null ? List.<Tag.Attribute>of() : origin.tag().attributes()) {
            EAttribute feature = ModelReader.feature(element.eClass(), old.name());
            String value = feature == null ? old.value() : (String) element.eGet(feature);
            if (old.value().equals(value)) {
                out.append(origin.text(old.start(), old.end()));
            } else if (value != null) {
                char oldQuote = source.text().charAt(old.end() - 1);
                out.append(origin.text(old.start(), old.valueStart()));
                out.append(Escapes.write(value, oldQuote, encoder)).append(oldQuote);
            }
        }
        for (EAttribute feature : Elements.attributes(element.eClass())) {
            String name = Elements.name(feature);
            if (element.eGet(feature) instanceof String value
                    && (origin == null || origin.tag().attribute(name) == null)) {
                attribute(name, value);
            }
        }
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append('=').append(quote);
        out.append(Escapes.write(value, quote, encoder)).append(quote);
    }

    /** Writes the present children between the comments and blank lines that lay around the original ones. */
    private void content(Element parent, Origin origin, List<Element> children, String indent, String inner) {
        List<Origin.Child> old = origin.children();
        Map<Element, Integer> unwritten = new IdentityHashMap<>(old.size());
        for (int i = 0; i < old.size(); i++) {
            unwritten.put(old.get(i).element(), i);
        }
        out.append(origin.gap(0).remark());
        String neighbourIndent = old.isEmpty() ? inner : origin.gap(0).indent();
        int passed = 0;
        for (Element child : children) {
            passed = passRemoved(parent, origin, unwritten, passed);
            Integer index = unwritten.remove(child);
            if (index != null) {
                Gap gap = origin.gap(index);
                out.append(gap.body());
                neighbourIndent = gap.indent();
            }
            indented(child, neighbourIndent);
            out.append(index == null ? "" : origin.gap(index + 1).remark());
        }
        passRemoved(parent, origin, unwritten, passed);
        Gap last = origin.gap(old.size());
        boolean opened = old.isEmpty() && !children.isEmpty() && !Gap.breaksLine(last.indent());
        out.append(last.body()).append(opened ? indent : last.indent());
    }

    /** Writes what stood before removed children, up to the next original child that is still to be written. */
    private int passRemoved(Element parent, Origin origin, Map<Element, Integer> unwritten, int from) {
        int index = from;
        for (; index < origin.children().size(); index++) {
            Element old = origin.children().get(index).element();
            if (old.eContainer() != parent) {
                out.append(origin.gap(index).body());
            } else if (unwritten.containsKey(old)) {
                break;
            }
        }
        return index;
    }
}
