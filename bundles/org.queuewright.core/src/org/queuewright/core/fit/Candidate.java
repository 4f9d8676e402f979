package org.queuewright.core.fit;

import java.util.Locale;
import org.queuewright.core.distribution.Distribution;

/**
 * The member of one family that suits the data best.
 *
 * @param expression as a model names it
 * @param distance Kolmogorov and Smirnov's, from 0 to 1
 * @param bic Schwarz's information criterion, above the lowest among all candidates; infinite if some of the data could not occur
 */
public record Candidate(
        String name, String expression, Distribution distribution, double distance, double bic, Quality quality) {
    public boolean usable() {
        return quality != Quality.POOR;
    }

    /** What the distance says, the best first. */
    public enum Quality {
        /** Chance explains it. */
        GOOD,
        /** It is real, but small. Enough data tells any formula from the truth. */
        CLOSE,
        POOR;

        private static final double SMALL = 0.03;

        /** The limit of chance is Stephens's, at the level of 5%. No chance explains data that could not occur. */
        static Quality of(double distance, int size, boolean possible) {
            double root = Math.sqrt(size);
            if (possible && distance <= 1.358 / (root + 0.12 + 0.11 / root)) {
                return GOOD;
            }
            return distance <= SMALL ? CLOSE : POOR;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
