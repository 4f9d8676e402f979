package org.queuewright.core.scenario;

import java.util.Map;
import java.util.stream.Stream;

/**
 * How a node chooses among the outgoing links that apply to a job.
 *
 * @param choices how many links, picked at random, a rule that compares looks at; {@link Node#UNLIMITED} for all
 * @param byClass for those classes, by index, that are routed otherwise
 */
public record Routing(Rule rule, Ties ties, int choices, Map<Integer, Routing> byClass) {
    public static final Routing RANDOM = of(Rule.RANDOM);

    public Routing {
        byClass = Map.copyOf(byClass);
    }

    public Routing(Rule rule, Ties ties) {
        this(rule, ties, Node.UNLIMITED, Map.of());
    }

    public static Routing of(Rule rule) {
        return new Routing(rule, Ties.FIRST);
    }

    public Routing forClass(int jobClass) {
        return byClass.getOrDefault(jobClass, this);
    }

    /** This routing, and those of the classes that have their own. */
    public Stream<Routing> variants() {
        return Stream.concat(Stream.of(this), byClass.values().stream());
    }

    public Routing withChoices(int links) {
        return new Routing(rule, ties, links, byClass);
    }

    public Routing withClasses(Map<Integer, Routing> own) {
        return new Routing(rule, ties, choices, own);
    }

    /** The choice itself. Overflow and abandon links are always chosen at random. */
    public enum Rule {
        RANDOM,
        ROUND_ROBIN,
        WEIGHTED_ROUND_ROBIN,
        SHORTEST_QUEUE,
        FEWEST_WAITING,
        SHORTEST_EXPECTED_RESPONSE,
        SHORTEST_RESPONSE,
        FASTEST_SERVICE,
        LEAST_UTILIZATION,
        ALL;

        /** Whether it takes the best of the nodes that the links lead to. */
        public boolean compares() {
            return this == SHORTEST_QUEUE
                    || this == FEWEST_WAITING
                    || this == SHORTEST_EXPECTED_RESPONSE
                    || remembers();
        }

        /** Whether it judges nodes by their means since time zero. */
        public boolean remembers() {
            return this == SHORTEST_RESPONSE || this == FASTEST_SERVICE || this == LEAST_UTILIZATION;
        }
    }

    /** What settles a tie between equally good nodes. */
    public enum Ties {
        FIRST,
        RANDOM
    }
}
