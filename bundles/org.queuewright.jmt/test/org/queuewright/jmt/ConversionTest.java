package org.queuewright.jmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.jmt.Jmt.NONE;
import static org.queuewright.jmt.Jmt.RANDOM;
import static org.queuewright.jmt.Jmt.array;
import static org.queuewright.jmt.Jmt.exp;
import static org.queuewright.jmt.Jmt.section;
import static org.queuewright.jmt.Jmt.setting;
import static org.queuewright.jmt.Jmt.strategy;
import static org.queuewright.jmt.Jmt.value;
import static org.queuewright.jmt.Jmt.values;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;
import org.queuewright.model.Problem;
import org.queuewright.model.QnetResource;

/** Each construct of JMT against what it means there. */
class ConversionTest {
    @TempDir
    Path folder;

    @Test
    void aSizeCountsTheJobsInService() throws IOException {
        Jmt jmt = Jmt.line();
        assertHas(
                jmt.node("Q", jmt.buffer(5, "drop", "TailStrategy"), jmt.server(2, exp(1)), jmt.routes(RANDOM)),
                "<queue capacity='3'/> <server count='2'");
        jmt = Jmt.line();
        assertHas(
                jmt.node(
                        "Q",
                        jmt.buffer(5, "drop", "TailStrategy"),
                        section("Delay", jmt.times(exp(1))),
                        jmt.routes(RANDOM)),
                "<queue capacity='0'/> <server count='5'");
        jmt = Jmt.line();
        assertHas(
                jmt.node(
                        "Q", jmt.buffer(5, "waiting queue", "TailStrategy"), jmt.server(2, exp(1)), jmt.routes(RANDOM)),
                "name='Q'> <server count='2'");
    }

    @Test
    void theLargestPriorityIsServedFirst() throws IOException {
        Jmt jmt = new Jmt()
                .open("A", 0)
                .open("B", 7)
                .source("In", exp(1))
                .sink("Out")
                .path("In", "Q", "Out");
        assertHas(
                jmt.node(
                        "Q",
                        jmt.buffer(-1, "drop", "LCFSPRStrategyPriority"),
                        jmt.server(1, exp(3)),
                        jmt.routes(RANDOM)),
                "<class name='A' priority='2'/> <class name='B' priority='1'/>",
                "<source name='In (B)' class='B'",
                "<queue discipline='priority' within='lcfs' preemption='resume'/>");
    }

    @Test
    void sharingKeepsItsWeights() throws IOException {
        Jmt jmt = new Jmt()
                .open("A", 0)
                .open("B", 0)
                .source("In", exp(1))
                .sink("Out")
                .path("In", "Q", "Out");
        assertHas(
                jmt.node(
                        "Q",
                        jmt.buffer(),
                        section(
                                "PSServer",
                                setting("maxJobs", 1),
                                jmt.times(exp(3)),
                                jmt.byClass("PSStrategy", "PSStrategy", strategy("DPSStrategy")),
                                jmt.byClass("Double", "serviceWeights", value(1), value(4))),
                        jmt.routes(RANDOM)),
                "<queue discipline='dps'/> <classQueue class='B' weight='4'/>");
    }

    @Test
    void typesOfServerBecomeGroups() throws IOException {
        assertHas(
                twoTypes("Order (Assign according to order below)"),
                "<server count='1'> <service class='A' time='exp(rate=1)'/> </server> <server count='2'> <service class='A' time='exp(rate=3)'/> <service class='B' time='exp(rate=4)'/>");
        assertTrue(
                assertThrows(InvalidModelException.class, () -> twoTypes("ALIS").read(folder))
                        .getMessage()
                        .endsWith("a choice among server types by 'ALIS' is not supported"));
    }

    @Test
    void balkingCountsOnlyTheJobsThatWait() throws IOException {
        Jmt jmt = Jmt.line();
        String ranges = strategy(
                "LoadDependentStrategy",
                array(strategy("LDParameter", value(2), strategy("Exponential"), values(1), value(0.5))));
        assertHas(
                jmt.node(
                        "Q",
                        jmt.buffer(
                                -1,
                                "drop",
                                "TailStrategy",
                                jmt.byClass("Impatience", "Impatience", strategy("Balking", ranges, value(false)))),
                        jmt.server(3, exp(1)),
                        jmt.routes(RANDOM)),
                "<balk from='5' probability='0.5'/>");
    }

    @Test
    void closedJobsKeepAwayFromSinksAndStartWhereTheyWerePlaced() throws IOException {
        assertHas(
                new Jmt()
                        .open("A", 0)
                        .closed("C", 5, "D")
                        .source("In", exp(1), NONE)
                        .queue("Q", exp(9))
                        .delay("D", exp(1))
                        .sink("Out")
                        .path("In", "Q", "D", "Q", "Out")
                        .add(
                                "<preload><stationPopulations stationName='D'><classPopulation refClass='C' population='3'/></stationPopulations>"
                                        + "<stationPopulations stationName='Q'><classPopulation refClass='C' population='2'/></stationPopulations></preload>"),
                "<class name='C' population='5' start='D'/>",
                "<initial class='C' jobs='2'/>",
                "<link from='Q' to='D'/> <link from='Q' to='Out' class='A'/>");
    }

