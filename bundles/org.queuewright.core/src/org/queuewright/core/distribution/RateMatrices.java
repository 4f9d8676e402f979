package org.queuewright.core.distribution;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Square matrices of the rates of a small Markov chain, kept as lists so that records compare by value. */
final class RateMatrices {
    /** Sums of typed decimals miss their mark by rounding. */
    static final double ROUNDING = 1e-9;

    private static final int TAYLOR_TERMS = 18;

    private RateMatrices() {}

    /** An immutable copy of a matrix that is square, finite, and not negative off its diagonal. */
    static List<List<Double>> checked(String name, List<List<Double>> matrix, int size) {
        Require.that(
                size >= 1 && size <= PhaseType.MOST_PHASES,
                "the number of phases",
                "from 1 to " + PhaseType.MOST_PHASES,
                size);
        Require.that(
                matrix.size() == size && matrix.stream().allMatch(row -> row.size() == size),
                name + " must be " + size + " by " + size + ", with a row and a column for each phase");
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double rate = matrix.get(from).get(to);
                if (!Double.isFinite(rate) || rate < 0 && from != to) {
                    Require.notNegative(entry(name, from, to), rate);
                }
            }
        }
        return matrix.stream().map(List::copyOf).toList();
    }

    static String entry(String name, int row, int column) {
        return "row " + (row + 1) + ", column " + (column + 1) + " of " + name;
    }

    static double sum(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }

    static List<List<Double>> build(int size, Entries entries) {
        return IntStream.range(0, size)
                .mapToObj(from -> IntStream.range(0, size)
                        .mapToObj(to -> entries.at(from, to))
                        .toList())
                .toList();
    }

    static RealVector vector(List<Double> values) {
        return new ArrayRealVector(values.toArray(Double[]::new));
    }

    static RealMatrix matrix(List<List<Double>> rows) {
        return MatrixUtils.createRealMatrix(
                rows.stream().map(row -> vector(row).toArray()).toArray(double[][]::new));
    }

    /** The x for which x A = b. */
    static RealVector solveLeft(RealMatrix a, RealVector b) {
        return new LUDecomposition(a.transpose(), 0).getSolver().solve(b);
    }

    /** The first phase from which no path of positive rates leads to a target. */
    static OptionalInt stranded(int size, Entries rates, IntPredicate target) {
        BitSet reaching = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>();
        IntStream.range(0, size).filter(target).forEach(reaching::set);
        reaching.stream().forEach(pending::add);
        while (!pending.isEmpty()) {
            int to = pending.poll();
            for (int from = 0; from < size; from++) {
                if (!reaching.get(from) && rates.at(from, to) > 0) {
                    reaching.set(from);
                    pending.add(from);
                }
            }
        }
        return IntStream.range(0, size).filter(phase -> !reaching.get(phase)).findFirst();
    }

    /** The matrix exponential, by scaling and squaring a Taylor series. Commons Math has none. */
    static RealMatrix exponential(RealMatrix rates, double time) {
        int squarings = Math.max(0, Math.getExponent(rates.getNorm() * time) + 2);
        RealMatrix step = rates.scalarMultiply(Math.scalb(time, -squarings));
        RealMatrix term = MatrixUtils.createRealIdentityMatrix(rates.getRowDimension());
        RealMatrix result = term;
        for (int power = 1; power <= TAYLOR_TERMS; power++) {
            term = term.multiply(step).scalarMultiply(1.0 / power);
            result = result.add(term);
        }
        for (int i = 0; i < squarings; i++) {
            result = result.multiply(result);
        }
        return result;
    }

    /** A matrix given entry by entry. */
    interface Entries {
        double at(int from, int to);
    }
}
