package org.queuewright.core.scenario;

/** What becomes of a job whose server goes off duty or fails. */
public enum Interruption {
    /** The server stays until the job is done. */
    FINISH(Preemption.NONE),
    RESUME(Preemption.RESUME),
    RESTART(Preemption.RESTART),
    RESAMPLE(Preemption.RESAMPLE);

    private final Preemption preemption;

    Interruption(Preemption preemption) {
        this.preemption = preemption;
    }

    public Preemption asPreemption() {
        return preemption;
    }
}
