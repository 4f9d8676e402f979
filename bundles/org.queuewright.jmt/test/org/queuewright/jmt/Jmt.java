package org.queuewright.jmt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.model.ModelFile;

/** Writes small models in JMT's format. Every node says the same for each class, unless it is given one text for each. */
final class Jmt {
    static final String RANDOM = strategy("RandomStrategy");
    static final String NONE =
            "<subParameter classPath='ServiceTimeStrategy' name='none'><value>null</value></subParameter>";

    private final List<String> classes = new ArrayList<>();
    private final StringBuilder sim = new StringBuilder();
    private final StringBuilder rest = new StringBuilder();

    /** The open class A, from the source In through a node Q, which is still to be added, to the sink Out. */
    static Jmt line() {
        return new Jmt().open("A", 0).source("In", exp(1)).sink("Out").path("In", "Q", "Out");
    }

    static String strategy(String type, String... parts) {
        return "<subParameter classPath='jmt.engine." + type + "' name='" + type + "'>" + String.join("", parts)
                + "</subParameter>";
    }

    static String value(Object value) {
        return "<subParameter classPath='java.lang.Object' name='argument'><value>" + value + "</value></subParameter>";
    }

    static String values(Object... values) {
        return strategy("Entry", Arrays.stream(values).map(Jmt::value).toArray(String[]::new));
    }

    static String array(String... parts) {
        return strategy("Array", parts);
    }

    static String time(String distribution, String arguments) {
        return strategy("ServiceTimeStrategy", strategy(distribution), arguments);
    }

    static String exp(double rate) {
        return time("Exponential", values(rate));
    }

    static String setting(String name, Object value) {
        return "<parameter classPath='java.lang.Object' name='" + name + "'><value>" + value + "</value></parameter>\n";
    }

    static String section(String type, String... parameters) {
        return "<section className='" + type + "'>\n" + String.join("", parameters) + "</section>\n";
    }

    Jmt open(String name, int priority) {
        classes.add(name);
        return add("<userClass name='" + name + "' type='open' priority='" + priority + "' referenceSource='In'/>");
    }

    Jmt closed(String name, int jobs, String reference) {
        classes.add(name);
        return add("<userClass name='" + name + "' type='closed' customers='" + jobs + "' referenceSource='" + reference
                + "'/>");
    }

    String byClass(String type, String name, String... each) {
        return IntStream.range(0, classes.size())
                .mapToObj(
                        i -> "<refClass>" + classes.get(i) + "</refClass>" + each[Math.min(i, each.length - 1)] + "\n")
                .collect(Collectors.joining(
                        "",
                        "<parameter array='true' classPath='" + type + "' name='" + name + "'>\n",
                        "</parameter>\n"));
    }

    String buffer(int size, String rule, String order, String... more) {
        return section(
                "Queue",
                setting("size", size),
                byClass("String", "dropStrategies", value(rule)),
                "<parameter classPath='jmt.engine.NetStrategies.QueueGetStrategies.FCFSstrategy' name='get'/>",
                byClass("QueuePutStrategy", "NetStrategy", strategy(order)),
                String.join("", more));
    }

    String buffer() {
        return buffer(-1, "drop", "TailStrategy");
    }

    String times(String... times) {
        return byClass("ServiceStrategy", "ServiceStrategy", times);
    }

    String server(int count, String... times) {
        return section("Server", setting("maxJobs", count), times(times));
    }

    String routes(String... strategies) {
        return section("Router", byClass("RoutingStrategy", "RoutingStrategy", strategies));
    }

    Jmt node(String name, String... sections) {
        return add("<node name='" + name + "'>\n" + String.join("", sections) + "</node>");
    }

    Jmt source(String name, String... gaps) {
        return node(name, section("RandomSource", times(gaps)), section("ServiceTunnel"), routes(RANDOM));
    }

    Jmt queue(String name, String... times) {
        return node(name, buffer(), server(1, times), routes(RANDOM));
    }

    Jmt delay(String name, String... times) {
        return node(name, buffer(), section("Delay", times(times)), routes(RANDOM));
    }

    Jmt router(String name, String... strategies) {
        return node(name, buffer(), section("ServiceTunnel"), routes(strategies));
    }

    Jmt sink(String name) {
        return node(name, section("JobSink"));
    }

    Jmt path(String... names) {
        IntStream.range(1, names.length)
                .forEach(i -> add("<connection source='" + names[i - 1] + "' target='" + names[i] + "'/>"));
        return this;
    }

