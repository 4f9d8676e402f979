package org.queuewright.study.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.model.SweepValues;
import org.queuewright.simulation.MarkovEngines;
import org.queuewright.study.EngineChoice;
import org.queuewright.study.Models;
import org.queuewright.study.Options;
import org.queuewright.study.Outcome;
import org.queuewright.study.internal.Figures;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Solving;
import org.queuewright.theory.Reach;
import org.queuewright.theory.Theory;
import org.queuewright.theory.internal.Solvers;
import org.queuewright.theory.internal.chain.ChainSolver;
import org.queuewright.theory.internal.solver.Solver;

/**
 * Holds both engines to theory, and the solvers to each other, on random models. The system property {@code models}
 * gives their numbers, such as {@code 1..1000}. A run fails a correct engine once in 1,000 at most, so a failure counts
 * when a longer run from another seed repeats it: about once in 10,000 for the 55 models together.
 */
class RandomModelsTest {
    /** The rarest measure of a model must meet it, so the intervals of the others are much narrower. */
    private static final double TOLERANCE = 0.3;

    private static final double AGREEMENT = 1e-8;

    private static final String REPEATED = "runs that failed and were repeated";

    private static final Map<String, Long> COUNTS = new TreeMap<>();

    private static final List<Double> WIDTHS = new ArrayList<>();

    static IntStream numbers() {
        return SweepValues.parse(System.getProperty("models", "1..55")).stream().mapToInt(Double::intValue);
    }

    /** They once met a chain that ran out of work in mid-step, a fork that was taken for the whole network, and an
     * engine that took a job which comes straight back under LCFS for delayed. */
    @ParameterizedTest
    @ValueSource(strings = {"unlike-servers", "mixed", "fork", "straight-back"})
    void modelsThatFoundFaultsStillAgree(String name) throws IOException {
        compare(new RandomModel(
                0, Shape.STATION, Set.of(), Files.readString(Path.of("test-data", "random", name + ".qnet"))));
    }

    /** These are verifications of correct models. In 1,000, more than four false alarms have a chance of 0.004 at most. */
    @AfterAll
    static void falseAlarmsAreRare() {
        COUNTS.forEach((name, count) -> System.out.println(name + ": " + count));
        WIDTHS.stream()
                .sorted()
                .skip(WIDTHS.size() / 2)
                .findFirst()
                .ifPresent(width ->
                        System.out.println("median half-width over the exact value: " + Figures.plain(width, 2)));
        long alarms = COUNTS.getOrDefault(REPEATED, 0L);
        assertTrue(alarms <= Math.max(2, 4 * numbers().count() / 1000), alarms + " false alarms");
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void enginesAndSolversAgree(int number) {
        RandomModel model = RandomModel.numbered(number);
        count("shape " + model.shape());
        model.features().forEach(feature -> count("feature " + feature));
        compare(model);
    }

    private static void compare(RandomModel model) {
        compareSolvers(model);
        compareSimulation(model, EngineChoice.EVENT);
        if (MarkovEngines.objection(model.point().scenario()).isEmpty()) {
            compareSimulation(model, EngineChoice.MARKOV);
        }
    }

    private static void compareSimulation(RandomModel model, EngineChoice engine) {
        // Further threads would work ahead on replications that a verdict then makes needless.
        Options.Builder options = Options.builder().threads(1).engine(engine).budget(Duration.ofMinutes(10));
        List<StudyResult> results =
                Models.verify(model.file(), options.seed(model.number()).tolerance(TOLERANCE));
        count("runs on " + engine);
        if (Outcome.ofVerify(results) == Outcome.FAILED) {
            count(REPEATED);
            System.out.println("Repeating " + model + Models.objections(results));
            results = Models.verify(
                    model.file(), options.seed(-1 - model.number()).tolerance(TOLERANCE / 6));
        }
        assertEquals(Outcome.DONE, Outcome.ofVerify(results), engine + " on " + model + Models.objections(results));
        Models.checks(results).forEach(check -> count("checks against " + check.against()));
        Models.checks(results)
                .filter(check -> check.against() == Check.Against.THEORY
                        && check.atLeast() > 0
                        && check.estimate().high() > check.estimate().low())
                .forEach(check ->
                        WIDTHS.add((check.estimate().high() - check.estimate().low()) / 2 / check.atLeast()));
    }

    /** Each method alone against the choice of all, within the error that a truncated chain states. */
    private static void compareSolvers(RandomModel model) {
        Point point = model.point();
        List<MeasureKey> keys = point.keys(false);
        Solution chosen = Theory.solve(point.scenario(), keys);
        List<Solver> solvers = new ArrayList<>(Solvers.ALL);
        solvers.add(new ChainSolver(keys, Reach.QUICK, () -> false));
        for (Solver solver : solvers) {
            Solution alone = Solvers.solve(List.of(solver), point.scenario(), keys);
            for (MeasureKey key : keys) {
                Solving.exact(chosen, key)
                        .ifPresent(first -> Solving.exact(alone, key)
                                .filter(second -> !second.method().equals(first.method()))
                                .ifPresent(second -> agree(first, second, key + " in " + model)));
            }
        }
    }

    private static void agree(TheoryValue first, TheoryValue second, String where) {
        double near = AGREEMENT * Math.max(1, Math.abs(first.value()));
        assertEquals(
                first.value(),
                second.value(),
                near + first.errorBound() + second.errorBound(),
                () -> first + " and " + second + " for " + where);
        count(
                Math.abs(first.value() - second.value()) <= near
                        ? "solvers that agree to 1e-8"
                        : "solvers that agree within their stated error");
    }

    private static void count(String what) {
        COUNTS.merge(what, 1L, Long::sum);
    }
}
