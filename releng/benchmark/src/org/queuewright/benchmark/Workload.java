package org.queuewright.benchmark;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.model.ModelFile;
import org.queuewright.model.RandomSqn;

/**
 * A model to time, and the measure by which each contestant's answer is checked.
 *
 * @param name a family, and after a colon its size if it has one
 */
record Workload(String name, ModelFile model, MeasureKey answer) {

    private static final String SINK = "<sink name='Out'/>";
    private static final MeasureKey PRESENT = MeasureKey.ofNetwork(Measure.NUMBER_PRESENT);
    private static final MeasureKey THROUGHPUT = MeasureKey.ofNetwork(Measure.THROUGHPUT);

    /** How far ahead, around the ring, each station of the mesh sends a quarter of its jobs. */
    static final int[] STRIDES = {1, 7, 31};

    static Workload named(String name) {
        String[] parts = name.split(":");
        int size = parts.length > 1 ? Integer.parseInt(parts[1]) : 0;
        return switch (parts[0]) {
            case "W1" -> of(name, line(0.9, 1), PRESENT);
            case "W2" ->
                of(
                        name,
                        single("exp(rate=30)", "", "><queue capacity='3'/><server count='20' service='exp(rate=2)'/>"),
                        PRESENT);
            case "W3" -> of(name, line(0.8, 10), PRESENT);
            case "W4" -> of(name, mesh(1000), PRESENT);
            case "stations" -> of(name, mesh(size), THROUGHPUT);
            case "servers" ->
                of(
                        name,
                        single(
                                "exp(rate=0.9*" + size + ")",
                                "",
                                "><server count='" + size + "' service='exp(rate=1)'/>"),
                        PRESENT);
            case "lines" -> of(name, lines(size, "exp(rate=0.9*" + size + ")", "exp(rate=1)"), THROUGHPUT);
            case "post-office" -> of(name, lines(6, "exp(mean=0.84)", "exp(mean=3.23)"), PRESENT);
            case "priorities" -> of(name, priorities(), PRESENT);
            case "sharing" -> of(name, sharing(size), MeasureKey.of("Q", Measure.THROUGHPUT));
            case "sqn" -> new Workload(name, parse(RandomSqn.text(size, 3, 1)), MeasureKey.ofNetwork(Measure.ACTIVITY));
            default -> throw new IllegalArgumentException("no workload is named " + name);
        };
    }

    Scenario scenario() {
        return model.bind(Map.of());
    }

    private static Workload of(String name, String elements, MeasureKey answer) {
        return new Workload(name, parse("<network xmlns='urn:queuewright:model:1'>" + elements + "</network>"), answer);
    }

    private static ModelFile parse(String text) {
        return ModelFile.parse(text, Path.of("benchmark.qnet"));
    }

    private static String single(String gap, String sourceAttributes, String station) {
        return "<source name='In' interarrival='" + gap + "'" + sourceAttributes + "/><station name='Q'" + station
                + "</station>" + SINK + link("In", "Q") + link("Q", "Out");
    }

    private static String lines(int lines, String gap, String service) {
        return single(gap, " routing='shortestQueue'", " copies='" + lines + "'><server service='" + service + "'/>");
    }

    private static String line(double rate, int stations) {
        return source("In", rate)
                + SINK
                + link("In", "Q0")
                + IntStream.range(0, stations)
                        .mapToObj(i -> station("Q" + i) + link("Q" + i, i + 1 < stations ? "Q" + (i + 1) : "Out"))
                        .collect(Collectors.joining());
    }

    private static String mesh(int stations) {
        StringBuilder text = new StringBuilder(SINK);
        for (int i = 0; i < stations; i++) {
            text.append(source("In" + i, 0.2)).append(station("Q" + i)).append(link("In" + i, "Q" + i));
            for (int stride : STRIDES) {
                text.append(link("Q" + i, "Q" + (i + stride) % stations));
            }
            text.append(link("Q" + i, "Out"));
        }
        return text.toString();
    }

    private static String priorities() {
        StringBuilder text = new StringBuilder(SINK + link("Q", "Out"));
        text.append(
                "<station name='Q'><queue discipline='priority' preemption='resume'/><server service='lognormal(mean=1, cv=1.5)'/></station>");
        for (int i = 1; i <= 3; i++) {
            text.append("<class name='P#' priority='#'/><source name='In#' class='P#' interarrival='exp(rate=0.25)'/>"
                    .replace("#", "" + i));
            text.append(link("In" + i, "Q"));
        }
        return text.toString();
    }

    private static String sharing(int jobs) {
        return "<class name='Users' population='" + jobs + "' start='Q'/>" + link("Q", "Q")
                + "<station name='Q'><queue discipline='ps'/><server service='lognormal(mean=1, cv=1.5)'/></station>";
    }

    private static String source(String name, double rate) {
        return "<source name='" + name + "' interarrival='exp(rate=" + rate + ")'/>";
    }

    private static String station(String name) {
        return "<station name='" + name + "'><server service='exp(rate=1)'/></station>";
    }

    private static String link(String from, String to) {
        return "<link from='" + from + "' to='" + to + "'/>";
    }
}
