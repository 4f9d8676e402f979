package org.queuewright.simulation.internal.analysis;

/**
 * A ratio of sums over independent pairs (x, y), with its standard error and skewness by the delta method. With every y
 * equal to 1 these are the usual figures for a mean. The sums are of u = x - y r, where r is the first pair's ratio, so
 * that a small spread around a large mean does not cancel.
 */
final class RatioSums {
    private static final double ROUNDING = 1e-12;

    private int count;
    private int zeros;
    private int ones;
    private int likeFirst;
    private double first;
    private double sumX;
    private double sumY;
    private double sumU;
    private double sumUu;
    private double sumUy;
    private double sumYy;
    private double sumUuu;
    private double sumUuy;
    private double sumUyy;
    private double sumYyy;

    void add(double x, double y) {
        if (x == 0 && y == 0) {
            return;
        }
        if (sumY == 0 && sumX == 0 && y != 0) {
            first = x / y;
        }
        double u = x - first * y;
        count++;
        zeros += x == 0 ? 1 : 0;
        ones += Math.abs(x - y) <= ROUNDING * y ? 1 : 0;
        likeFirst += Math.abs(u) <= ROUNDING * Math.abs(x) ? 1 : 0;
        sumX += x;
        sumY += y;
        sumU += u;
        sumUu += u * u;
        sumUy += u * y;
        sumYy += y * y;
        sumUuu += u * u * u;
        sumUuy += u * u * y;
        sumUyy += u * y * y;
        sumYyy += y * y * y;
    }

    /** The pairs other than (0, 0). */
    int count() {
        return count;
    }

    /** The pairs whose ratio is not the common one, be that 0, 1 or the first. */
    int varied() {
        return count - Math.max(likeFirst, Math.max(zeros, ones));
    }

    /** NaN when undefined. */
    double ratio() {
        if (sumY == 0) {
            return Double.NaN;
        }
        return likeFirst == count ? first : sumX / sumY;
    }

    /** The variance between pairs around a centre: that of the ratio itself is this over {@link #count}. */
    double variance(double centre) {
        double meanY = sumY / count;
        return count < 2 ? Double.NaN : squares(centre - first) / (count - 1) / (meanY * meanY);
    }

    /** The skewness of the ratio itself, which falls with the square root of the count. */
    double skewness() {
        double shift = sumU / sumY;
        double squares = squares(shift);
        double cubes = sumUuu - 3 * shift * sumUuy + 3 * shift * shift * sumUyy - shift * shift * shift * sumYyy;
        // No sample is skewed beyond 1 in this sense, but rounding can say so.
        return squares == 0 ? 0 : Math.max(-1, Math.min(1, cubes / Math.pow(squares, 1.5)));
    }

    private double squares(double shift) {
        return likeFirst == count && shift == 0 ? 0 : Math.max(0, sumUu - 2 * shift * sumUy + shift * shift * sumYy);
    }
}
