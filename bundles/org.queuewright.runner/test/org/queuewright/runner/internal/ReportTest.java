package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ReportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            call-centre | staffing | Delay probability at Agents against S; Loss probability at Agents against S; Utilization at Agents against S; Number present at Agents over time; Share of time at each number present at Agents; Servers: 20; Servers + waiting places: 23; Quality of service; Trend; Exact, steady state; Agents (S)
            priority-desks-slotted | slots | Waits at Desks; Queue of each class at Desks, at the end of every slot; The wait of every job, in replication 1; The queue at the end of every slot, in replication 1; Waiting time at Desks, by class
            post-office | opening | Queue at each station; Servers at work at each station; Number present at all nodes together; Line[6]; Convergence of the number present in the network
            assembly-line-random | shift | Parts in each bin; M3 → M4; Activity over time; Products finished so far; Convergence of the throughput of the network; The history of states, in replication 1
            """)
    void eachSystemHasItsPlots(String example, String experiment, String expected) throws Exception {
        String command = "run " + Invocation.EXAMPLES + example + ".qnet --replications 2 --experiment " + experiment;
        assertEquals(
                Invocation.qw(command).out(),
                Invocation.qw(command + " --report", page()).exits(0).out());
        List<String> texts = texts("h3", "text", "summary");
        for (String text : expected.split("; ")) {
            assertTrue(texts.contains(text), text);
        }
    }

    @Test
    void theTableOfSlotsFollowsAKnownTrace() throws Exception {
        // A job comes in every slot and takes two, so after slot n, n / 2 (rounded down) are waiting.
        Path model = Invocation.model(folder.resolve("slots.qnet"), "slot=\"1\"", """
                <source name="In" interarrival="const(value=1)"/>
                <station name="Desk"><server service="const(value=2)"/></station>
                <sink name="Out"/><link from="In" to="Desk"/><link from="Desk" to="Out"/>
                """);
        Invocation.qw("run --horizon 5 --replications 1", model, "--report", page())
                .exits(0);
        List<String> cells = texts("td");
        assertEquals("1 0 2 1 3 1 4 2 5 2", String.join(" ", cells.subList(cells.size() - 10, cells.size())));
    }

    @Test
    void namesStayText() throws Exception {
        String name = "</svg><script>a&\"'";
        Path model = folder.resolve("names.qnet");
        Files.writeString(model, """
                <network xmlns="urn:queuewright:model:1" name="@" description="@" timeUnit="@">
                  <parameter name="S" value="1" description="@"/>
                  <class name="@"/><class name="B"/>
                  <source name="In" class="@" interarrival="exp(rate=1)"/>
                  <source name="In B" class="B" interarrival="exp(rate=1)"/>
                  <station name="@"><server count="S" service="exp(rate=3)"/></station>
                  <sink name="Out"/><link from="In" to="@"/><link from="In B" to="@"/><link from="@" to="Out"/>
                  <experiment name="@" description="@" horizon="20"><sweep parameter="S" values="1, 2"/></experiment>
                </network>
                """.replace("@", "&lt;/svg>&lt;script>a&amp;&quot;'"));
        Invocation.qw("run --replications 2", model, "--report", page()).exits(0);
        assertEquals(List.of(), texts("script"));
        for (String tag : List.of("h1", "h3", "p", "dd", "td", "text")) {
            assertTrue(texts(tag).contains(name), tag);
        }
    }

    @Test
    void solveDrawsTheoryAlone() throws Exception {
        Invocation.qw("solve --sweep S=18..22", Invocation.CALL_CENTRE, "--report", page())
                .exits(0);
        assertTrue(texts("title").stream()
                .anyMatch(text -> text.startsWith("Agents (S): 20\nExact, steady state: 0.01783")));
        assertTrue(texts("h3").contains("Share of time at each number present at Agents"));
        assertFalse(texts("text").contains("Simulated"));
    }

    @Test
    void verifyShowsWhatFailed() throws Exception {
        Invocation.qw(
                        "verify --experiment promise --set S=15 --tolerance 0.2",
                        Invocation.CALL_CENTRE,
                        "--report",
                        page())
                .exits(1);
        assertTrue(texts("td").containsAll(List.of("fail", "lossProbability of Agents", "at most 0.02")));
        assertFalse(texts("th").contains("95% interval"));
        assertTrue(texts("p").stream().anyMatch(text -> text.startsWith("Drawn for S = 20")));
    }

    @Test
    void aBadPathIsRefusedBeforeTheWork() {
        assertEquals(
                "",
                Invocation.qw("run", Invocation.CALL_CENTRE, "--report", folder.resolve("no/page.html"))
                        .exits(2)
                        .tells("its folder does not exist")
                        .out());
        Invocation.qw("solve", Invocation.CALL_CENTRE, "--report", page(), "-o", page())
                .exits(2)
                .tells("two outputs have this name");
        assertFalse(Files.exists(page()));
    }

    @Test
    void withoutGraphicsThePageHasAllButThePlots() throws Exception {
        String output = java("--limit-modules=java.base,java.xml,java.logging", "--report", page().toString());
        assertTrue(output.contains("lossProbability") && output.contains("The report has no plots"), output);
        assertEquals(List.of(), texts("figure"));
        assertTrue(texts("td").contains("lossProbability"));
    }

    @Test
    void withoutAReportNothingThatDrawsIsLoaded() throws Exception {
        String classes = java("-verbose:class");
        assertTrue(classes.contains("org.queuewright.report.Format"));
        for (String part :
                List.of("org.jfree", "java.awt", "org.eclipse.elk", "queuewright.report.plot", "queuewright.diagram")) {
            assertFalse(classes.contains(part), part);
        }
    }

    private String java(String option, String... arguments) throws Exception {
        List<String> command = Jvm.command(option, Main.class, "run", Invocation.CALL_CENTRE, "--horizon", "1");
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    private Path page() {
        return folder.resolve("page.html");
    }

    private List<String> texts(String... tags) throws Exception {
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(page().toFile());
        List<String> texts = new ArrayList<>();
        for (String tag : tags) {
            NodeList nodes = document.getElementsByTagName(tag);
            IntStream.range(0, nodes.getLength())
                    .forEach(index -> texts.add(nodes.item(index).getTextContent()));
        }
        return texts;
    }
}
