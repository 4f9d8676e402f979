package org.queuewright.core.result;

/** Theory's value for a run that starts empty, is measured from {@code warmup} on, and stops at {@code horizon}. */
public record TransientValue(double warmup, double horizon, TheoryValue theory) {}
