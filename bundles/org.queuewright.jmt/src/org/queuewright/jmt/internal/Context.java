package org.queuewright.jmt.internal;

import java.util.LinkedHashSet;
import java.util.Set;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.QnetFactory;

/** What the parts of one conversion share. */
record Context(Archive archive, Notes notes, Laws laws, WhatIf whatIf, Flow flow, Network network) {
    static final QnetFactory MAKE = QnetFactory.eINSTANCE;

    /** Adds an element to the network. */
    <T extends Element> T add(Tag origin, T element) {
        Elements.add(network, notes.from(origin, element));
        return element;
    }

    /** Whether a queue can be full, in the model as it is or at some step of its what-if analysis. */
    boolean limited(Site site) {
        return site.serves()
                && (new Buffer(site).size() >= 0 || whatIf.size(site).isPresent());
    }

    /** Whether a node holds up a sender of this class when it is full. */
    boolean blocks(Site site, UserClass jobs) {
        return limited(site) && new Buffer(site).overflow(jobs) == Buffer.Overflow.BLOCK;
    }

    /** The nodes that can hold up this one. */
    Set<Site> blockers(Site sender) {
        Set<Site> found = new LinkedHashSet<>();
        flow.choices(sender)
                .forEach((jobs, choice) -> choice.moves()
                        .forEach(move -> notes.attempt(move.target(), () -> {
                            if (blocks(move.target(), move.becomes() == null ? jobs : move.becomes())) {
                                found.add(move.target());
                            }
                        })));
        return found;
    }
}
