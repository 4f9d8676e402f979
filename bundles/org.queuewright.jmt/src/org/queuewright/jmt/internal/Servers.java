package org.queuewright.jmt.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuewright.model.internal.syntax.Names;

/** The service section of a queue or a delay. */
final class Servers {
    /** These repeat the queue's discipline, or are only labels. */
    private static final Set<String> REDUNDANT = Set.of("PreemptiveStrategy", "preemptiveStrategies", "serverNames");

    private final Tag section;
    private final List<UserClass> everyClass;
    private final List<Tag> others = new ArrayList<>();
    private int count = -1;
    private boolean ranked;
    private Tag times;
    private Tag sharing;
    private Tag weights;
    private Tag policy;
    private List<Tag> types = List.of();
    private Tag compatibilities;

    Servers(Site site, Archive archive) {
        section = site.service();
        everyClass = List.copyOf(archive.classes());
        ranked = section.type().endsWith("Priority") || section.flag("psPriority");
        section.parts().forEach(this::read);
        if (times == null) {
            throw new Refusal(section, "it has no service times");
        }
    }

    /** A parameter that is not known can be passed over only if it is empty, or all its strategies do nothing. */
    static void requireInert(Tag parameter) {
        require(isInert(parameter), parameter, "the parameter " + Names.quote(parameter.attribute("name")));
    }

    /** Negative for no limit. */
    int count() {
        return count;
    }

    /** One, unless the servers differ. */
    int types() {
        return Math.max(1, types.size());
    }

    int countOf(int type) {
        return types.get(type).whole();
    }

    boolean serves(int type, UserClass jobs) {
        return compatibilities == null
                || compatibilities.parts().isEmpty()
                || compatibilities.part(type).part(everyClass.indexOf(jobs)).flag();
    }

    boolean shares() {
        return section.type().startsWith("PSServer");
    }

    /** The first servers that took the least remaining time had a section of their own. */
    boolean takesLeastRemaining() {
        return "SRPT".equals(section.type());
    }

    /** Where types of server have times of their own, those are listed type by type, without the names of the classes. */
    Tag time(int type, UserClass jobs) {
        return times.child("refClass").isPresent()
                ? times.forClass(jobs.name())
                : times.parts(types() * everyClass.size()).get(type * everyClass.size() + everyClass.indexOf(jobs));
    }

    String sharing(UserClass jobs) {
        String strategy =
                sharing == null ? "EPSStrategy" : sharing.forClass(jobs.name()).type();
        return ranked && !strategy.endsWith("Priority") ? strategy + "Priority" : strategy;
    }

    double weight(UserClass jobs) {
        return weights == null ? 1 : weights.forClass(jobs.name()).number();
    }

    /** We take the first free server that suits a job. Another policy is the same only if there is no choice. */
    void requireFirstFree(List<UserClass> classes) {
        if (types() > 1 && (policy == null || !policy.value().strip().startsWith("Order"))) {
            require(
                    classes.stream()
                            .allMatch(jobs -> IntStream.range(0, types())
                                            .filter(type -> serves(type, jobs))
                                            .count()
                                    < 2),
                    policy == null ? section : policy,
                    "a choice among server types" + (policy == null ? "" : " by " + Names.quote(policy.value())));
        }
    }

    /** Names each of the other parameters that would change the answer. */
    void refuseOthers(Site site, List<UserClass> classes, Notes notes) {
        for (Tag part : others) {
            notes.attempt(site, () -> {
                switch (part.attribute("name")) {
                    case "numberOfVisits" -> requireOnes(part, classes, "a 'numberOfVisits' other than 1");
                    case "classParallelism", "serversNumRequired", "numRequired" ->
                        requireOnes(part, classes, "a job that needs several servers at once");
                    case "maxRunning" -> require(part.whole() < 0, part, "a limit on the jobs that share the servers");
                    default -> requireInert(part);
                }
            });
        }
    }

    private void read(Tag part) {
        switch (part.attribute("name")) {
            case "maxJobs" -> count = part.whole();
            case "ServiceStrategy", "ServerStrategy" -> times = part;
            case "PSStrategy" -> sharing = part;
            case "PSPriorityUsed" -> ranked |= part.flag();
            case "serviceWeights" -> weights = part;
            case "serversPerServerType" -> types = part.parts();
            case "serverCompatibilities" -> compatibilities = part;
            case "schedulingPolicy" -> policy = part;
            case "advancedFeatures" -> part.parts().forEach(this::read);
            default -> {
                if (!REDUNDANT.contains(part.attribute("name"))) {
                    others.add(part);
                }
            }
        }
    }

    private static void requireOnes(Tag parameter, List<UserClass> classes, String feature) {
        classes.forEach(jobs -> require(parameter.forClass(jobs.name()).number() == 1, parameter, feature));
    }

    private static void require(boolean holds, Tag place, String feature) {
        if (!holds) {
            throw Refusal.unsupported(place, feature);
        }
    }

    private static boolean isInert(Tag parameter) {
        if (parameter.parts().isEmpty()) {
            return parameter.isNull()
                    || Set.of("ZeroServiceTimeStrategy", "NoVacationStrategy").contains(parameter.type())
                    || "true".equals(parameter.attribute("array"))
                            && parameter.children().isEmpty();
        }
        return parameter.parts().stream().allMatch(Servers::isInert);
    }
}
