package org.queuewright.study.random;

import java.util.List;
import java.util.stream.Stream;

/** Those changes of {@link Feature} that take more than a line. Each is false if the model has no place for it. */
final class Additions {
    private Additions() {}

    static boolean region(Sketch sketch) {
        if (sketch.desks.isEmpty()) {
            return false;
        }
        Tag region = sketch.node("region", "Region")
                .set("capacity", sketch.count(2, 4))
                .set("whenFull", sketch.pick("drop", "wait"));
        int first = sketch.count(0, sketch.desks.size() - 1);
        sketch.desks
                .subList(first, sketch.count(first + 1, sketch.desks.size()))
                .forEach(desk -> region.add("member").set("node", desk.name()));
        if (sketch.classes().size() > 1 && sketch.count(0, 2) > 0) {
            region.add("limit")
                    .set("class", sketch.pick(sketch.classes()))
                    .set("capacity", sketch.count(1, 2))
                    .set("size", sketch.count(0, 2))
                    .set("whenFull", sketch.pick("drop", "wait"));
        }
        return true;
    }

    static void initialJobs(Sketch sketch, Sketch.Desk desk) {
        forSomeClass(sketch, desk.station().add("initial").set("jobs", sketch.count(1, 3)));
    }

    /** A whole station takes no time, or one class at it. */
    static void noService(Sketch sketch, Sketch.Desk desk) {
        if (sketch.classes().size() > 1 && sketch.count(0, 1) == 1) {
            forSomeClass(sketch, desk.server().add("service").set("time", "const(value=0)"));
        } else {
            desk.server().set("service", "const(value=0)");
        }
    }

    static void balk(Sketch sketch, Sketch.Desk desk) {
        Tag first =
                desk.station().add("balk").set("from", sketch.count(0, 2)).set("probability", sketch.between(0.2, 0.6));
        if (sketch.count(0, 1) == 1) {
            forSomeClass(sketch, first);
        }
        desk.station().add("balk").set("from", sketch.count(3, 5)).set("probability", sketch.pick("0.8", "1"));
    }

    static void breakDown(Sketch sketch, Sketch.Desk desk) {
        desk.server()
                .set("uptime", sketch.exp(sketch.between(2, 5)))
                .set("repair", sketch.count(0, 1) == 0 ? sketch.exp(0.5) : sketch.phases(0.5))
                .set("fails", sketch.pick("always", "whileBusy"))
                .set("atFailure", sketch.pick("resume", "resample"));
    }

    static void classQueue(Sketch sketch, Sketch.Desk desk) {
        Tag rules = forSomeClass(sketch, desk.station().add("classQueue"));
        if (sketch.count(0, 1) == 0) {
            rules.set("patience", sketch.exp(sketch.between(0.5, 3)));
        } else {
            desk.queue().set("capacity", sketch.count(0, 3));
            rules.set("whenFull", "block");
        }
    }

    static void weigh(Sketch sketch, Sketch.Desk desk) {
        desk.queue().set("discipline", sketch.pick("dps", "gps"));
        forSomeClass(sketch, desk.station().add("classQueue").set("weight", sketch.pick("0.3", "4")));
    }

    static void orderWithin(Sketch sketch, Sketch.Desk desk) {
        desk.queue().set("discipline", "priority").set("within", sketch.pick("lcfs", "random", "ps", "gps", "sept"));
        if (sketch.count(0, 1) == 1) {
            sketch.network.all("class").forEach(each -> each.set("priority", 1));
        }
    }

    /** On average more are on duty than before, so that the model stays stable. With restarts, long jobs would never end. */
    static void workInShifts(Sketch sketch, Sketch.Desk desk) {
        String count = desk.server().get("count");
        desk.server().unset("count");
        desk.server()
                .set("shifts", "3 * " + count + ", 0, " + count)
                .set("shiftLengths", String.join(", ", sketch.time(3), sketch.time(1), sketch.time(2)))
                .set("atShiftEnd", sketch.pick("finish", "resume", "resample"));
    }

    /** Gives a rule to all sources of parallel lines, whose queues are finite and so stable under any. */
    static boolean chooseLines(Sketch sketch, String... rules) {
        String rule = sketch.pick(rules);
        choosers(sketch).forEach(source -> source.set("routing", rule));
        return choosers(sketch).findAny().isPresent();
    }

    static boolean dealByWeight(Sketch sketch) {
        choosers(sketch).forEach(source -> {
            source.unset("ties");
            sketch.linksFrom(source.get("name")).forEach(link -> link.set("weight", sketch.count(1, 4)));
        });
        return chooseLines(sketch, "weightedRoundRobin");
    }

    static boolean bestOfTwo(Sketch sketch) {
        choosers(sketch).forEach(source -> source.set("choices", 2));
        return sketch.linksFrom("In").size() > 2
                && chooseLines(sketch, "shortestQueue", "fewestWaiting", "shortestExpectedResponse");
    }

    /** A router takes the place of the sources in choosing among parallel lines, or a central station does so. */
    static boolean routeByClass(Sketch sketch) {
        Tag chooser;
        if (choosers(sketch).findAny().isPresent()
                && sketch.network.all("router").isEmpty()) {
            chooser = sketch.node("router", "Split");
            choosers(sketch).toList().forEach(source -> {
                source.unset("routing");
                source.unset("ties");
                sketch.linksFrom(source.get("name")).forEach(sketch.network::remove);
                sketch.link(source.get("name"), "Split");
            });
            sketch.desks.forEach(desk -> sketch.link("Split", desk.name()));
        } else if (sketch.desks.size() > 2 && sketch.linksFrom("S1").size() > 1) {
            chooser = sketch.desks.get(0).station();
        } else {
            return false;
        }
        forSomeClass(sketch, chooser.add("route").set("routing", sketch.pick("roundRobin", "shortestQueue", "random")));
        return true;
    }

    static boolean quorum(Sketch sketch) {
        sketch.network.all("join").forEach(join -> join.set("quorum", 1));
        return !sketch.network.all("join").isEmpty();
    }

    /** The first branch gets two tasks, each of half the work. */
    static boolean twoTasks(Sketch sketch) {
        if (sketch.network.all("fork").isEmpty()) {
            return false;
        }
        sketch.linksFrom("Fork").get(0).set("tasks", 2);
        sketch.desks.get(0).server().set("service", sketch.exp(0.15));
        sketch.desks.get(1).server().set("service", sketch.exp(0.25));
        return true;
    }

    static boolean branchByChance(Sketch sketch) {
        sketch.linksFrom("Fork").forEach(link -> link.set("probability", sketch.between(0.3, 0.9)));
        return !sketch.linksFrom("Fork").isEmpty();
    }

    private static Stream<Tag> choosers(Sketch sketch) {
        return sketch.network.all("source").stream()
                .filter(source -> !source.get("routing").isEmpty());
    }

    private static Tag forSomeClass(Sketch sketch, Tag element) {
        List<String> classes = sketch.classes();
        return classes.isEmpty() ? element : element.set("class", sketch.pick(classes));
    }
}
