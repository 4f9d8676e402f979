package org.queuewright.runner.internal;

import org.queuewright.core.result.StudyResult;
import org.queuewright.model.ModelFile;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.study.Study;

/** Where the verb {@code run} simulates. The Spark module has a backend of its own. */
public interface Backend {
    Backend LOCAL = (model, options, monitor) -> new Study(model, options).run(monitor);

    /** As {@link Study#run}. */
    StudyResult run(ModelFile model, Options options, Monitor monitor);

    /** The machines behind a backend could not do the work. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message, Throwable cause) {
            super(message, cause);
        }
    }
}
