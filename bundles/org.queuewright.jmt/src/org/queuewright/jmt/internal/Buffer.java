package org.queuewright.jmt.internal;

import java.util.Optional;
import org.queuewright.model.internal.syntax.Names;

/** The input section of a node that has a queue. Its parameters are told by their types, since their names drift. */
final class Buffer {
    /** What a job does at a full queue. */
    enum Overflow {
        DROP,
        BLOCK,
        WAIT
    }

    private final Tag section;
    private int size = -1;
    private Tag dropRules;
    private Tag take;
    private Tag put;
    private Tag impatience;

    Buffer(Site site) {
        section = site.input();
        for (Tag part : section.parts()) {
            if ("size".equals(part.attribute("name"))) {
                size = part.whole();
            } else if (part.attribute("name").startsWith("drop")) {
                dropRules = part;
            } else if (part.attribute("classPath").contains("QueueGetStrateg")) {
                take = part;
            } else if ("QueuePutStrategy".equals(part.type())) {
                put = part;
            } else if ("Impatience".equals(part.type())) {
                impatience = part;
            } else if (!"retrialDistributions".equals(part.attribute("name"))) {
                Servers.requireInert(part);
            }
        }
    }

    Tag section() {
        return section;
    }

    /** Counts the jobs in service too. Negative for no limit. */
    int size() {
        return size;
    }

    Overflow overflow(UserClass jobs) {
        if (dropRules == null) {
            throw new Refusal(section, "a queue with a size needs a drop rule");
        }
        Tag rule = dropRules.parts().isEmpty() ? dropRules : dropRules.forClass(jobs.name());
        return switch (Names.folded(rule.value())) {
            case "drop", "true" -> Overflow.DROP;
            case "basblocking", "false" -> Overflow.BLOCK;
            case "waitingqueue" -> Overflow.WAIT;
            default -> throw Refusal.unsupported(rule, "the drop rule " + Names.quote(rule.value()));
        };
    }

    /** JMT's name for the order in which jobs of a class are served. */
    String order(UserClass jobs) {
        if (take == null || put == null) {
            throw new Refusal(section, "the queue has no strategy");
        }
        String order = put.forClass(jobs.name()).type();
        if ("LCFSstrategy".equals(take.type()) && "TailStrategy".equals(order)) {
            return "HeadStrategy";
        }
        if (!"FCFSstrategy".equals(take.type())) {
            throw Refusal.unsupported(take, "the strategy " + Names.quote(take.type()));
        }
        return order;
    }

    Optional<Tag> impatience(UserClass jobs) {
        return impatience == null || impatience.parts().isEmpty()
                ? Optional.empty()
                : Optional.of(impatience.forClass(jobs.name())).filter(strategy -> !strategy.isNull());
    }
}
