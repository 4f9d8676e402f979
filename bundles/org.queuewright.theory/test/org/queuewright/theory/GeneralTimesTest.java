package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.core.measure.Measure.DELAY_PROBABILITY;
import static org.queuewright.core.measure.Measure.LOSS_PROBABILITY;
import static org.queuewright.core.measure.Measure.NUMBER_PRESENT;
import static org.queuewright.core.measure.Measure.RESPONSE_TIME;
import static org.queuewright.core.measure.Measure.RESPONSE_TIME_PERCENTILE;
import static org.queuewright.core.measure.Measure.STATE_PROBABILITY;
import static org.queuewright.core.measure.Measure.THROUGHPUT;
import static org.queuewright.core.measure.Measure.UTILIZATION;
import static org.queuewright.core.measure.Measure.WAITING_TIME;
import static org.queuewright.core.measure.Measure.WAIT_AT_MOST;
import static org.queuewright.theory.Models.assertExact;
import static org.queuewright.theory.Models.atDesk;
import static org.queuewright.theory.Models.batches;
import static org.queuewright.theory.Models.desk;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exact;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.lines;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.twoClasses;
import static org.queuewright.theory.Models.valueBy;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.distribution.Pareto;
import org.queuewright.core.distribution.PhaseType;
import org.queuewright.core.distribution.Uniform;
import org.queuewright.core.distribution.Weibull;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.theory.internal.numeric.Laplace;
import org.queuewright.theory.internal.solver.NotApplicable;
import org.queuewright.theory.internal.station.RenewalArrivals;
import org.queuewright.theory.internal.station.ShortestFirst;

/** Stations whose gaps, batches or services are not exponential, against formulas derived another way. */
class GeneralTimesTest {
    private static final MeasureKey WAIT = atDesk(WAITING_TIME);
    private static final Queue SJF = ordered(Discipline.SJF, Preemption.NONE);
    private static final Queue SRPT = ordered(Discipline.SRPT, Preemption.NONE);

    @Test
    void lossAndDelayStationsNeedOnlyTheMean() {
        ScenarioBuilder loss = twoClasses(1, 2, dropping(0), 2, new Constant(1), new Uniform(0, 0.5));
        assertExact(1.125 / 3.625, loss, atDesk(LOSS_PROBABILITY).forClass("P2"));
        assertExact(2.5 / 3.625, loss, atDesk(NUMBER_PRESENT).forClass("P1"));
        ScenarioBuilder delay = desk(exp(2), Queue.DEFAULT, Node.UNLIMITED, new Uniform(1, 2));
        assertExact(4.5 * Math.exp(-3), delay, atDesk(STATE_PROBABILITY).at(2));
        assertExact(1.9, delay, MeasureKey.ofNetwork(RESPONSE_TIME_PERCENTILE).at(90));
    }

    @Test
    void sharingAndStackingStretchEveryJobAlike() {
        Distribution[] service = {new Constant(0.2), new Pareto(1.5, 0.1)};
        ScenarioBuilder shared = twoClasses(1, 2, ordered(Discipline.PS, Preemption.NONE), 1, service);
        ScenarioBuilder stacked = twoClasses(1, 2, ordered(Discipline.LCFS, Preemption.RESUME), 1, service);
        assertExact(1.5, shared, atDesk(RESPONSE_TIME).forClass("P2"));
        assertExact(0, shared, WAIT);
        assertExact(0.8, stacked, WAIT.forClass("P1"));
        assertExact(0, stacked, atDesk(DELAY_PROBABILITY));
        assertExact(0.25, stacked, atDesk(STATE_PROBABILITY).at(1).forClass("P1"));
    }

    @Test
    void infiniteVarianceLeavesTheFlows() {
        ScenarioBuilder heavy = desk(exp(0.1), Queue.DEFAULT, 1, new Pareto(1.5, 1));
        assertExact(0.3, heavy, atDesk(UTILIZATION));
        assertExact(0.1, heavy, MeasureKey.ofNetwork(THROUGHPUT));
    }

    @Test
    void clockworkArrivalsSolveTheirRootEquation() {
        double root = 0;
        for (int step = 0; step < 200; step++) {
            root = Math.exp(-2 * (1 - root));
        }
        ScenarioBuilder model = desk(new Constant(1), Queue.DEFAULT, 1, exp(2));
        assertExact(root, model, atDesk(DELAY_PROBABILITY));
        assertExact(0.5 * (1 - root) * root, model, atDesk(STATE_PROBABILITY).at(2));
        assertExact(
                Math.log(10) / (2 - 2 * root),
                model,
                atDesk(RESPONSE_TIME_PERCENTILE).at(90));
        assertExact(1 / (2 - 2 * root), model, MeasureKey.ofNetwork(RESPONSE_TIME));
    }

