package org.queuewright.jmt.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.queuewright.model.internal.syntax.Names;

/** The service section of a queue or a delay. */
final class Servers {
    private final Tag section;
    private int count = -1;
    private Tag times;
    private Tag sharing;
    private Tag weights;
    private Tag compatibilities;
    private final List<Tag> others = new ArrayList<>();

    Servers(Site site) {
        section = site.service();
        for (Tag part : section.parts()) {
            switch (part.attribute("name")) {
                case "maxJobs" -> count = part.whole();
                case "ServiceStrategy", "ServerStrategy" -> times = part;
                case "PSStrategy" -> sharing = part;
                case "serviceWeights" -> weights = part;
                case "serverCompatibilities" -> compatibilities = part;
                default -> others.add(part);
            }
        }
        if (times == null) {
            throw new Refusal(section, "it has no service times");
        }
    }

    /** A parameter that is not known can be passed over only if it is empty, or all its strategies do nothing. */
    static void requireInert(Tag parameter) {
        if (!isInert(parameter)) {
            throw Refusal.unsupported(parameter, "the parameter " + Names.quote(parameter.attribute("name")));
        }
    }

    /** Negative for no limit. */
    int count() {
        return count;
    }

    boolean shares() {
        return section.type().startsWith("PSServer");
    }

    /** The first servers that took the least remaining time had a section of their own. */
    boolean takesLeastRemaining() {
        return "SRPT".equals(section.type());
    }

    /** With one type of server, newer versions may leave out the names of the classes and keep their order. */
    Tag time(UserClass jobs, Archive archive) {
        return times.child("refClass").isPresent()
                ? times.forClass(jobs.name())
                : times.part(List.copyOf(archive.classes()).indexOf(jobs));
    }

    String sharing(UserClass jobs) {
        String strategy =
                sharing == null ? "EPSStrategy" : sharing.forClass(jobs.name()).type();
        return section.type().endsWith("Priority") && !strategy.endsWith("Priority") ? strategy + "Priority" : strategy;
    }

    double weight(UserClass jobs) {
        return weights == null ? 1 : weights.forClass(jobs.name()).number();
    }

    /** Names each of the other parameters that would change the answer. */
    void refuseOthers(Site site, List<UserClass> classes, Archive archive, Notes notes) {
        for (Tag part : others) {
            notes.attempt(site, () -> {
                switch (part.attribute("name")) {
                    case "numberOfVisits" -> requireOnes(part, classes, "a 'numberOfVisits' other than 1");
                    case "classParallelism" -> requireOnes(part, classes, "a job that needs several servers at once");
                    case "maxRunning" -> require(part.whole() < 0, part, "a limit on the jobs that share the servers");
                    case "serversPerServerType" -> require(part.parts().size() <= 1, part, "a mix of server types");
                    default -> {
                        // These repeat the queue's discipline, or matter only with several types of server.
                        if (!Set.of("PreemptiveStrategy", "serverNames", "schedulingPolicy")
                                .contains(part.attribute("name"))) {
                            requireInert(part);
                        }
                    }
                }
            });
        }
        if (compatibilities != null && compatibilities.parts().size() == 1) {
            List<UserClass> all = List.copyOf(archive.classes());
            classes.forEach(jobs -> require(
                    compatibilities.part(0).part(all.indexOf(jobs)).flag(),
                    compatibilities,
                    "a class that no server is compatible with"));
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
                    || "ZeroServiceTimeStrategy".equals(parameter.type())
                    || "true".equals(parameter.attribute("array"))
                            && parameter.children().isEmpty();
        }
        return parameter.parts().stream().allMatch(Servers::isInert);
    }
}
