package org.queuewright.core.scenario;

/** What happens to a job that finds no room. */
public enum WhenFull {
    /** It takes an overflow link if one applies, and is lost otherwise. */
    DROP,
    /** Its sender keeps it until there is room. */
    BLOCK
}
