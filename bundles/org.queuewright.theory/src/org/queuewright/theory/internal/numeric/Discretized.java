package org.queuewright.theory.internal.numeric;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.distribution.MarkovianArrivals;
import org.queuewright.core.distribution.PhaseType;
import org.queuewright.core.distribution.Triangular;
import org.queuewright.theory.internal.solver.NotApplicable;

/**
 * A distribution as weighted values in rising order. A continuous one is put on the nodes of Gauss-Legendre rules over
 * its quantiles, in panels that halve towards both ends. A coarse and a fine one together tell the error of a result.
 */
public record Discretized(double[] values, double[] weights) {
    private static final int MOST_ATOMS = 200_000;
    private static final int MOST_PHASES = 12;

    public static Discretized coarse(Distribution law, int nodes) throws NotApplicable {
        return of(law, nodes / 2, 36);
    }

    public static Discretized fine(Distribution law, int nodes) throws NotApplicable {
        return of(law, nodes, 44);
    }

    public double expectation(DoubleUnaryOperator function) {
        return IntStream.range(0, values.length)
                .mapToDouble(index -> weights[index] * function.applyAsDouble(values[index]))
                .sum();
    }

    private static Discretized of(Distribution law, int nodes, int depth) throws NotApplicable {
        if (law.atoms().length > 0) {
            double[] values = law.atoms();
            if (law instanceof Geometric geometric) {
                double last = Math.ceil(-depth / Math.log1p(-geometric.p())) + 1;
                NotApplicable.unless(last <= MOST_ATOMS, "a distribution has too many values to sum over");
                values = IntStream.rangeClosed(1, (int) last).asDoubleStream().toArray();
            }
            return new Discretized(
                    values, DoubleStream.of(values).map(law::density).toArray());
        }
        NotApplicable.unless(
                !(law instanceof PhaseType || law instanceof MarkovianArrivals)
                        || law.phaseType()
                                .filter(each -> each.phases() <= MOST_PHASES)
                                .isPresent(),
                "a distribution has too many phases to integrate over");
        DoubleStream kinks =
                law instanceof Triangular peaked ? DoubleStream.of(law.cdf(peaked.mode())) : DoubleStream.empty();
        double[] edges = DoubleStream.concat(
                        DoubleStream.concat(kinks, DoubleStream.of(0, 1)),
                        IntStream.rangeClosed(1, depth)
                                .mapToDouble(halvings -> Math.scalb(1.0, -halvings))
                                .flatMap(tail -> DoubleStream.of(tail, 1 - tail)))
                .distinct()
                .sorted()
                .toArray();
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(nodes, 0, 1);
        double[] values = new double[(edges.length - 1) * nodes];
        double[] weights = new double[values.length];
        for (int index = 0; index < values.length; index++) {
            double from = edges[index / nodes];
            double width = edges[index / nodes + 1] - from;
            values[index] = law.quantile(Math.min(from + width * rule.getPoint(index % nodes), 1 - 1e-15));
            weights[index] = width * rule.getWeight(index % nodes);
        }
        NotApplicable.unless(
                DoubleStream.of(values).allMatch(Double::isFinite),
                "the tail of a distribution is too long to integrate over");
        return new Discretized(values, weights);
    }
}
