package org.queuewright.jmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.jmt.Jmt.NONE;
import static org.queuewright.jmt.Jmt.RANDOM;
import static org.queuewright.jmt.Jmt.exp;
import static org.queuewright.jmt.Jmt.section;
import static org.queuewright.jmt.Jmt.setting;
import static org.queuewright.jmt.Jmt.strategy;
import static org.queuewright.jmt.Jmt.time;
import static org.queuewright.jmt.Jmt.value;
import static org.queuewright.jmt.Jmt.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.Problem;

/** What cannot be imported is named, node by node. */
class RefusalTest {
    @TempDir
    Path folder;

    @Test
    void everyNodeAndFeatureIsNamedAtOnce() throws IOException {
        Jmt jmt = Jmt.line();
        jmt.node(
                        "Q",
                        jmt.buffer(4, "retrial", "EDFStrategy"),
                        section(
                                "Server",
                                setting("maxJobs", 1),
                                jmt.times(time("Burst", values(1))),
                                jmt.byClass("Integer", "classParallelism", value(2)),
                                setting("warmth", 3)),
                        jmt.routes(strategy("OracleStrategy")))
                .node("P", section("Storage"), section("ServiceTunnel"), section("Linkage"))
                .node("T", section("Enabling"), section("Timing"), section("Firing"))
                .node("C", jmt.buffer(), section("Cache"), jmt.routes(RANDOM));
        assertEquals(
                Set.of(
                        "queue 'Q': the drop rule 'retrial' is not supported",
                        "queue 'Q': the discipline 'EDFStrategy' is not supported",
                        "queue 'Q': the distribution 'Burst' is not supported",
                        "queue 'Q': a job that needs several servers at once is not supported",
                        "queue 'Q': the parameter 'warmth' is not supported",
                        "queue 'Q': the routing 'OracleStrategy' is not supported",
                        "node 'P': a Petri-net place is not supported",
                        "node 'T': a Petri-net transition is not supported",
                        "node 'C': a cache is not supported"),
                Set.copyOf(refusals(jmt.write(folder)).stream()
                        .map(Problem::message)
                        .toList()));
    }

    @Test
    void whatNoJobMeetsIsNotRefused() throws IOException {
        Jmt jmt = new Jmt()
                .open("A", 0)
                .open("B", 0)
                .source("In", exp(1), NONE)
                .sink("Out")
                .path("In", "Q", "Out");
        jmt.node(
                "Q",
                jmt.buffer(-1, "retrial", "TailStrategy"),
                jmt.server(1, exp(2), time("Burst", values(1))),
                jmt.routes(RANDOM, strategy("DisabledRoutingStrategy")));
        assertEquals(
                List.of("there are never any jobs of class 'B'"),
                jmt.read(folder).warnings().stream().map(Problem::message).toList());
    }

    @Test
    void jobsThatWouldBeStuckAreRefused() throws IOException {
        assertRefused(
                Jmt.line().router("Q", strategy("DisabledRoutingStrategy")).write(folder),
                "router 'Q': jobs of class 'A' come here, but their routing is disabled");
    }

    @Test
    void aMissingTraceIsNamedWithThePlacesTried() throws IOException {
        assertRefused(
                Jmt.line()
                        .queue("Q", time("Replayer", values("data/times.txt")))
                        .write(folder),
                "queue 'Q': the trace file 'data/times.txt' is missing; it was looked for as "
                        + folder.resolve("data/times.txt") + " and " + folder.resolve("times.txt"));
    }

    @Test
    void anErrorOfTheConvertedModelHasItsLineInTheJmtFile() throws IOException {
        Path file = Jmt.line().queue("Q", exp(-1)).write(folder);
        Problem problem = refusals(file).get(0);
        assertEquals(file, problem.file());
        assertEquals("<node name='Q'>", Files.readAllLines(file).get(problem.line() - 1));
    }

    @Test
    void noDtdOrEntityIsLoaded() throws IOException {
        Path name = Files.writeString(folder.resolve("name.txt"), "A");
        String text = Jmt.line().queue("Q", exp(2)).text().replace(">A<", ">&name;<");
        assertRefused(
                Files.writeString(
                        folder.resolve("model.jsimg"),
                        "<!DOCTYPE archive [<!ENTITY name SYSTEM '" + name.toUri() + "'>]>" + text),
                "cannot have a DOCTYPE");
    }

    @Test
    void otherFilesAreToldApart() throws IOException {
        assertRefused(Files.writeString(folder.resolve("a.jsimg"), "<model/>"), "open a JMVA model in JSIM");
        assertRefused(Files.writeString(folder.resolve("b.jsimg"), "hello"), "expected <archive>");
        assertRefused(folder.resolve("c.jsimg"), "no such file");
    }

    private static List<Problem> refusals(Path file) {
        return assertThrows(InvalidModelException.class, () -> JmtFile.read(file))
                .problems();
    }

    private static void assertRefused(Path file, String part) {
        List<Problem> problems = refusals(file);
        assertEquals(1, problems.size(), problems::toString);
        assertTrue(problems.get(0).message().contains(part), problems::toString);
    }
}
