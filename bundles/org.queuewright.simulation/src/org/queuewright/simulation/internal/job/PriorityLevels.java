package org.queuewright.simulation.internal.job;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A line for each priority. The most urgent that has a job for the server is served. */
final class PriorityLevels implements WaitingLine {
    private final Jobs jobs;
    private final int[] levels;
    private final WaitingLine[] lines;
    private final boolean preemptsEquals;

    PriorityLevels(Jobs jobs, int[] priority, Supplier<WaitingLine> line, boolean preemptsEquals) {
        this.jobs = jobs;
        this.preemptsEquals = preemptsEquals;
        int[] sorted = Arrays.stream(priority).sorted().distinct().toArray();
        levels = Arrays.stream(priority)
                .map(each -> Arrays.binarySearch(sorted, each))
                .toArray();
        lines = Stream.generate(line).limit(sorted.length).toArray(WaitingLine[]::new);
    }

    @Override
    public void add(int job) {
        lineOf(job).add(job);
    }

    @Override
    public void putBack(int job) {
        lineOf(job).putBack(job);
    }

    @Override
    public void remove(int job) {
        lineOf(job).remove(job);
    }

    @Override
    public int next(boolean[] classes) {
        for (WaitingLine line : lines) {
            int job = line.next(classes);
            if (job != Jobs.NONE) {
                return job;
            }
        }
        return Jobs.NONE;
    }

    @Override
    public int level(int jobClass) {
        return levels[jobClass];
    }

    @Override
    public long rank(int job, long remainingWork) {
        return preemptsEquals ? lineOf(job).rank(job, remainingWork) : 0;
    }

    @Override
    public boolean ordersByWork() {
        return lines[0].ordersByWork();
    }

    private WaitingLine lineOf(int job) {
        return lines[levels[jobs.jobClass[job]]];
    }
}
