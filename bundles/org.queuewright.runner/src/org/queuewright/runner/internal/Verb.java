package org.queuewright.runner.internal;

import java.io.IOException;

/** One job of the runner. Its annotated fields are its options. */
interface Verb {
    /** Does the job and returns the exit code. */
    int run(Terminal terminal) throws IOException;
}
