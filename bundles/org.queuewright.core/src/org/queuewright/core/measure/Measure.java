package org.queuewright.core.measure;

import java.util.Arrays;
import java.util.Optional;

/** What can be measured. A visit counts towards the times when it ends, by service or by giving up. */
public enum Measure {
    /** Jobs offered per unit of time, dropped ones included. A blocked job is offered once, when it gets in. */
    ARRIVAL_RATE("arrivalRate", Unit.RATE, Scope.ALWAYS),
    /** Services completed per unit of time. For a sink and the network, jobs finished; for a source, jobs sent. */
    THROUGHPUT("throughput", Unit.RATE, Scope.ALWAYS),
    /** Time serving over server time. A station with no servers or unlimited ones has none. */
    UTILIZATION("utilization", Unit.SHARE, Scope.ALWAYS),
    /** The share of server time spent holding a finished job; for a source, the share of time paused. */
    BLOCKED("blocked", Unit.SHARE, Scope.ALWAYS),
    /** For an SQN node, the parts in all its bins. */
    NUMBER_WAITING("numberWaiting", Unit.JOBS, Scope.ALWAYS),
    /**
     * Waiting, in service or blocked. An SQN node counts the parts in its bins and one for the product in hand; a join
     * counts tasks. The network counts what its stations and SQN nodes do, but a forked job once for all its tasks.
     */
    NUMBER_PRESENT("numberPresent", Unit.JOBS, Scope.ALWAYS),
    /** All the time in the queue during one visit. For an SQN node, the time of a part in its bin. */
    WAITING_TIME("waitingTime", Unit.TIME, Scope.ALWAYS),
    /** All the time at the node, blocked time included. For the network, the age of jobs that finish. */
    RESPONSE_TIME("responseTime", Unit.TIME, Scope.ALWAYS),
    /**
     * Dropped or overflowed over offered. For the network, jobs that left without finishing (dropped, or gave up, with
     * no link to take them) over jobs that entered; in a network with SQN nodes, over those lost and those finished.
     */
    LOSS_PROBABILITY("lossProbability", Unit.SHARE, Scope.ALWAYS),
    /** Could not start at the instant of arrival, over admitted. */
    DELAY_PROBABILITY("delayProbability", Unit.SHARE, Scope.ALWAYS),
    /** Gave up, over admitted. */
    ABANDON_PROBABILITY("abandonProbability", Unit.SHARE, Scope.ALWAYS),
    /** The mean share of SQN nodes that are producing. */
    ACTIVITY("activity", Unit.SHARE, Scope.ALWAYS),
    OFFERED("offered", Unit.COUNT, Scope.HORIZON),
    SERVED("served", Unit.COUNT, Scope.HORIZON),
    DELAYED("delayed", Unit.COUNT, Scope.HORIZON),
    DROPPED("dropped", Unit.COUNT, Scope.HORIZON),
    ABANDONED("abandoned", Unit.COUNT, Scope.HORIZON),
    UNFINISHED("unfinished", Unit.COUNT, Scope.HORIZON),
    MAX_WAITING("maxWaiting", Unit.JOBS, Scope.HORIZON),
    MAX_WAITING_AT("maxWaitingAt", Unit.TIME, Scope.HORIZON),
    /** The share of time with exactly {@code at} jobs present. */
    STATE_PROBABILITY("stateProbability", Unit.SHARE, Scope.ON_REQUEST),
    /** The smallest wait that {@code at} percent of the visits do not exceed. */
    WAITING_TIME_PERCENTILE("waitingTimePercentile", Unit.TIME, Scope.ON_REQUEST),
    /** The smallest response time that {@code at} percent of the visits do not exceed. */
    RESPONSE_TIME_PERCENTILE("responseTimePercentile", Unit.TIME, Scope.ON_REQUEST),
    /** The share of visits whose waiting time is at most {@code at}, those that give up included. */
    WAIT_AT_MOST("waitAtMost", Unit.SHARE, Scope.ON_REQUEST),
    /** The share of jobs offered that are served after a wait of at most {@code at}. Lost jobs count against it. */
    SERVICE_LEVEL("serviceLevel", Unit.SHARE, Scope.ON_REQUEST),

    /** Jobs dropped, overflowed or balking per unit of time; for the network, those that no link takes. */
    DROP_RATE("dropRate", Unit.RATE, Scope.BY_NAME),
    /** Jobs finished, and services of closed classes at their starts, per unit of time. */
    SYSTEM_THROUGHPUT("systemThroughput", Unit.RATE, Scope.BY_NAME),
    /** The age of jobs that finish, and the length of a closed class's cycle. */
    SYSTEM_RESPONSE_TIME("systemResponseTime", Unit.TIME, Scope.BY_NAME),
    /** The time at a node over all visits, for each job finished or cycle ended. */
    RESIDENCE_TIME("residenceTime", Unit.TIME, Scope.BY_NAME);

    /** What a value counts. */
    public enum Unit {
        RATE,
        SHARE,
        JOBS,
        TIME,
        COUNT
    }

    /** When a measure is given. One on request takes an argument, {@code at}. */
    public enum Scope {
        ALWAYS,
        HORIZON,
        ON_REQUEST,
        /** On request too, but without an argument. */
        BY_NAME
    }

    private final String key;
    private final Unit unit;
    private final Scope scope;

    Measure(String key, Unit unit, Scope scope) {
        this.key = key;
        this.unit = unit;
        this.scope = scope;
    }

    /** The measure with this name, in any letter case. */
    public static Optional<Measure> named(String name) {
        return Arrays.stream(values())
                .filter(measure -> measure.key.equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** The name in files and output. */
    public String key() {
        return key;
    }

    /** Whether it is taken over jobs and not over time, so that it has no value where no job comes. */
    public boolean overJobs() {
        return switch (this) {
            case WAITING_TIME,
                    RESPONSE_TIME,
                    LOSS_PROBABILITY,
                    DELAY_PROBABILITY,
                    ABANDON_PROBABILITY,
                    WAITING_TIME_PERCENTILE,
                    RESPONSE_TIME_PERCENTILE,
                    WAIT_AT_MOST,
                    SERVICE_LEVEL -> true;
            default -> false;
        };
    }

    public Unit unit() {
        return unit;
    }

    public Scope scope() {
        return scope;
    }
}
