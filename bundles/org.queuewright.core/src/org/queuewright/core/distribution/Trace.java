package org.queuewright.core.distribution;

/** The measured values, replayed in order and then again from the start. */
public record Trace(Observations data) implements Observed {
    @Override
    public boolean renewal() {
        return variance() == 0;
    }
}
