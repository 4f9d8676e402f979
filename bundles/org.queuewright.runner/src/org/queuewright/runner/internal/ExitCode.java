package org.queuewright.runner.internal;

import org.queuewright.study.Outcome;

/** The exit codes, which scripts rely on. */
final class ExitCode {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;
    static final int FAULT = 4;

    /** The reader of a recording left before the work was done. Shells give this code for SIGPIPE. */
    static final int CLOSED_PIPE = 141;

    private ExitCode() {}

    static int of(Outcome outcome) {
        return switch (outcome) {
            case DONE -> DONE;
            case FAILED -> FAILED;
            case NO_ANSWER -> NO_ANSWER;
        };
    }
}
