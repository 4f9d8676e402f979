package org.queuewright.study;

import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;

/**
 * How far a study has come.
 *
 * @param heading what is being studied: a result that need not have its points
 * @param point the point in hand, from 0
 * @param fraction a guess at the share of this point that is done, from 0 to 1
 * @param soFar the estimates so far; it has no measures while the warm-up is being found
 */
public record Progress(StudyResult heading, int point, int points, double fraction, PointResult soFar) {

    /** A guess at the share of the whole experiment that is done. */
    public double overall() {
        return (point + fraction) / points;
    }
}
