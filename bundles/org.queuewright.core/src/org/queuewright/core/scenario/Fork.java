package org.queuewright.core.scenario;

/** Sends tasks down each link that applies to the job's class; the links say how many. */
public record Fork(String name) implements Node {

    @Override
    public Routing routing() {
        return Routing.of(Routing.Rule.ALL);
    }
}
