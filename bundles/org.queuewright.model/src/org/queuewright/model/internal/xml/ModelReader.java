package org.queuewright.model.internal.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.queuewright.model.Elements;
import org.queuewright.model.Problem;
import org.queuewright.model.Problem.Severity;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.QnetPackage;

/** Reads text into elements, leaving on each its {@link Origin}. What the metamodel does not know is reported. */
public final class ModelReader {
    private static final String NAMESPACE_STEM = "urn:queuewright:model:";
    private static final Map<String, EClass> KINDS =
            Elements.kinds().stream().collect(Collectors.toMap(Elements::tag, kind -> kind));

    private final SourceText source;
    private final String text;
    private final Problems problems;
    private String prefix = "";
    private int position;

    /** A network as read, with the problems of its XML. */
    public record Document(SourceText source, Network network, List<Problem> problems) {}

    private ModelReader(SourceText source) {
        this.source = source;
        text = source.text();
        problems = new Problems(source);
    }

    /** Throws InvalidModelException unless the text is well-formed and holds a network of a known version. */
    public static Document read(SourceText source) {
        WellFormedness.require(source);
        return new ModelReader(source).document();
    }

    private Document document() {
        skipToTag(null);
        Tag root = Tag.read(text, position);
        prefix = root.prefix();
        Tag.Attribute namespace = root.attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix.replace(":", ""));
        if (namespace != null) {
            requireKnown(namespace);
        }
        if (!root.name().equals(prefix + "network")) {
            throw source.refusal(
                    root.start(), "this is not a model file: expected <network>, but found <" + root.name() + ">");
        }
        Network network = (Network) element(root, QnetPackage.Literals.NETWORK);
        if (source.encoding().doubt() != null) {
            problems.add(source.problem(Severity.WARNING, 0, source.encoding().doubt(), network, null));
        }
        return new Document(source, network, problems.list());
    }

    private void requireKnown(Tag.Attribute namespace) {
        String uri = namespace.value().strip();
        if (uri.isEmpty() || uri.equalsIgnoreCase(QnetPackage.eNS_URI)) {
            return;
        }
        throw source.refusal(
                namespace.nameStart(),
                uri.matches(NAMESPACE_STEM + "[1-9][\\d.]{0,8}")
                        ? "the file is in format version " + uri.substring(NAMESPACE_STEM.length())
                                + ", and this Queuewright reads only version 1; use a newer Queuewright"
                        : "unknown namespace " + Names.quote(uri) + "; a model file has '" + QnetPackage.eNS_URI + "'");
    }

    private Element element(Tag tag, EClass kind) {
        Element element = (Element) EcoreUtil.create(kind);
        tag.attributes().forEach(attribute -> set(element, attribute));
        List<Origin.Child> children = new ArrayList<>();
        position = tag.end();
        while (!tag.empty() && skipToTag(element)) {
            Tag childTag = Tag.read(text, position);
            EClass childKind = childKind(element, childTag);
            if (childKind == null) {
                skipElement(childTag);
            } else {
                Element child = element(childTag, childKind);
                Elements.childList(element).addUnique(child);
                children.add(new Origin.Child(child, childTag.start(), position));
            }
        }
        int endTagStart = position;
        if (!tag.empty()) {
            skipPast(">");
        }
        element.eAdapters().add(new Origin(source, tag, children, endTagStart, position));
        return element;
    }

    private void set(Element element, Tag.Attribute attribute) {
        String name = attribute.name();
        EAttribute feature = feature(element.eClass(), name);
        if (feature != null) {
            element.eSet(feature, attribute.value());
        } else if ("xmlns".equals(name)) {
            requireKnown(attribute);
        } else if (!name.matches("xmlns:.*|xsi:(schemaLocation|noNamespaceSchemaLocation)")) {
            error(attribute.nameStart(), element, Misplaced.attribute(name, element.eClass(), problems));
        }
    }

    /** The feature behind an attribute's name, or null. */
    static EAttribute feature(EClass kind, String name) {
        for (EAttribute attribute : Elements.attributes(kind)) {
            if (Elements.name(attribute).equals(name)) {
                return attribute;
            }
        }
        return null;
    }

    static boolean holds(EClass parent, EClass child) {
        EReference containment = Elements.containment(parent);
        return containment != null && containment.getEReferenceType().isSuperTypeOf(child);
    }

    private EClass childKind(Element parent, Tag tag) {
        String name = tag.name().startsWith(prefix) ? tag.name().substring(prefix.length()) : tag.name();
        EClass kind = KINDS.get(name);
        if (kind != null && holds(parent.eClass(), kind)) {
            return kind;
        }
        error(tag.start(), parent, Misplaced.element(name, kind, parent.eClass(), problems));
        return null;
    }

    /** Moves to the next tag, and tells whether it is a start tag. Text on the way is an error of the owner, if any. */
    private boolean skipToTag(Element owner) {
        while (true) {
            position = Tag.skipSpace(text, position);
            int start = position;
            if (text.startsWith("<!--", start)) {
                position += "<!--".length();
                skipPast("-->");
            } else if (text.startsWith("<?", start)) {
                skipPast("?>");
            } else if (text.charAt(start) == '<' && !text.startsWith("<![", start)) {
                return !text.startsWith("</", start);
            } else {
                position = text.startsWith("<![", start) ? text.indexOf("]]>", start) + 3 : text.indexOf('<', start);
                String stray = Names.normal(text.substring(start, position));
                if (owner != null && !stray.isEmpty()) {
                    String advice = "; values go in attributes, and notes in 'description' or a comment";
                    error(start, owner, "stray text " + Names.quote(stray) + advice);
                }
            }
        }
    }

    private void skipElement(Tag tag) {
        position = tag.end();
        if (!tag.empty()) {
            while (skipToTag(null)) {
                skipElement(Tag.read(text, position));
            }
            skipPast(">");
        }
    }

    private void skipPast(String end) {
        position = text.indexOf(end, position) + end.length();
    }

    private void error(int offset, Element element, String message) {
        problems.add(source.problem(Severity.ERROR, offset, message, element, null));
    }
}
