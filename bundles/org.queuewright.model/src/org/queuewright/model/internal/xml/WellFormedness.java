package org.queuewright.model.internal.xml;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.queuewright.model.Limits;
import org.queuewright.model.internal.syntax.Numbers;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Lets the JDK's parser judge the XML, so that the reader after it can trust the text. Nothing is ever fetched. */
public final class WellFormedness extends DefaultHandler {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\\s*+<\\?xml\\s[^<>?]*+\\?>");

    private final SourceText source;
    private final DefaultHandler listener;
    private Locator locator;
    private int depth;
    private int elements;

    private WellFormedness(SourceText source, DefaultHandler listener) {
        this.listener = listener;
        this.source = source;
    }

    static void require(SourceText source) {
        require(source, "network", new DefaultHandler());
    }

    /** Also tells a listener of the elements and their text. The name of the root is for messages. */
    public static void require(SourceText source, String root, DefaultHandler listener) {
        String text = source.text();
        if (text.isBlank()) {
            throw source.refusal(0, "the file is empty");
        }
        // The declaration has done its job in decoding; blanking it forgives blank lines before it.
        Matcher declaration = DECLARATION.matcher(text);
        if (declaration.lookingAt()) {
            text = declaration.group().replaceAll("[^\r\n]", " ") + text.substring(declaration.end());
        }
        // The parser miscounts columns after a lone carriage return.
        text = text.replace("\r\n", "\n").replace('\r', '\n');
        try {
            parser().parse(new InputSource(new StringReader(text)), new WellFormedness(source, listener));
        } catch (SAXParseException e) {
            throw SourceText.refusal(
                    source.file(), Math.max(1, e.getLineNumber()), Math.max(1, e.getColumnNumber()), reword(e, root));
        } catch (SAXException | IOException e) {
            throw source.refusal(Math.max(0, source.text().indexOf("<!DOCTYPE")), reword(e, root));
        }
    }

    private static String reword(Exception e, String root) {
        String message = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
        if (message.contains("DOCTYPE") || !(e instanceof SAXParseException)) {
            return "a model file cannot have a DOCTYPE; remove it";
        }
        if (message.contains("Content is not allowed in prolog")) {
            return "this is not a model file: expected <" + root + ">, but found other text";
        }
        return "not well-formed XML: " + message + (message.contains("entity") ? " Write & as &amp;" : "");
    }

    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a feature", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
        listener.setDocumentLocator(documentLocator);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        within(++depth, Limits.ELEMENT_NESTING, "elements are nested deeper");
        within(++elements, Limits.ELEMENTS, "the file has more elements");
        listener.startElement(uri, localName, name, attributes);
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
        depth--;
        listener.endElement(uri, localName, name);
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
        listener.characters(characters, start, length);
    }

    private void within(int count, int limit, String what) {
        if (count > limit) {
            throw SourceText.refusal(
                    source.file(),
                    locator.getLineNumber(),
                    locator.getColumnNumber(),
                    what + " than the limit of " + Numbers.count(limit));
        }
    }
}