    @Test
    void aClassSwitchMultipliesItsProbabilitiesWithThoseOfTheRoute() throws IOException {
        Jmt jmt = switching(RANDOM, strategy("EmpiricalStrategy", array(values("X", 0.9), values("Y", 0.1))));
        assertHas(
                jmt,
                "<link from='S' to='X' probability='0.125'/> <link from='S' to='Y' probability='0.125'/>",
                "<link from='S' to='X' probability='0.675' becomes='B'/> <link from='S' to='Y' probability='0.075' becomes='B'/>");
        assertHas(
                switching(RANDOM, strategy("ShortestQueueLengthRoutingStrategy")),
                "<link from='S' to='S (routing)' probability='0.75' becomes='B'/>",
                "<route class='B' routing='shortestQueue' ties='random'/>");
    }

    @Test
    void eachClassHasItsOwnTurnInARoundRobin() throws IOException {
        assertHas(
                branching(strategy("RoundRobinStrategy")),
                "<route class='A' routing='roundRobin'/> <route class='B' routing='roundRobin'/>");
        assertHas(
                branching(strategy("PowerOfKRoutingStrategy", value(2), value(false))),
                "<router name='R' routing='shortestQueue' ties='random' choices='2'/>");
        assertHas(
                branching(
                        strategy("WeightedRoundRobinStrategy", array(values("X", 3), values("Y", 1), values("Z", 0)))),
                "<link from='R' to='X' weight='3'/> <link from='R' to='Y' weight='1'/> <link from='X'");
    }

    @Test
    void fastestServiceIsAsJmtHadItWhenItStoredTheResults() throws IOException {
        String text = new Jmt()
                .open("A", 0)
                .source("In", exp(1))
                .sink("Out")
                .path("In", "Q")
                .router("Q", strategy("FastestServiceRoutingStrategy"))
                .queue("Slow", exp(2))
                .queue("Quick", exp(3))
                .path("Q", "Slow", "Out")
                .path("Q", "Quick", "Out")
                .after("<results><measure/></results>")
                .text();
        for (int year : List.of(2016, 2024)) {
            Path file = Files.writeString(
                    folder.resolve("model.jsimg"),
                    text.replace("<archive>", "<archive timestamp='Mon May 02 10:00:00 CEST " + year + "'>"));
            String converted = QnetResource.text(JmtFile.read(file).model().network());
            assertEquals(year == 2024, converted.contains("fastestService"));
            assertEquals(year == 2016, converted.contains("to=\"Slow\" probability=\"0\""));
        }
    }

    @Test
    void whatJmtHoldsUpBeforeABlockingQueueGetsAPlace() throws IOException {
        Jmt jmt = Jmt.line();
        assertHas(
                jmt.node("Q", jmt.buffer(2, "BAS blocking", "TailStrategy"), jmt.server(1, exp(1)), jmt.routes(RANDOM)),
                "<station name='In (sending)'> <queue capacity='0' whenFull='block'/> <server service='const(value=0)'/>",
                "<link from='In' to='In (sending)'/> <link from='In (sending)' to='Q'/>");
    }

    @Test
    void aRegionCountsWeights() throws IOException {
        assertHas(
                new Jmt()
                        .open("A", 0)
                        .open("B", 0)
                        .source("In", exp(1))
                        .queue("Q", exp(3))
                        .sink("Out")
                        .path("In", "Q", "Out")
                        .add("""
                        <blockingRegion name='Q'><regionNode nodeName='Q'/><globalConstraint maxJobs='10'/><globalMemoryConstraint maxMemory='-1'/>
                        <classConstraint jobClass='B' maxJobsPerClass='7'/><classWeight jobClass='B' weight='2'/>
                        <dropRules jobClass='A' dropThisClass='true'/></blockingRegion>"""),
                "<region name='Q (2)' capacity='10'> <member node='Q'/> <limit class='B' capacity='3' whenFull='wait' size='2'/>");
    }

    @Test
    void forksLoadsAndResults() throws IOException {
        assertHas(
                Jmt.everything(),
                "to='Left' probability='0.5' tasks='empirical(values=[1, 2, 2, 2])'/>",
                "<join name='Meet' quorum='2'/>",
                "<service class='B' from='2' time='exp(mean=0.5)'/>",
                "<service class='B' from='3' time='erlang(k=2, mean=0.25)'/>",
                "<classQueue class='A' patience='exp(rate=1)'/>",
                "<sweep parameter='Population' values='3, 4'/>",
                "value='0.4' tolerance='0.03' halfWidth='0.01' where='Population=3'",
                "value='0.5' tolerance='0.1' halfWidth='0.05' where='Population=4'");
    }