    @Test
    void dealingInTurnMakesErlangGaps() {
        assertExact(
                (Math.sqrt(5) - 1) / 2,
                lines(Routing.Rule.ROUND_ROBIN, exp(1), 2, Queue.DEFAULT, exp(1)),
                MeasureKey.of("Line1", WAITING_TIME));
    }

    /** A gap that ends with a job for the other line starts over. */
    @Test
    void dealingAtRandomMakesLongerGaps() {
        PhaseType thinned = new PhaseType(List.of(1.0, 0.0), List.of(List.of(-2.0, 2.0), List.of(1.0, -2.0)));
        assertExact(
                exact(desk(thinned, Queue.DEFAULT, 1, exp(1)), WAIT),
                lines(Routing.Rule.RANDOM, new Erlang(2, 1), 2, Queue.DEFAULT, exp(1)),
                MeasureKey.of("Line1", WAITING_TIME));
    }

    /** The gaps are exponential, but spelt with two phases. A whole spare capacity makes a term 0/0. */
    @ParameterizedTest
    @CsvSource({"1, 0.9999", "3, 2", "7, 4.3", "10000, 9900", "10000, 9999.5"})
    void poissonGapsGiveErlangC(int servers, double rate) {
        PhaseType gaps = new PhaseType(List.of(0.5, 0.5), List.of(List.of(-rate, 0.0), List.of(0.0, -rate)));
        for (MeasureKey key : List.of(
                WAIT, atDesk(WAIT_AT_MOST).at(0.01), atDesk(STATE_PROBABILITY).at(servers))) {
            double expected = exact(desk(exp(rate), Queue.DEFAULT, servers, exp(1)), key);
            double found = valueBy(new RenewalArrivals(), desk(gaps, Queue.DEFAULT, servers, exp(1)), key)
                    .value();
            assertEquals(expected, found, (servers - rate < 1 ? 1e-6 : 1e-8) * expected, key.toString());
        }
    }

    @Test
    void quadratureKeepsItsBound() throws NotApplicable {
        Laplace uniform = Laplace.of(new Uniform(1, 3));
        Laplace weibull = Laplace.of(new Weibull(2, 1));
        for (double argument : new double[] {0.3, 1, 4}) {
            double flat = 1 - (Math.exp(-argument) - Math.exp(-3 * argument)) / (2 * argument);
            double rayleigh =
                    argument * Math.sqrt(Math.PI) / 2 * Math.exp(argument * argument / 4) * Erf.erfc(argument / 2);
            assertEquals(flat, uniform.complement(argument, 0), 1e-14);
            assertEquals(
                    rayleigh,
                    weibull.complement(argument, 0),
                    weibull.complement(argument, 1) - weibull.complement(argument, 0) + 1e-13);
            assertEquals(rayleigh, weibull.complement(argument, 1), 1e-9);
        }
    }

    @Test
    void aBatchOfExponentialJobsIsOneErlangJob() {
        double batchWaits = exact(desk(exp(0.25), Queue.DEFAULT, 1, new Erlang(3, 3)), WAIT);
        assertExact(batchWaits + 1, batches(0.25, new Constant(3), 1), WAIT);
        assertExact(1 - 0.25 / 3, batches(0.25, new Constant(3), 1), atDesk(DELAY_PROBABILITY));
        // With geometric batches the number present has the mean load / ((1 - load) p).
        assertExact(0.8 / (0.2 * 0.25), batches(0.2, new Geometric(0.25), 1), atDesk(NUMBER_PRESENT));
    }

    @Test
    void twoSizesAreTwoPriorities() {
        Distribution[] sizes = {new Constant(0.1), new Constant(0.3)};
        assertExact(
                exact(twoClasses(1, 2, ordered(Discipline.PRIORITY, Preemption.NONE), 1, sizes), WAIT.forClass("P2")),
                twoClasses(1, 2, SJF, 1, sizes),
                WAIT.forClass("P2"));
        assertExact(0.5, desk(exp(0.5), SRPT, 1, new Constant(1)), WAIT);
    }

    @Test
    void shortestFirstKeepsItsBound() {
        // For sizes uniform on (0, 1) at rate 1, the load of those below x is x^2 / 2.
        double sjf = (1 + Math.log(1 + Math.sqrt(2)) / Math.sqrt(2)) / 6;
        TheoryValue found = valueBy(new ShortestFirst(), desk(exp(1), SJF, 1, new Uniform(0, 1)), WAIT);
        assertEquals(sjf, found.value(), found.errorBound());
        double srpt = new GaussIntegratorFactory().legendre(30, 0, 1).integrate(x -> {
            double free = 1 - x * x / 2;
            return (x * x * x / 3 + x * x * (1 - x)) / (2 * free * free) + (1 - x) / free;
        });
        found = valueBy(new ShortestFirst(), desk(exp(1), SRPT, 1, new Uniform(0, 1)), atDesk(RESPONSE_TIME));
        assertEquals(srpt, found.value(), found.errorBound());
        assertTrue(found.errorBound() < 1e-4);
    }
}
