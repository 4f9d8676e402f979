package org.queuewright.model.internal.bind;

import java.util.List;

/** Jobs of one class at one place. */
record Visit(Place place, int jobClass) {

    /** The links that such a job may leave by, whether done, overflowing or giving up. */
    List<Way> ways() {
        return place.outgoing().stream().filter(way -> way.takes(jobClass)).toList();
    }
}
