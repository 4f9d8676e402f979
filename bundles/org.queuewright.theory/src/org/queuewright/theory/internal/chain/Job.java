package org.queuewright.theory.internal.chain;

/** A job as a token in a {@link Line}: flags, class, phase and group of servers in the bits of a number. */
final class Job {
    static final int MOST_CLASSES = 32;
    static final int MOST_GROUPS = 32;
    /** It came at this instant. No stored state has the flag. */
    static final int FRESH = 1;
    /** It was sent back to the queue, and so no longer gives up. */
    static final int STARTED = 2;

    private Job() {}

    static int of(int jobClass, int phase, int group) {
        return jobClass << 2 | group << 7 | phase << 12;
    }

    static int jobClass(int job) {
        return job >> 2 & MOST_CLASSES - 1;
    }

    static int group(int job) {
        return job >> 7 & MOST_GROUPS - 1;
    }

    static int phase(int job) {
        return job >> 12;
    }

    static int inPhase(int job, int phase) {
        return of(jobClass(job), phase, group(job));
    }

    static int inGroup(Line line, int group) {
        int count = 0;
        for (int run = 0; run < line.runs(); run++) {
            count += group(line.token(run)) == group ? line.count(run) : 0;
        }
        return count;
    }

    static boolean is(int flag, int job) {
        return (job & flag) != 0;
    }
}
