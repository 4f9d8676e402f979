package org.queuewright.study;

/** Which engine simulates. */
public enum EngineChoice {
    /** The fastest one that can give what is asked. */
    AUTO,
    /** Runs every model, and is the only one whose replications can be replayed. */
    EVENT,
    /** For steady-state runs. A model beyond it is refused, and measures beyond it are left out with a warning. */
    MARKOV
}
