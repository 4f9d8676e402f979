package org.queuewright.core.scenario;

import java.util.List;
import java.util.Optional;
import org.queuewright.core.distribution.Distribution;

/**
 * Like servers.
 *
 * @param count zero or more, or {@link Node#UNLIMITED} for a pure delay
 * @param service for each class of the scenario; empty where this group does not serve the class
 */
public record ServerGroup(int count, List<Optional<Distribution>> service) {

    public ServerGroup {
        service = List.copyOf(service);
    }
}
