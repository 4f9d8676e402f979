package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.report.Style;
import org.w3c.dom.Document;

/** A model from someone else fetches nothing, and its names stay text. */
class ForeignFilesTest {

    private static final List<String> REFERENCES = List.of(
            "<!DOCTYPE ROOT SYSTEM 'URL'><ROOT/>",
            "<!DOCTYPE ROOT [<!ENTITY e SYSTEM 'URL'>]><ROOT>&e;</ROOT>",
            "<!DOCTYPE ROOT [<!ENTITY % e SYSTEM 'URL'>%e;]><ROOT/>",
            "<?xml-stylesheet href='URL'?><ROOT xmlns='URL'/>",
            "<ROOT xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:o='URL' xsi:schemaLocation='URL URL' xsi:noNamespaceSchemaLocation='URL'><sink xsi:type='o:Sink'/></ROOT>",
            "<ROOT xmlns:xi='http://www.w3.org/2001/XInclude'><xi:include href='URL'/></ROOT>",
            "<ROOT><station href='URL#//S'/><link from='URL#In'><to href='URL#S'/></link></ROOT>",
            "<ROOT><source name='In' interarrival='trace(file=\"URL\")'/></ROOT>");

    @TempDir
    Path folder;

    @Test
    void noReferenceIsFollowed() throws Exception {
        AtomicInteger calls = new AtomicInteger();
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            new Thread(() -> count(server, calls)).start();
            for (String reference : REFERENCES) {
                String text = reference.replace("URL", "http://127.0.0.1:" + server.getLocalPort() + "/x");
                Invocation.qw("check", Files.writeString(folder.resolve("a.qnet"), text.replace("ROOT", "network")))
                        .exits(2);
                Invocation.qw("check", Files.writeString(folder.resolve("a.jsimg"), text.replace("ROOT", "archive")))
                        .exits(2);
            }
            assertEquals(0, calls.get());
            try (Socket own = new Socket(server.getInetAddress(), server.getLocalPort())) {
                assertEquals(-1, own.getInputStream().read());
                assertEquals(1, calls.get());
            }
        }
    }

    private static void count(ServerSocket server, AtomicInteger calls) {
        try {
            while (true) {
                Socket caller = server.accept();
                calls.incrementAndGet();
                caller.close();
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    @Test
    void aNameIsTextInJunitXmlAndNoFormulaInAnyCsv() throws Exception {
        Path model = Invocation.model(folder.resolve("names.qnet"), "", """
                <class name="#"/>
                <source name="In" interarrival="exp(rate=1)"/><link from="In" to="#"/>
                <station name="#"><server service="exp(rate=2)"/></station><sink name="Out"/><link from="#" to="Out"/>
                <experiment name="#" horizon="5" replications="2"/>
                """.replace("#", "=1+1]]>&lt;b/>"));
        Path junit = folder.resolve("junit.xml");
        Invocation.qw("verify --tolerance 0.5", model, "--junit", junit).exits(0);
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
        assertEquals(0, document.getElementsByTagName("b").getLength());
        String suite = document.getElementsByTagName("testsuite")
                .item(0)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue();
        assertTrue(suite.endsWith("=1+1]]><b/>"), suite);

        Path csv = folder.resolve("out.csv");
        for (String option : List.of("-o", "--jobs", "--history", "--trace 3 --trace-file")) {
            Invocation.qw("run " + option, csv, model).exits(0);
            String text = Files.readString(csv);
            assertTrue(text.contains("'=1+1"), option);
            assertFalse(text.contains(",=") || text.contains(",\"=") || text.contains("\n="), option);
        }
    }

    @Test
    void aTerminalGetsColourAndNoOtherOrders() throws IOException {
        StringWriter shown = new StringWriter();
        try (Writer terminal = new HarmlessWriter(shown)) {
            terminal.write(Style.COLOUR.bad("é") + "\033]0;title\007\033[2J\233A\u202Ex\n");
        }
        assertEquals(Style.COLOUR.bad("é") + "?]0;title??[2J?A?x\n", shown.toString());
    }
}
