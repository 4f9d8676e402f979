package org.queuewright.core.result;

/**
 * Hears the path of one replication, in order of time. Several transitions can share an instant, and only the state
 * after the last of them lasts.
 */
public interface Recorder {

    void transition(Transition transition);

    void visit(Visit visit);

    /** The replication ended at this time, after its unfinished visits were reported. */
    void end(double time);
}
