package org.queuewright.theory.internal.numeric;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Gamma;
import org.queuewright.core.distribution.PhaseType;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * One minus the Laplace-Stieltjes transform of a time, which keeps its digits near zero where the transform would not.
 *
 * @param rough a less accurate version, whose distance from the other is taken as the error
 */
public record Laplace(DoubleUnaryOperator complement, DoubleUnaryOperator rough) {
    private static final int NODES = 16;
    private static final double ROUNDING = 2e-15;

    public static Laplace of(Distribution time) throws NotApplicable {
        if (time instanceof Erlang erlang) {
            return closed(gamma(erlang.k(), erlang.mean() / erlang.k()));
        } else if (time instanceof Gamma gamma) {
            return closed(gamma(gamma.shape(), gamma.scale()));
        }
        Optional<PhaseType> phases = time.phaseType();
        if (phases.isPresent()) {
            return closed(phaseType(phases.get()));
        }
        return new Laplace(summed(Discretized.fine(time, NODES)), summed(Discretized.coarse(time, NODES)));
    }

    /** The estimate, moved by its error up for a side of 1 and down for one of -1. */
    public double complement(double argument, int side) {
        double value = complement.applyAsDouble(argument);
        return side == 0
                ? value
                : Math.min(1, value + side * (Math.abs(value - rough.applyAsDouble(argument)) + ROUNDING * value));
    }

    private static Laplace closed(DoubleUnaryOperator complement) {
        return new Laplace(complement, complement);
    }

    private static DoubleUnaryOperator gamma(double shape, double scale) {
        return argument -> -Math.expm1(-shape * Math.log1p(argument * scale));
    }

    private static DoubleUnaryOperator summed(Discretized time) {
        return argument -> time.expectation(value -> -Math.expm1(-argument * value));
    }

    private static DoubleUnaryOperator phaseType(PhaseType law) {
        return argument -> {
            RealMatrix matrix = MatrixUtils.createRealMatrix(law.phases(), law.phases());
            for (int from = 0; from < law.phases(); from++) {
                for (int to = 0; to < law.phases(); to++) {
                    matrix.setEntry(
                            from,
                            to,
                            (from == to ? argument : 0) - law.rates().get(from).get(to));
                }
            }
            return new LUDecomposition(matrix, 0)
                    .getSolver()
                    .solve(new ArrayRealVector(law.phases(), argument))
                    .dotProduct(new ArrayRealVector(law.start().toArray(Double[]::new)));
        };
    }
}
