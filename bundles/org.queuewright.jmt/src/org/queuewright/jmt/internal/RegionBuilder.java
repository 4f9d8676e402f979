package org.queuewright.jmt.internal;

import static org.queuewright.jmt.internal.Context.MAKE;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.qnet.Limit;
import org.queuewright.model.qnet.Member;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Region;

/** Makes a region from a finite-capacity region of JMT, which limits both a weight and a memory size. */
final class RegionBuilder {
    private static final Set<String> KNOWN = Set.of(
            "regionNode",
            "globalConstraint",
            "globalMemoryConstraint",
            "classConstraint",
            "classMemoryConstraint",
            "dropRules",
            "classWeight",
            "classSize",
            "classSoftDeadline",
            "classDueDate");

    private final Context context;
    private final Tag tag;
    private final Set<Site> members = new LinkedHashSet<>();

    RegionBuilder(Context context, Tag tag) {
        this.context = context;
        this.tag = tag;
    }

    Region build(NodeBuilder nodes) {
        for (Tag child : tag.children()) {
            if (!KNOWN.contains(child.name())) {
                throw Refusal.unsupported(
                        child,
                        child.name().startsWith("group") ? "a limit on a group of classes" : "<" + child.name() + ">");
            }
        }
        Region region = context.add(tag, MAKE.createRegion());
        region.setName(context.archive().freeName(tag.required("name")));
        tag.children("regionNode")
                .forEach(entry -> members.add(context.archive().site(entry, entry.required("nodeName"))));
        for (Site site : members) {
            for (Node node : nodes.nodesOf(site)) {
                Member member = MAKE.createMember();
                member.setNode(node.getName());
                region.getParts().add(member);
            }
        }
        for (Site sender : context.archive().sites()) {
            if (!members.contains(sender) && context.blockers(sender).stream().anyMatch(members::contains)) {
                throw Refusal.unsupported(tag, "a blocking queue at the entrance of a region");
            }
        }
        limit(
                region,
                context.archive().classes().stream()
                        .filter(jobs -> members.stream()
                                .anyMatch(site -> context.flow().classesAt(site).contains(jobs)))
                        .toList());
        return region;
    }

    private void limit(Region region, List<UserClass> classes) {
        double mostWeight = bound(tag.child("globalConstraint"), "maxJobs");
        double mostMemory = bound(tag.child("globalMemoryConstraint"), "maxMemory");
        Function<UserClass, Double> weight = jobs ->
                entry("classWeight", jobs).map(entry -> entry.number("weight")).orElse(1.0);
        Function<UserClass, Double> memory = jobs ->
                entry("classSize", jobs).map(entry -> entry.number("size")).orElse(1.0);
        // Of two limits one is enough, if it is the tighter for every class.
        boolean byWeight = classes.stream()
                .allMatch(jobs -> weight.apply(jobs) / mostWeight >= memory.apply(jobs) / mostMemory
                        || Double.isInfinite(mostMemory));
        if (!byWeight
                && !classes.stream()
                        .allMatch(jobs -> weight.apply(jobs) / mostWeight <= memory.apply(jobs) / mostMemory)) {
            throw Refusal.unsupported(tag, "a limit on memory beside a different one on capacity");
        }
        double capacity = byWeight ? mostWeight : mostMemory;
        region.setCapacity(Double.isFinite(capacity) ? Numbers.show(capacity) : null);
        boolean waiting = classes.stream().noneMatch(this::drops);
        region.setWhenFull(waiting ? "wait" : null);
        for (UserClass jobs : classes) {
            double most = Math.floor(Math.min(
                    bound(entry("classConstraint", jobs), "maxJobsPerClass") / weight.apply(jobs),
                    bound(entry("classMemoryConstraint", jobs), "maxMemoryPerClass") / memory.apply(jobs)));
            double size = (byWeight ? weight : memory).apply(jobs);
            Limit limit = MAKE.createLimit();
            limit.setCapacity(Double.isFinite(most) ? Numbers.show(most) : null);
            limit.setWhenFull(waiting || drops(jobs) ? null : "wait");
            limit.setSize(size != 1 && Double.isFinite(capacity) ? Numbers.show(size) : null);
            if (limit.eClass().getEAllAttributes().stream().anyMatch(limit::eIsSet)) {
                limit.setJobClass(jobs.name());
                region.getParts().add(limit);
            }
        }
    }

    private boolean drops(UserClass jobs) {
        return entry("dropRules", jobs)
                .filter(rule -> rule.flag("dropThisClass"))
                .isPresent();
    }

    private Optional<Tag> entry(String name, UserClass jobs) {
        return tag.children(name).stream()
                .filter(entry -> context.archive()
                        .userClass(entry, entry.required("jobClass"))
                        .equals(jobs))
                .findFirst();
    }

    private static double bound(Optional<Tag> constraint, String attribute) {
        return constraint
                .map(entry -> entry.number(attribute))
                .filter(most -> most >= 0)
                .orElse(Double.POSITIVE_INFINITY);
    }
}
