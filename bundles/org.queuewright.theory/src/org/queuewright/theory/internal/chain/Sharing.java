package org.queuewright.theory.internal.chain;

import java.util.stream.IntStream;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Queue;

/** How servers are shared: each priority has what the more urgent leave, by weight, and no job more than one server. */
final class Sharing {
    private final boolean byJob;
    private final double[] weights;
    private final int[] levels;

    /** @param levels the priority in effect for each class */
    Sharing(Queue queue, int[] levels) {
        this.levels = levels;
        byJob = queue.order() != Discipline.GPS;
        weights = IntStream.range(0, levels.length)
                .mapToDouble(jobClass ->
                        queue.order().isWeighted() ? queue.rulesFor(jobClass).weight() : 1)
                .toArray();
    }

    /** The share of one server that each job of a class gets. */
    double share(int jobClass, Line serving, int servers) {
        int[] jobs = new int[levels.length];
        double left = servers;
        for (int run = 0; run < serving.runs(); run++) {
            int other = Job.jobClass(serving.token(run));
            jobs[other] += levels[other] == levels[jobClass] ? serving.count(run) : 0;
            left -= levels[other] < levels[jobClass] ? serving.count(run) : 0;
        }
        while (left > 0) {
            double claims = 0;
            int strongest = jobClass;
            for (int other = 0; other < jobs.length; other++) {
                if (jobs[other] > 0) {
                    claims += jobs[other] * claim(other, jobs);
                    strongest = claim(other, jobs) > claim(strongest, jobs) ? other : strongest;
                }
            }
            if (strongest == jobClass || left * claim(strongest, jobs) <= claims) {
                return Math.min(1, left * claim(jobClass, jobs) / claims);
            }
            // That class has a server for each job, and the others share the rest.
            left -= jobs[strongest];
            jobs[strongest] = 0;
        }
        return 0;
    }

    private double claim(int jobClass, int[] jobs) {
        return byJob ? weights[jobClass] : weights[jobClass] / jobs[jobClass];
    }
}
