package org.queuewright.core.scenario;

import java.util.Optional;

/**
 * A kind of job.
 *
 * @param priority 1 is served first
 * @param closed the jobs that circulate for ever, if this is a closed class
 */
public record JobClass(String name, int priority, Optional<Population> closed) {

    /** The only class of a model that declares none. */
    public static final JobClass IMPLICIT = new JobClass("", 1, Optional.empty());

    /** The jobs of a closed class. Those that are no station's initial jobs arrive at {@code start} at time zero. */
    public record Population(int size, int start) {}
}
