package org.queuewright.study.random;

import java.util.List;
import java.util.function.Consumer;

/** The layouts from which random models start. All their times are exponential. */
enum Shape {
    STATION(Shape::station),
    OPEN_NETWORK(Shape::openNetwork),
    CLOSED_NETWORK(Shape::closedNetwork),
    MIXED_NETWORK(Shape::mixedNetwork),
    PARALLEL_LINES(Shape::parallelLines),
    FORK_JOIN(Shape::forkJoin),
    ASSEMBLY(Shape::assembly);

    final Consumer<Sketch> layout;

    Shape(Consumer<Sketch> layout) {
        this.layout = layout;
    }

    private static void station(Sketch sketch) {
        sketch.open("S1");
        sketch.desk("S1", sketch.pick(List.of(1, 1, 2, 3, 5)), 1);
        sketch.link("S1", "Out");
    }

    /** A line in which some jobs leave early, or else go back to the start. */
    private static void openNetwork(Sketch sketch) {
        sketch.open("S1");
        int stations = sketch.count(2, 3);
        String aside = sketch.pick("Out", "S1");
        for (int each = 1; each <= stations; each++) {
            sketch.desk("S" + each, sketch.count(1, 2), aside.equals("Out") ? 1 : 1.5);
            sketch.link("S" + each, each < stations ? "S" + (each + 1) : "Out");
        }
        sketch.link("S" + (stations - 1), aside).set("probability", sketch.between(0.1, 0.35));
    }

    private static void closedNetwork(Sketch sketch) {
        int classes = sketch.pick(List.of(1, 1, 2));
        for (int each = 1; each <= classes; each++) {
            sketch.node("class", "C" + each)
                    .set("priority", each)
                    .set("population", sketch.count(2, 6 / classes))
                    .set("start", "S1");
        }
        sketch.desk("S1", sketch.count(1, 2), 1);
        for (int each = sketch.count(2, 3); each > 1; each--) {
            sketch.desk("S" + each, 1, 0.6);
            sketch.link("S1", "S" + each);
            sketch.link("S" + each, "S1");
        }
    }

    private static void mixedNetwork(Sketch sketch) {
        sketch.node("class", "Open").set("priority", 1);
        sketch.node("class", "Closed")
                .set("priority", 2)
                .set("population", sketch.count(1, 3))
                .set("start", "S2");
        sketch.open("S1").set("class", "Open");
        sketch.desk("S1", sketch.count(1, 2), 1.3);
        sketch.desk("S2", 1, 0.4);
        sketch.link("S1", "Out").set("class", "Open");
        sketch.link("S1", "S2").set("class", "Closed");
        sketch.link("S2", "S1");
    }

    private static void parallelLines(Sketch sketch) {
        int lines = sketch.count(2, 3);
        Tag source = sketch.open("S1").set("routing", sketch.pick("shortestQueue", "fewestWaiting", "roundRobin"));
        if (!source.get("routing").equals("roundRobin")) {
            source.set("ties", sketch.pick("first", "random"));
        }
        for (int each = 1; each <= lines; each++) {
            sketch.desk("S" + each, 1, 1.0 / lines).queue().set("capacity", sketch.count(2, 4));
            sketch.link("S" + each, "Out");
            if (each > 1) {
                sketch.link("In", "S" + each);
            }
        }
    }

    private static void forkJoin(Sketch sketch) {
        sketch.open("Fork");
        sketch.node("fork", "Fork");
        sketch.node("join", "Join");
        String service = sketch.desk("S1", 1, 1).server().get("service");
        sketch.desk("S2", 1, 1).server().set("service", service);
        for (String branch : List.of("S1", "S2")) {
            sketch.link("Fork", branch);
            sketch.link(branch, "Join");
        }
        sketch.link("Join", "Out");
    }

    /** M2 joins a part from M0 with one that has passed M1, which may be fed by M0 too. */
    private static void assembly(Sketch sketch) {
        boolean fed = sketch.count(0, 1) == 1;
        String whenFull = sketch.pick("drop", "block");
        int machines = sketch.count(3, 4);
        for (int each = 0; each < machines; each++) {
            double mean = sketch.between(0.6, 1.2);
            Tag node = sketch.node("sqnNode", "M" + each)
                    .set("service", sketch.count(0, 7) == 0 ? sketch.phases(mean) : sketch.exp(mean));
            if (each > 1 || each == 1 && fed) {
                node.set("binCapacity", sketch.count(1, 3)).set("whenFull", whenFull);
                sketch.link("M" + (each - 1), "M" + each);
            } else if (each == 0 && fed) {
                node.set("routing", sketch.pick("all", "random", "roundRobin"));
            }
        }
        sketch.link("M0", "M2");
    }
}
