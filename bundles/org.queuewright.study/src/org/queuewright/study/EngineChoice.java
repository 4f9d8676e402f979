package org.queuewright.study;

/** Which engine simulates. */
public enum EngineChoice {
    /** The fastest one that can give what is asked. */
    AUTO,
    EVENT,
    MARKOV
}
