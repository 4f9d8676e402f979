package org.queuewright.core.scenario;

import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;

/**
 * Creates jobs of one class. The first arrives one gap after time zero.
 *
 * @param batch jobs for each arrival; a distribution on the whole numbers
 */
public record Source(String name, Routing routing, int jobClass, Distribution interarrival, Distribution batch)
        implements Node {

    /** The batch of a source whose jobs come singly. */
    public static final Distribution SINGLY = new Constant(1);
}