    Jmt add(String xml) {
        sim.append(xml).append('\n');
        return this;
    }

    /** The fields are written as {@code name=value}. */
    Jmt whatIf(String kind, String... fields) {
        return after(Arrays.stream(fields)
                .map(field -> "<field name='" + field.replace("=", "' value='") + "'/>\n")
                .collect(Collectors.joining(
                        "",
                        "<jmodel><parametric enabled='true' classPath='jmt." + kind + "ParametricAnalysis'>\n",
                        "</parametric></jmodel>")));
    }

    Jmt after(String xml) {
        rest.append(xml).append('\n');
        return this;
    }

    String text() {
        return "<archive>\n<sim>\n" + sim + "</sim>\n" + rest + "</archive>\n";
    }

    Path write(Path folder) throws IOException {
        return Files.writeString(folder.resolve("model.jsimg"), text());
    }

    ModelFile read(Path folder) throws IOException {
        return JmtFile.read(write(folder)).model();
    }

    /** Open and closed classes, and most kinds of node, strategy and result. */
    static Jmt everything() {
        Jmt jmt = new Jmt().open("A", 2).open("B", 0).closed("C", 3, "Think");
        String split = array(
                strategy("OutPath", values("Left", 0.5), array(values(1, 0.25), values(2, 0.75))),
                strategy("OutPath", values("Right", 1), array(values(1, 1))));
        String load = strategy(
                "LoadDependentStrategy",
                array(
                        strategy("LDParameter", value(1), strategy("Exponential"), values(1), value("1/n")),
                        strategy("LDParameter", value(3), strategy("Erlang"), values(2, 2), value("0.25"))));
        String rows = jmt.byClass("Float", "row", value(0.5), value(0.5), value(0));
        return jmt.source("In", exp(0.1), time("HyperExp", values(0.3, 1, 0.1)), NONE)
                .node(
                        "Gate",
                        jmt.buffer(
                                6,
                                "drop",
                                "TailStrategyPriority",
                                jmt.byClass(
                                        "Impatience",
                                        "Impatience",
                                        strategy("Reneging", strategy("Exponential"), values(1)),
                                        NONE)),
                        jmt.server(2, time("GammaDistr", values(2, 0.5)), load),
                        jmt.routes(
                                strategy("EmpiricalStrategy", array(values("Split", 0.75), values("Out", 0.25))),
                                strategy("RoundRobinStrategy")))
                .node(
                        "Split",
                        jmt.buffer(),
                        section("ServiceTunnel"),
                        section(
                                "Fork",
                                setting("jobsPerLink", 1),
                                setting("block", -1),
                                setting("isSimplifiedFork", false),
                                jmt.byClass("ForkStrategy", "ForkStrategy", strategy("ProbabilitiesFork", split))))
                .queue("Left", time("Uniform", values(0, 1)))
                .queue("Right", time("CoxianDistr", values(2, 1, 0.5)))
                .node(
                        "Meet",
                        section("Join", jmt.byClass("JoinStrategy", "JoinStrategy", strategy("PartialJoin", value(2)))),
                        section("ServiceTunnel"),
                        jmt.routes(RANDOM))
                .node(
                        "Swap",
                        jmt.buffer(),
                        section("ClassSwitch", jmt.byClass("Object", "matrix", rows)),
                        jmt.routes(RANDOM))
                .sink("Out")
                .delay("Think", exp(1))
                .queue("Work", time("Pareto", values(3, 0.1)))
                .path("In", "Gate", "Split", "Left", "Meet", "Swap", "Out")
                .path("Split", "Right", "Meet")
                .path("Gate", "Out")
                .path("Think", "Work", "Think")
                .add(
                        "<blockingRegion name='Pool'><regionNode nodeName='Work'/><globalConstraint maxJobs='2'/></blockingRegion>")
                .add(
                        "<preload><stationPopulations stationName='Left'><classPopulation refClass='A' population='0'/></stationPopulations></preload>")
                .whatIf("NumberOfCustomer", "Is single class=true", "Class=C", "To=4", "Steps=2")
                .after("""
                        <results><measure name='Work_C_Utilization' referenceStation='Work' referenceClass='C' precision='0.03'>
                        <sample meanValue='0.4' lowerBound='0.39' upperBound='0.41' validity='true'/>
                        <sample meanValue='0.5' lowerBound='0.45' upperBound='0.55' validity='false'/>
                        </measure></results>""");
    }
}
