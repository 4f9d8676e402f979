package org.queuewright.core.scenario;

import org.queuewright.core.distribution.Distribution;

/**
 * A node of a synchronized queueing network. It has one bin for each incoming link, starts when every bin holds a part,
 * and takes one from each. The product carries on the number and class of the part from the first bin and the age of the oldest
 * part. With no incoming link it always produces, in the first class; with no outgoing link its products are finished.
 *
 * @param binCapacity parts in each bin, not counting those being worked on, or {@link Node#UNLIMITED}
 */
public record SqnNode(String name, Routing routing, Distribution service, int binCapacity, WhenFull whenFull)
        implements Node {}
