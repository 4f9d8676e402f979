package org.queuewright.study.random;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A change that can be made to a random model. To cover a new feature of the format, add a constant. It need not care
 * whether the result is valid, stable or solvable, since other models are drawn again.
 */
enum Feature {
    FINITE_QUEUE(atDesk((sketch, desk) -> desk.queue().set("capacity", sketch.count(0, 4)))),
    BLOCKING(atDesk(
            (sketch, desk) -> desk.queue().set("capacity", sketch.count(0, 3)).set("whenFull", "block"))),
    PATIENCE(atDesk((sketch, desk) -> desk.queue().set("patience", sketch.exp(sketch.between(0.5, 3))))),
    OVERFLOW(detour("overflow", FINITE_QUEUE)),
    SECOND_CHANCE(detour("abandon", PATIENCE)),
    UNORDERED(atDesk((sketch, desk) -> desk.queue().set("discipline", sketch.pick("lcfs", "random")))),
    LCFS_RESUME(atDesk((sketch, desk) -> desk.queue().set("discipline", "lcfs").set("preemption", "resume"))),
    SHARING(atDesk((sketch, desk) -> desk.queue().set("discipline", "ps"))),
    SHORTEST_FIRST(atDesk((sketch, desk) -> desk.queue().set("discipline", sketch.pick("sjf", "srpt")))),
    DELAY(atDesk((sketch, desk) -> desk.server().set("count", "inf"))),
    UNLIKE_SERVERS(atDesk((sketch, desk) -> desk.station().add("server").set("service", sketch.exp(3 * desk.mean())))),
    PHASED_SERVICE(atDesk((sketch, desk) -> desk.server().set("service", sketch.phases(desk.mean())))),
    GENERAL_SERVICE(atDesk((sketch, desk) -> desk.server().set("service", sketch.general(desk.mean())))),
    PRIORITY(withClasses((sketch, desk) -> desk.queue().set("discipline", "priority"))),
    PREEMPTION(withClasses((sketch, desk) ->
            desk.queue().set("discipline", "priority").set("preemption", sketch.pick("resume", "resample")))),
    SERVICE_BY_CLASS(withClasses(Feature::serveByClass)),
    CLASS_SWITCH(Feature::switchClass),
    PHASED_ARRIVALS(atSource((sketch, source) -> source.set("interarrival", sketch.phases(gap(sketch))))),
    GENERAL_ARRIVALS(atSource((sketch, source) -> source.set("interarrival", sketch.general(gap(sketch))))),
    BURSTS(atSource(Feature::burst)),
    BATCHES(atSource((sketch, source) -> source.set("interarrival", sketch.exp(2 * gap(sketch)))
            .set("batch", sketch.pick("2", "geometric(p=0.6)")))),
    ROUTER(Feature::route),
    SLOTS(always(sketch -> sketch.network.set("slot", sketch.time(0.25)))),
    HORIZON(always(sketch -> sketch.experiment
            .set("horizon", sketch.time(sketch.count(20, 40)))
            .set("warmup", sketch.time(sketch.pick(List.of(0, 5)))))),
    STATES(always(sketch -> sketch.experiment.set("measures", "stateProbability(0..2)"))),
    TAILS(always(sketch -> sketch.experiment.set(
            "measures",
            "waitAtMost(" + sketch.time(0.5) + "), serviceLevel(" + sketch.time(1) + "), responseTimePercentile(80)"))),
    SYSTEM_MEASURES(always(sketch ->
            sketch.experiment.set("measures", "dropRate, residenceTime, systemThroughput, systemResponseTime"))),
    CLASS_QUEUE(withClasses(Additions::classQueue)),
    WEIGHTED_SHARING(withClasses(Additions::weigh)),
    ORDER_BY_MEAN(withClasses((sketch, desk) -> {
        serveByClass(sketch, desk);
        desk.queue().set("discipline", sketch.pick("sept", "lept"));
    })),
    ORDER_WITHIN_PRIORITY(withClasses(Additions::orderWithin)),
    ROUTING_BY_CLASS(withClasses((sketch, desk) -> {}).and(Additions::routeByClass)),
    WEIGHTED_ROUND_ROBIN(Additions::dealByWeight),
    EXPECTED_RESPONSE(sketch -> Additions.chooseLines(sketch, "shortestExpectedResponse")),
    BEST_OF_TWO(Additions::bestOfTwo),
    SPEEDS(atDesk((sketch, desk) -> desk.station().set("speeds", sketch.pick("1, 1.5, 2", "0.5, 1.2", "1.6, 1")))),
    TIMES_BY_LOAD(atDesk((sketch, desk) -> desk.server()
            .add("service")
            .set("from", sketch.count(2, 3))
            .set("time", sketch.phases(0.6 * desk.mean())))),
    NO_SERVICE(atDesk(Additions::noService)),
    BALKING(atDesk(Additions::balk)),
    BREAKDOWNS(atDesk(Additions::breakDown)),
    INITIAL_JOBS(atDesk(Additions::initialJobs)),
    REGION(Additions::region),
    TWO_TASKS(Additions::twoTasks),
    QUORUM(Additions::quorum),
    SHIFTS(atDesk(Additions::workInShifts)),
    LONGEST_FIRST(atDesk((sketch, desk) -> desk.queue().set("discipline", "ljf"))),
    ROUTING_BY_HISTORY(
            sketch -> Additions.chooseLines(sketch, "shortestResponse", "fastestService", "leastUtilization")),
    BRANCHES_BY_CHANCE(Additions::branchByChance);

