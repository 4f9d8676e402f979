package org.queuewright.api;

/** The outcome of checking, from best to worst. */
public enum Verdict {
    /** No exact theory, expectation or baseline applies. */
    UNCHECKED,
    /** The interval lies within the tolerance of what is required. */
    PASS,
    /** The budget ended first, or there is no answer. */
    UNDECIDED,
    /** The interval excludes what is required. */
    FAIL
}
