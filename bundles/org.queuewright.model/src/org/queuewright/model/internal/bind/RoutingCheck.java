package org.queuewright.model.internal.bind;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.core.scenario.Routing.Rule;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.model.Keywords;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Checks the links that leave a node against each other. */
final class RoutingCheck {
    private static final double ROUNDING = 1e-9;

    private final Draft draft;

    RoutingCheck(Draft draft) {
        this.draft = draft;
    }

    void check(Reach reach) {
        for (Place place : draft.places()) {
            if (place.faulty()) {
                continue;
            }
            warnOfMissingQueues(place);
            checkWeights(place, reach);
            if (place.node() instanceof Fork
                    || place.outgoing().stream()
                            .noneMatch(way -> way.probability().isPresent())) {
                continue;
            }
            boolean reached = reach.has(place);
            Set<List<Way>> checked = new HashSet<>();
            for (int jobClass = 0; jobClass < draft.classCount(); jobClass++) {
                for (Trigger trigger : Trigger.values()) {
                    List<Way> ways = place.ways(jobClass, trigger);
                    boolean atRandom = trigger != Trigger.DONE
                            || place.node().routing().forClass(jobClass).rule() == Rule.RANDOM;
                    if (atRandom
                            && !ways.isEmpty()
                            && (!reached || reach.has(new Visit(place, jobClass)))
                            && checked.add(ways)) {
                        checkSum(ways, jobClass);
                    }
                }
            }
        }
    }

    private void checkWeights(Place place, Reach reach) {
        for (int jobClass = 0; jobClass < draft.classCount(); jobClass++) {
            if (place.node().routing().forClass(jobClass).rule() == Rule.WEIGHTED_ROUND_ROBIN
                    && reach.has(new Visit(place, jobClass))) {
                List<Way> ways = place.ways(jobClass, Trigger.DONE);
                if (!ways.isEmpty() && ways.stream().allMatch(way -> way.weight() == 0)) {
                    draft.problems()
                            .error(
                                    ways.get(0).element(),
                                    Literals.LINK__WEIGHT,
                                    "every link for " + draft.jobs(jobClass) + " from " + place + " has the weight 0");
                }
            }
        }
    }

    private void checkSum(List<Way> ways, int jobClass) {
        List<Way> given =
                ways.stream().filter(way -> way.probability().isPresent()).toList();
        double sum = given.stream()
                .mapToDouble(way -> way.probability().getAsDouble())
                .sum();
        if (sum <= 1 + ROUNDING && (given.size() < ways.size() || sum >= 1 - ROUNDING)) {
            return;
        }
        Way last = given.get(given.size() - 1);
        String links = last.on() == Trigger.DONE ? "links" : Keywords.spelling(last.on()) + " links";
        boolean byClass = ways.stream().anyMatch(way -> way.jobClass().isPresent());
        draft.problems()
                .error(
                        last.element(),
                        Literals.LINK__PROBABILITY,
                        "the probabilities of the " + links + " from " + last.from()
                                + (byClass ? " for " + draft.jobs(jobClass) : "") + " add up to " + Numbers.show(sum)
                                + (sum > 1 ? ", which is more than 1" : ", not 1; a link without one takes the rest"));
    }

    private void warnOfMissingQueues(Place place) {
        if (place.node()
                .routing()
                .variants()
                .noneMatch(routing -> routing.rule().compares())) {
            return;
        }
        for (Way way : place.outgoing()) {
            if (way.on() == Trigger.DONE
                    && !(way.to().node() instanceof Station || way.to().node() instanceof SqnNode)) {
                draft.problems()
                        .warning(
                                way.element(),
                                Literals.LINK__TO,
                                place + " compares queues, but " + way.to() + " has none and always counts as empty");
            }
        }
    }
}
