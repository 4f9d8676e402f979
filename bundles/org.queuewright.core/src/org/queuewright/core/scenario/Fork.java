package org.queuewright.core.scenario;

/** Sends one task down each link that applies to the job's class. */
public record Fork(String name) implements Node {

    @Override
    public Routing routing() {
        return Routing.of(Routing.Rule.ALL);
    }
}
