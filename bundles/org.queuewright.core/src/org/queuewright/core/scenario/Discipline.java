package org.queuewright.core.scenario;

/** The order of service. */
public enum Discipline {
    FCFS,
    LCFS,
    RANDOM,
    /** By the priority of the class, and by {@link Queue#within} among equals. */
    PRIORITY,
    /** Processor sharing: with n jobs on c servers nobody waits, and each is served at speed min(1, c/n). */
    PS,
    /** Shortest job first, by the service time drawn on arrival. */
    SJF,
    /** Shortest remaining processing time, which always preempts and resumes. */
    SRPT,
    /** Longest job first, by the service time drawn on arrival. */
    LJF,
    /** The class with the shortest mean service time first. */
    SEPT,
    /** The class with the longest mean service time first. */
    LEPT,
    /** Discriminatory processor sharing: each job is served in proportion to the weight of its class. */
    DPS,
    /** Generalized processor sharing: each class is served in proportion to its weight, and its jobs equally. */
    GPS;

    /** Whether all jobs are served at once. */
    public boolean shares() {
        return this == PS || isWeighted();
    }

    public boolean isWeighted() {
        return this == DPS || this == GPS;
    }

    /** Whether a job's place in the line depends on the service time that it drew on arrival. */
    public boolean ordersByWork() {
        return this == SJF || this == SRPT || this == LJF;
    }

    public boolean ordersByMean() {
        return this == SEPT || this == LEPT;
    }
}
