package org.queuewright.core.scenario;

/** How a node chooses among the outgoing links that apply to a job. */
public record Routing(Rule rule, Ties ties) {

    public static final Routing RANDOM = of(Rule.RANDOM);

    public static Routing of(Rule rule) {
        return new Routing(rule, Ties.FIRST);
    }

    /** The choice itself. Overflow and abandon links are always chosen at random. */
    public enum Rule {
        RANDOM,
        ROUND_ROBIN,
        SHORTEST_QUEUE,
        FEWEST_WAITING,
        ALL
    }

    /** What settles a tie between equally short queues. */
    public enum Ties {
        FIRST,
        RANDOM
    }
}
