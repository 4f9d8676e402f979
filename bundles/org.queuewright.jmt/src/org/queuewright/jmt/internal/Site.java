package org.queuewright.jmt.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuewright.model.internal.syntax.Names;

/** A node of JMT, which is a row of sections: one for input, one for service and one for output. */
final class Site {
    /** With JMT's word for it, and how far the middle of its icon is below its position. */
    enum Kind {
        SOURCE("source", 17),
        SINK("sink", 17),
        QUEUE("queue", 20),
        DELAY("delay", 40),
        ROUTER("router", 17),
        LOGGER("logger", 17),
        CLASS_SWITCH("class switch", 15),
        FORK("fork", 17),
        JOIN("join", 17),
        UNSUPPORTED("node", 0);

        private final String word;
        private final int middle;

        Kind(String word, int middle) {
            this.word = word;
            this.middle = middle;
        }

        int middle() {
            return middle;
        }
    }

    private final Tag tag;
    private final String name;
    private final List<Tag> sections;
    private final Kind kind;
    private final Set<Site> targets = new LinkedHashSet<>();

    Site(Tag tag, String name) {
        this.tag = tag;
        this.name = name;
        sections = tag.children("section");
        kind = switch (layout()) {
            case "RandomSource ServiceTunnel Router" -> Kind.SOURCE;
            case "JobSink" -> Kind.SINK;
            case "Queue Server Router",
                    "Queue PSServer Router",
                    "Queue PSServerPriority Router",
                    "Queue PreemptiveServer Router",
                    "Queue SRPT Router" -> Kind.QUEUE;
            case "Queue Delay Router" -> Kind.DELAY;
            case "Queue ServiceTunnel Router" -> Kind.ROUTER;
            case "Queue LogTunnel Router" -> Kind.LOGGER;
            case "Queue ClassSwitch Router" -> Kind.CLASS_SWITCH;
            case "Queue ServiceTunnel Fork" -> Kind.FORK;
            case "Join ServiceTunnel Router" -> Kind.JOIN;
            default -> Kind.UNSUPPORTED;
        };
    }

    Tag tag() {
        return tag;
    }

    String name() {
        return name;
    }

    Kind kind() {
        return kind;
    }

    boolean serves() {
        return kind == Kind.QUEUE || kind == Kind.DELAY;
    }

    Tag input() {
        return sections.get(0);
    }

    Tag service() {
        return sections.get(1);
    }

    Tag output() {
        return sections.get(2);
    }

    /** In the order of the file. */
    Set<Site> targets() {
        return targets;
    }

    /** What a node of no supported kind is. */
    String feature() {
        String layout = layout();
        if (layout.startsWith("Stor")) {
            return "a Petri-net place";
        }
        if (layout.contains("Enabling") || layout.contains("Firing")) {
            return "a Petri-net transition";
        }
        if (layout.contains("Cache")) {
            return "a cache";
        }
        if (layout.contains("Polling")) {
            return "a polling server";
        }
        if (layout.contains("Semaphore")) {
            return "a semaphore";
        }
        return layout.matches("Join .* Fork") ? "a scaler" : "a node with the sections " + Names.quote(layout);
    }

    private String layout() {
        return sections.stream().map(Tag::type).collect(Collectors.joining(" "));
    }

    @Override
    public String toString() {
        return kind.word + " " + Names.quote(name);
    }
}
