package org.queuewright.study.internal;

import java.util.function.Function;

/** A trial that is yet to be set up, for the point of a plan with this index. */
public record Task(Plan plan, int index, Function<Point, Trial> trial) {}
