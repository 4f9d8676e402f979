package org.queuewright.report;

import java.io.IOException;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.scenario.Scenario;

/**
 * Streams the paths of replications into one document, keeping only the present state in memory. A failure to write
 * leaves a recorder as an {@link UncheckedIOException}.
 */
public interface PathWriter {
    /**
     * The recorder of the next replication. The one before it must have ended.
     *
     * @param point from 1
     * @param replication from 1
     */
    Recorder recorder(Scenario scenario, int point, int replication);

    /** Completes the document, and leaves its writer open. */
    void finish() throws IOException;
}
