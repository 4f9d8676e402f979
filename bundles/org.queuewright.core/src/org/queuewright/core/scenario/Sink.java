package org.queuewright.core.scenario;

/** Where jobs finish. */
public record Sink(String name) implements Node {

    @Override
    public Routing routing() {
        return Routing.RANDOM;
    }
}
