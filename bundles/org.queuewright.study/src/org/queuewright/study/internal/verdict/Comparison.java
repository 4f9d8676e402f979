package org.queuewright.study.internal.verdict;

import org.queuewright.core.result.Check;
import org.queuewright.core.result.Verdict;

/** An interval against a value that it should hold, at one look at the data. */
interface Comparison {
    Verdict verdict();

    /** The least factor by which the replications must grow for a pass. */
    double growth();

    Check check();
}
