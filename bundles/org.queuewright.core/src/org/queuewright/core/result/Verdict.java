package org.queuewright.core.result;

import java.util.Locale;

/** The outcome of a check, from best to worst. */
public enum Verdict {
    UNCHECKED,
    PASS,
    UNDECIDED,
    FAIL;

    public Verdict worst(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** The name in output. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
