package org.queuewright.api;

import java.util.List;
import java.util.Optional;
import org.queuewright.core.result.StudyResult;

/** What one experiment gave. */
public final class Results {
    private final StudyResult result;

    Results(StudyResult result) {
        this.result = result;
    }

    /** Empty if the model has no experiment. */
    public Optional<String> experiment() {
        return result.experiment();
    }

    /** The seed that repeats these results. */
    public long seed() {
        return result.seed();
    }

    /** Whether the thread was interrupted. Points that were not begun are then missing. */
    public boolean isPartial() {
        return result.cancelled();
    }

    /** One for each combination of the swept values. */
    public List<Point> points() {
        return result.points().stream().map(Point::new).toList();
    }

    /**
     * The only point.
     *
     * @throws IllegalStateException if there is another number of them
     */
    public Point point() {
        if (result.points().size() != 1) {
            throw new IllegalStateException("there are " + result.points().size() + " points, not one: see points()");
        }
        return new Point(result.points().get(0));
    }
}
