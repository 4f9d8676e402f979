package org.queuewright.core.scenario;

/** What a displaced job does when it gets a server again. */
public enum Preemption {
    /** No job is displaced. */
    NONE,
    /** It goes on where it stopped. */
    RESUME,
    /** It repeats the same service time from the start. */
    RESTART,
    /** It draws a new service time. */
    RESAMPLE
}
