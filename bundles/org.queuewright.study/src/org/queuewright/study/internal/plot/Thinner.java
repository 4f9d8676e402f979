package org.queuewright.study.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.queuewright.core.plot.StepPath;
import org.queuewright.core.plot.StepPath.Step;

/**
 * Keeps a path of any length in bounded memory. When it is full, time is cut into stretches, and of each the lowest,
 * the highest and the last step stay (after Jugel et al., M4, 2014). The stretches are a power of two long, so a later
 * cut joins earlier stretches whole, and loses none of its own peaks.
 */
final class Thinner {
    static final int MOST_STEPS = 8192;
    private static final int STRETCHES = 1024;

    private List<Step> steps = new ArrayList<>();
    private boolean thinned;
    private double last = Double.NaN;

    /** Times must rise. */
    void add(double time, double value) {
        if (value != last) {
            last = value;
            steps.add(new Step(time, value));
            if (steps.size() > MOST_STEPS) {
                thin(time);
            }
        }
    }

    StepPath path(double end, double mean) {
        if (thinned) {
            thin(end);
        }
        return new StepPath(steps, end, thinned, mean);
    }

    private void thin(double now) {
        double width = Math.scalb(2.0, Math.getExponent(now / STRETCHES));
        List<Step> kept = new ArrayList<>(List.of(steps.get(0)));
        int at = 1;
        while (at < steps.size()) {
            double stretch = Math.floor(steps.get(at).time() / width);
            int low = at;
            int high = at;
            while (at < steps.size() && Math.floor(steps.get(at).time() / width) == stretch) {
                low = steps.get(at).value() < steps.get(low).value() ? at : low;
                high = steps.get(at).value() > steps.get(high).value() ? at : high;
                at++;
            }
            IntStream.of(Math.min(low, high), Math.max(low, high), at - 1)
                    .distinct()
                    .mapToObj(steps::get)
                    .forEach(kept::add);
        }
        steps = kept;
        thinned = true;
    }
}