    @Test
    void aResultIsKnownByItsNameAndTheLastSampleCounts() throws IOException {
        Jmt jmt = Jmt.line()
                .delay("Q", exp(1))
                .add("<measure name='first' type='Utilization'/>")
                .after("""
                <results>
                <measure name='first' type='99' referenceStation='Q' finalValue='1.02' state='1' precision='0.05'>
                <sample meanValue='3' lowerBound='2' upperBound='4'/><sample meanValue='1.02' lowerBound='1' upperBound='1.04'/></measure>
                <measure name='Q_A_Queue Length' referenceStation='Q' referenceClass='A' finalValue='0.9' state='2'><sample meanValue='0.9'/></measure>
                <measure name='System Power' finalValue='1' state='1'/>
                </results>""");
        assertHas(
                jmt,
                "<experiment name='jmt'> <expect node='Q' measure='numberPresent' value='1.02' tolerance='0.05' halfWidth='0.02'/> </experiment>");
        assertEquals(
                List.of(
                        "JMT's result 'Q_A_Queue Length' is not compared: JMT did not reach its precision, and gave no interval",
                        "JMT's result 'System Power' is not compared: there is no such measure here"),
                jmt.read(folder).warnings().stream().map(Problem::message).toList());
    }

    @Test
    void whatIfAnalysesHaveJmtsSteps() throws IOException {
        assertEquals(
                List.of(1.0, 1.5, 2.0),
                steps(Jmt.line()
                        .queue("Q", exp(9))
                        .whatIf("ArrivalRate", "Is single class=true", "Class=A", "To=2", "Steps=3")
                        .read(folder)));
        assertEquals(
                List.of(6.0, 9.0, 12.0),
                steps(twoClosed()
                        .whatIf("NumberOfCustomer", "Is single class=false", "To=13", "Steps=3")
                        .read(folder)));
        assertHas(
                twoClosed().whatIf("PopulationMix", "Class=B", "From=0", "To=1", "Steps=4"),
                "<class name='A' population='6 - Population'",
                "values='0..6 step 2'");
        Jmt jmt = Jmt.line();
        assertHas(
                jmt.node("Q", jmt.buffer(9, "drop", "TailStrategy"), jmt.server(1, exp(1)), jmt.routes(RANDOM))
                        .whatIf("NumberOfServers", "Station=Q", "From=1", "To=3", "Steps=10"),
                "<queue capacity='9 - Servers'/> <server count='Servers'",
                "values='1..3'");
    }

    @Test
    void anyEncodingIsRead() throws IOException {
        String text = Jmt.line().queue("Q", exp(2)).text().replace("'Q'", "'Caffè'");
        for (String encoding : List.of("ISO-8859-1", "UTF-8", "UTF-16", "IBM850")) {
            Path file = Files.writeString(
                    folder.resolve("model.jsimw"),
                    "<?xml version='1.0' encoding='" + encoding + "'?>" + text,
                    Charset.forName(encoding));
            assertTrue(QnetResource.text(JmtFile.read(file).model().network()).contains("Caffè"), encoding);
        }
    }

    private static Jmt twoTypes(String policy) {
        Jmt jmt = new Jmt()
                .open("A", 0)
                .open("B", 0)
                .source("In", exp(1))
                .sink("Out")
                .path("In", "Q", "Out");
        return jmt.node(
                "Q",
                jmt.buffer(),
                section(
                        "Server",
                        setting("maxJobs", 3),
                        strategy("ServiceStrategy", exp(1), exp(2), exp(3), exp(4)),
                        strategy(
                                "advancedFeatures",
                                strategy("serversPerServerType", value(1), value(2)),
                                strategy("serverCompatibilities", values(true, false), values(true, true)),
                                setting("schedulingPolicy", policy),
                                strategy("NoVacationStrategy"))),
                jmt.routes(RANDOM));
    }

    private static Jmt twoClosed() {
        return new Jmt()
                .closed("A", 2, "D")
                .closed("B", 4, "D")
                .delay("D", exp(1))
                .queue("Q", exp(2))
                .path("D", "Q", "D");
    }

    private static Jmt switching(String... routes) {
        Jmt jmt = new Jmt().open("A", 0).open("B", 0).source("In", exp(1), NONE);
        return jmt.node(
                        "S",
                        jmt.buffer(),
                        section(
                                "ClassSwitch",
                                jmt.byClass("Object", "matrix", jmt.byClass("Float", "row", value(0.25), value(0.75)))),
                        jmt.routes(routes))
                .queue("X", exp(2))
                .queue("Y", exp(2))
                .sink("Out")
                .path("In", "S", "X", "Out")
                .path("S", "Y", "Out");
    }

    private static Jmt branching(String strategy) {
        Jmt jmt = new Jmt()
                .open("A", 0)
                .open("B", 0)
                .source("In", exp(1))
                .router("R", strategy)
                .sink("Out")
                .path("In", "R");
        List.of("X", "Y", "Z").forEach(name -> jmt.queue(name, exp(2)).path("R", name, "Out"));
        return jmt;
    }

    private static List<Double> steps(ModelFile model) {
        return model.experiments().get(0).sweeps().get(0).values();
    }

    private void assertHas(Jmt jmt, String... parts) throws IOException {
        String text = QnetResource.text(jmt.read(folder).network());
        for (String part : parts) {
            assertTrue(
                    text.replace('"', '\'').replaceAll("\\s+", " ").contains(part),
                    () -> "No " + part + " in:\n" + text);
        }
    }
}
