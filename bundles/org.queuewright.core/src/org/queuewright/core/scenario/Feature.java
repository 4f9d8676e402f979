package org.queuewright.core.scenario;

/**
 * What a model can use beyond the classical network. A solver or an engine names those that it knows and declines the
 * rest, so one that is added here is declined everywhere until it is taught.
 */
public enum Feature {
    REGION("is a region of finite capacity"),
    /** Not those of a closed class at its own start, which change nothing. */
    INITIAL_JOBS("has initial jobs"),
    SPEEDS("has speeds that depend on load"),
    TIMES_BY_LOAD("draws service times that depend on load"),
    SHIFTS("has shifts"),
    BREAKDOWNS("has breakdowns"),
    BALKING("has jobs that balk"),
    QUEUE_BY_CLASS("has a patience or a rule when full for single classes"),
    WEIGHTED_SHARING("shares its servers by weight"),
    LONGEST_FIRST("serves the longest job first"),
    ORDER_BY_MEAN("orders jobs by their mean service time"),
    ORDER_WITHIN_PRIORITY("does not serve equal priorities in order of arrival"),
    ROUTING_BY_CLASS("has a routing rule for single classes"),
    WEIGHTED_ROUND_ROBIN("routes by weighted round robin"),
    ROUTING_BY_EXPECTATION("routes by the shortest expected response"),
    ROUTING_BY_HISTORY("routes by what the run has shown so far"),
    BEST_OF_K("routes to the best of a few links picked at random"),
    VARIED_TASKS("does not send exactly one task down each link"),
    QUORUM("has a quorum");

    private final String clause;

    Feature(String clause) {
        this.clause = clause;
    }

    /** The words that follow a node's name. */
    public String clause() {
        return clause;
    }
}
