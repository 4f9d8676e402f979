package org.queuewright.core.plot;

import java.util.List;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Estimate;

/** How the estimate of a measure settles as the replications go on, averaged over them. */
public record Convergence(MeasureKey key, List<Moment> moments) {
    public Convergence {
        moments = List.copyOf(moments);
    }

    /**
     * The view at one time.
     *
     * @param recent the mean since the moment before
     * @param running the estimate from the end of the warm-up to this time; NaN before that
     */
    public record Moment(double time, double recent, Estimate running) {}
}
