package org.queuewright.study.random;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.queuewright.study.internal.Figures;

/** A random model in the making. Its times are given in mean gaps between arrivals, and written in a random unit. */
final class Sketch {
    final Tag network =
            new Tag("network").set("xmlns", "urn:queuewright:model:1").set("name", "Random");
    final Tag experiment = network.add("experiment").set("name", "check");
    final List<Desk> desks = new ArrayList<>();

    private final SplittableRandom random;
    private final double unit;

    /** A station, with its first group of servers and their mean service time. */
    record Desk(Tag station, Tag queue, Tag server, double mean) {
        String name() {
            return station.get("name");
        }
    }

    Sketch(SplittableRandom random) {
        this.random = random;
        unit = pick(List.of(0.02, 1.0, 1.0, 60.0));
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    /** Both ends included. */
    int count(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    /** With two decimals. */
    double between(double low, double high) {
        return Math.round(100 * random.nextDouble(low, high)) / 100.0;
    }

    String time(double gaps) {
        return Figures.plain(gaps * unit, 4);
    }

    String exp(double mean) {
        return "exp(mean=" + time(mean) + ")";
    }

    /** A time made of exponential phases. */
    String phases(double mean) {
        return pick(
                "erlang(k=" + count(2, 3) + ", mean=" + time(mean) + ")",
                "hyperexp(mean=" + time(mean) + ", cv=" + between(1.1, 1.5) + ")",
                "coxian(rates=[1/" + time(0.7 * mean) + ", 1/" + time(0.5 * mean) + "], continue=[0.6])");
    }

    /** A time that no Markov chain can hold. */
    String general(double mean) {
        return pick(
                "const(value=" + time(mean) + ")",
                "uniform(min=" + time(0.2 * mean) + ", max=" + time(1.8 * mean) + ")",
                "triangular(min=0, mode=" + time(0.5 * mean) + ", max=" + time(2.5 * mean) + ")",
                "gamma(mean=" + time(mean) + ", cv=" + between(0.3, 1.3) + ")",
                "lognormal(mean=" + time(mean) + ", cv=" + between(0.3, 1) + ")",
                "weibull(shape=" + between(0.9, 3) + ", scale=" + time(mean) + ")",
                "pareto(shape=6, scale=" + time(0.8 * mean) + ")",
                "normal(mean=" + time(0.9 * mean) + ", sd=" + time(0.6 * mean) + ")",
                "empirical(values=[" + time(0.3 * mean) + ", " + time(0.7 * mean) + ", " + time(2 * mean) + "])");
    }

    Tag node(String kind, String name) {
        return network.add(kind).set("name", name);
    }

    Tag link(String from, String to) {
        return network.add("link").set("from", from).set("to", to);
    }

    /** Poisson arrivals from "In" to a node, and a sink "Out". */
    Tag open(String first) {
        node("sink", "Out");
        link("In", first);
        return node("source", "In").set("interarrival", exp(1));
    }

    /** An exponential station that is moderately busy when it gets so many jobs in a mean gap. */
    Desk desk(String name, int servers, double visits) {
        double mean = between(0.4, 0.7) * servers / visits;
        Tag station = node("station", name);
        desks.add(new Desk(
                station,
                station.add("queue"),
                station.add("server").set("count", servers).set("service", exp(mean)),
                mean));
        return desks.get(desks.size() - 1);
    }

    /** Splits the arrivals into the classes "A" and "B", unless there are classes already or no arrivals. */
    boolean twoClasses() {
        if (!network.all("class").isEmpty() || network.all("source").isEmpty()) {
            return false;
        }
        int priority = count(1, 2);
        node("class", "A").set("priority", priority);
        node("class", "B").set("priority", 3 - priority);
        double share = between(0.35, 0.65);
        Tag first = network.all("source").get(0).set("class", "A").set("interarrival", exp(1 / share));
        Tag second = node("source", "In B").set("class", "B").set("interarrival", exp(1 / (1 - share)));
        if (!first.get("routing").isEmpty()) {
            second.set("routing", first.get("routing"));
        }
        linksFrom("In").forEach(link -> link("In B", link.get("to")));
        return true;
    }

    /** False if the model has no place for one of them. */
    boolean apply(List<Feature> features) {
        return features.stream().allMatch(feature -> feature.change.test(this));
    }

    List<String> classes() {
        return network.all("class").stream().map(each -> each.get("name")).toList();
    }

    List<Tag> linksFrom(String node) {
        return network.all("link").stream()
                .filter(link -> link.get("from").equals(node))
                .toList();
    }
}
