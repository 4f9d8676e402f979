package org.queuewright.model.internal.bind;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.model.qnet.Link;

/** A link of the file with its bound values, before copies are expanded. */
record Way(
        Link element,
        Place from,
        Place to,
        OptionalDouble probability,
        OptionalInt jobClass,
        OptionalInt becomes,
        Trigger on,
        int weight,
        Distribution tasks) {

    boolean takes(int candidate) {
        return jobClass.orElse(candidate) == candidate;
    }

    Visit next(int jobClassBefore) {
        return new Visit(to, becomes.orElse(jobClassBefore));
    }
}
