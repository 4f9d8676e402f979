package org.queuewright.study;

/** Follows a study and can cancel it. Both methods are called only on the thread that started the study. */
public interface Monitor {
    /** Hears nothing and never cancels. */
    Monitor NONE = new Monitor() {};

    /** Called some ten times a second while simulating, and when a point is finished. */
    default void progress(Progress progress) {}

    /** Once this is true, or the thread is interrupted, the study returns what it has within a second. */
    default boolean cancelled() {
        return false;
    }
}
