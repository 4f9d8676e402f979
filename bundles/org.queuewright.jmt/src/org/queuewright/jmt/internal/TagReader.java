package org.queuewright.jmt.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuewright.model.internal.xml.SourceText;
import org.queuewright.model.internal.xml.WellFormedness;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a file into tags, with the encodings, limits and refusal of DTDs that our own files have. */
public final class TagReader extends DefaultHandler {
    private final Tag document = new Tag("", Map.of(), 1, 1);
    private final Deque<Tag> open = new ArrayDeque<>(List.of(document));
    private Locator locator;

    private TagReader() {}

    /** The root element. */
    public static Tag read(Path file) {
        TagReader reader = new TagReader();
        WellFormedness.require(SourceText.read(file), "archive", reader);
        return reader.document.children().get(0);
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), attributes.getValue(i));
        }
        // The parser stands at the end of the tag, and knows nothing of its start.
        Tag tag = new Tag(name, values, locator.getLineNumber(), 1);
        open.element().add(tag);
        open.push(tag);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().append(characters, start, length);
    }
}