    /** No method solves these, so they are held to the laws. They are added to a solvable model, and keep it stable. */
    static final Set<Feature> BEYOND_THEORY = EnumSet.of(SHIFTS, LONGEST_FIRST, ROUTING_BY_HISTORY, BRANCHES_BY_CHANCE);

    /** False if the model has no place for it. */
    final Predicate<Sketch> change;

    Feature(Predicate<Sketch> change) {
        this.change = change;
    }

    private static Predicate<Sketch> always(Consumer<Sketch> change) {
        return sketch -> {
            change.accept(sketch);
            return true;
        };
    }

    private static Predicate<Sketch> atDesk(BiConsumer<Sketch, Sketch.Desk> change) {
        return sketch -> !sketch.desks.isEmpty()
                && always(same -> change.accept(sketch, sketch.pick(sketch.desks)))
                        .test(sketch);
    }

    private static Predicate<Sketch> atSource(BiConsumer<Sketch, Tag> change) {
        return sketch -> !sketch.network.all("source").isEmpty()
                && always(same -> change.accept(sketch, sketch.pick(sketch.network.all("source"))))
                        .test(sketch);
    }

    private static Predicate<Sketch> withClasses(BiConsumer<Sketch, Sketch.Desk> change) {
        Predicate<Sketch> several = sketch -> sketch.network.all("class").size() > 1 || sketch.twoClasses();
        return several.and(atDesk(change));
    }

    /** Sends the jobs that a station turns away, or loses, to a spare one. */
    private static Predicate<Sketch> detour(String trigger, Feature cause) {
        return sketch -> sketch.desks.size() == 1
                && cause.change
                        .and(always(same -> {
                            sketch.link("S1", "Spare").set("on", trigger);
                            sketch.desk("Spare", 1, 0.5).queue().set("capacity", sketch.count(1, 3));
                            sketch.link("Spare", "Out");
                        }))
                        .test(sketch);
    }

    private static void serveByClass(Sketch sketch, Sketch.Desk desk) {
        desk.server().unset("service");
        sketch.network
                .all("class")
                .forEach(each -> desk.server()
                        .add("service")
                        .set("class", each.get("name"))
                        .set("time", sketch.exp(desk.mean() * sketch.between(0.5, 1.2))));
    }

    /** Some jobs come round once more, in the other class. */
    private static boolean switchClass(Sketch sketch) {
        return sketch.twoClasses()
                && atDesk((same, desk) -> sketch.link(desk.name(), desk.name())
                                .set("class", "A")
                                .set("becomes", "B")
                                .set("probability", sketch.between(0.2, 0.4)))
                        .test(sketch);
    }

    private static void burst(Sketch sketch, Tag source) {
        String gap = sketch.time(gap(sketch));
        source.set("interarrival", "mmpp(rates=[1.4/G, 0.5/G], switching=[[0, 0.5/G], [0.4/G, 0]])".replace("G", gap));
    }

    private static boolean route(Sketch sketch) {
        Tag link = sketch.pick(sketch.network.all("link"));
        sketch.node("router", "Router");
        sketch.link("Router", link.get("to"));
        link.set("to", "Router");
        return true;
    }

    /** The mean gap of each source, when all are alike. */
    private static double gap(Sketch sketch) {
        return sketch.network.all("source").size();
    }
}
