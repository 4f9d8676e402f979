package org.queuewright.core.scenario;

/** The order of service. */
public enum Discipline {
    FCFS,
    LCFS,
    RANDOM,
    /** By the priority of the class, and first come first served among equals. */
    PRIORITY,
    /** Processor sharing: with n jobs on c servers nobody waits, and each is served at speed min(1, c/n). */
    PS,
    /** Shortest job first, by the service time drawn on arrival. */
    SJF,
    /** Shortest remaining processing time, which always preempts and resumes. */
    SRPT
}
