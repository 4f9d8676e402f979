package org.queuewright.ide.internal.runs;

import org.queuewright.core.result.PointResult;

/**
 * The one point of a run that a diagram shows.
 *
 * @param point its place among the part's points, from 0
 */
public record Focus(Run run, Run.Part part, int point) {
    public PointResult result() {
        return part.result().points().get(point);
    }
}
