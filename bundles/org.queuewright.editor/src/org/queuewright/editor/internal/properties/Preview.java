package org.queuewright.editor.internal.properties;

import java.util.Arrays;
import java.util.List;
import org.queuewright.core.distribution.Distribution;

/**
 * What a distribution looks like, worked out away from the display's thread.
 *
 * @param end the right end of the plot, which starts at 0
 * @param heights from 0 to 1, at even steps
 * @param discrete whether the heights are masses rather than a density
 */
record Preview(double mean, double cv, double end, List<Double> heights, boolean discrete) {
    private static final int STEPS = 60;

    static Preview of(Distribution law) {
        double end = Math.max(law.quantile(0.99), law.mean()) * 1.1;
        double step = (end > 0 ? end : 1) / STEPS;
        // Differences of the distribution function stay finite at a pole, and catch every atom.
        double[] masses = new double[STEPS];
        double below = 0;
        for (int i = 0; i < STEPS; i++) {
            double upTo = law.cdf((i + 1) * step);
            masses[i] = Math.max(0, upTo - below);
            below = upTo;
        }
        double top = Math.max(Arrays.stream(masses).max().orElseThrow(), Double.MIN_VALUE);
        return new Preview(
                law.mean(),
                law.cv(),
                step * STEPS,
                Arrays.stream(masses).mapToObj(mass -> mass / top).toList(),
                law.atoms().length > 0);
    }

    String summary() {
        return "mean " + DistributionTexts.rounded(mean, 4) + ", cv " + DistributionTexts.rounded(cv, 3);
    }
}
