package org.queuewright.core.scenario;

import org.queuewright.core.distribution.Distribution;

/**
 * Each server of a group fails and is repaired on its own, and starts in order.
 *
 * @param atFailure never {@link Interruption#FINISH}
 */
public record Breakdowns(Distribution uptime, Distribution repair, Fails fails, Interruption atFailure) {
    /** Which time uses up the uptime. */
    public enum Fails {
        ALWAYS,
        WHILE_BUSY
    }
}
