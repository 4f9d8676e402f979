package org.queuewright.study.internal.verdict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.StudyResult;
import org.queuewright.simulation.Engines;
import org.queuewright.study.internal.Amended;
import org.queuewright.study.internal.Plan;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Scheduler;
import org.queuewright.study.internal.Settings;
import org.queuewright.study.internal.Settled;
import org.queuewright.study.internal.Solving;
import org.queuewright.study.internal.Task;
import org.queuewright.study.internal.Trial;
import org.queuewright.study.internal.baseline.Baseline;

/**
 * Verifies the experiments of one model. A point has a steady-state trial against theory and the laws, which experiments
 * share, and up to three of its own: against the exact values for its horizon, its expectations, and a baseline.
 */
public final class Verification {
    private final List<Plan> plans;
    private final BaselineUse baseline;
    private final UnaryOperator<Engines> engines;
    private final List<Task> tasks = new ArrayList<>();
    private final List<List<Trials>> trials = new ArrayList<>();
    private final Map<Question, Shared> shared = new HashMap<>();
    private final Map<BaselineQuestion, Integer> baselineTasks = new HashMap<>();
    private final Scheduler scheduler;
    private final Solving solving;
    private int judging;

    /** The operator stands between each point and its engines, where tests plant faults. */
    public Verification(List<Plan> plans, BaselineUse baseline, UnaryOperator<Engines> engines, Scheduler scheduler) {
        this.plans = plans;
        this.baseline = baseline;
        this.engines = engines;
        this.scheduler = scheduler;
        solving = scheduler.solving(1);
        for (Plan plan : plans) {
            trials.add(IntStream.range(0, plan.size())
                    .mapToObj(index -> addTasks(plan, index))
                    .toList());
        }
    }

    public List<StudyResult> execute() {
        List<Optional<PointResult>> results = scheduler.execute(tasks);
        List<StudyResult> studies = new ArrayList<>();
        for (int plan = 0; plan < plans.size(); plan++) {
            List<PointResult> points = new ArrayList<>();
            for (Trials point : trials.get(plan)) {
                List<PointResult> others = point.others().stream()
                        .flatMap(task -> results.get(task).stream())
                        .toList();
                results.get(point.steadyState())
                        .ifPresent(first -> points.add(Findings.combine(first, others, point.settings())));
            }
            studies.add(plans.get(plan).result(points, scheduler.cancelled()));
        }
        return studies;
    }

    private Trials addTasks(Plan plan, int index) {
        Point point = plan.point(index);
        Settings settings = point.settings();
        boolean finite = settings.horizon().isPresent();
        Question question = new Question(
                point.scenario().parameters(),
                point.seed(),
                settings.tolerance(),
                settings.asked().confidence());
        Shared steady = shared.computeIfAbsent(
                question,
                unused -> new Shared(add(plan, index, true, bound -> steadyState(bound, shared.get(question)))));
        steady.requests.addAll(settings.requests());
        steady.wanted |= !finite;
        List<Integer> others = new ArrayList<>();
        boolean expecting = !Expectations.at(point).isEmpty();
        if (finite) {
            others.add(add(plan, index, true, this::toHorizon));
        }
        if (finite || expecting) {
            // With no steady-state run, this one finds the deadlocks and keeps the books.
            others.add(add(
                    plan,
                    index,
                    expecting,
                    bound -> expecting || !steady.simulated
                            ? new ExpectTrial(bound, risk(), !steady.simulated)
                            : idle(bound)));
        }
        if (baseline.inUse()) {
            Baseline.Case id = new Baseline.Case(plan.overrides(index), settings.horizon());
            others.add(baselineTasks.computeIfAbsent(
                    new BaselineQuestion(id, question, settings.requests()),
                    unused -> add(
                            plan,
                            index,
                            true,
                            bound -> finite || !steady.diagnosed ? baseline.trial(bound, id, risk()) : idle(bound))));
        }
        return new Trials(steady.task, others, settings);
    }

    /** A task that {@code judges} by statistics takes a share of the risk. */
    private int add(Plan plan, int index, boolean judges, Function<Point, Trial> trial) {
        judging += judges ? 1 : 0;
        tasks.add(new Task(
                plan,
                index,
                point -> trial.apply(
                        new Point(point.scenario(), point.settings(), point.seed(), engines.apply(point.engines())))));
        return tasks.size() - 1;
    }

    private Trial steadyState(Point first, Shared steady) {
        Point point = first.with(first.settings().withRequests(List.copyOf(steady.requests)));
        Solving.Answer answer = solving.steadyState(point, point.keys(false));
        Optional<Diagnosis> diagnosis = answer.diagnosis();
        Solution solution = answer.solution();
        steady.diagnosed = diagnosis.isPresent();
        steady.simulated = diagnosis.isEmpty() && (steady.wanted || worthRunning(point, solution));
        if (steady.simulated) {
            return mindingTime(answer, new TheoryTrial(point, solution, risk()));
        }
        List<MeasureResult> approximate = point.keys(false).stream()
                .filter(solution.values()::containsKey)
                .map(key -> MeasureResult.judged(
                        key, Optional.empty(), Optional.of(solution.values().get(key)), List.of()))
                .toList();
        return mindingTime(answer, new Settled(point.unsimulated(diagnosis, approximate, solution.declined())));
    }

    /** A timetable's days in a row can take very long to settle, which the flows alone would not repay. */
    private static boolean worthRunning(Point point, Solution solution) {
        return point.scenario().followsTimetable()
                ? solution.values().keySet().stream()
                        .anyMatch(key -> key.measure() == Measure.NUMBER_PRESENT
                                && Solving.exact(solution, key).isPresent())
                : Solving.anyExact(solution);
    }

    private Trial toHorizon(Point point) {
        Solving.Answer answer = solving.toHorizon(point, point.keys(true));
        return mindingTime(
                answer,
                Solving.anyExact(answer.solution())
                        ? new TransientTrial(point, answer.solution(), risk())
                        : idle(point));
    }

    private double risk() {
        return Looks.RISK / judging;
    }

    /** What theory would have checked on a faster machine must not pass as unchecked. */
    private static Trial mindingTime(Solving.Answer answer, Trial trial) {
        Diagnosis late = new Diagnosis(
                Diagnosis.Kind.LIMIT,
                "The budget ended before the Markov chain was solved. Give a larger budget.",
                List.of(),
                OptionalDouble.empty());
        return answer.cutShort()
                ? new Amended(
                        trial, result -> result.withDiagnosis(result.diagnosis().or(() -> Optional.of(late))))
                : trial;
    }

    private static Trial idle(Point point) {
        return new Settled(point.unsimulated(Optional.empty(), List.of(), List.of()));
    }

    /** What experiments must have in common to share a steady-state trial. */
    private record Question(Map<String, Double> parameters, long seed, double tolerance, double confidence) {}

    private record BaselineQuestion(Baseline.Case id, Question question, List<MeasureRequest> requests) {}

    /** The indices of a point's tasks. */
    private record Trials(int steadyState, List<Integer> others, Settings settings) {}

    /** A steady-state trial. It begins before the other trials of its points, which depend on what it found. */
    private static final class Shared {
        private final int task;
        private final Set<MeasureRequest> requests = new LinkedHashSet<>();
        /** By an experiment without a horizon. For the others it is simulated only if there is theory. */
        private boolean wanted;

        private boolean diagnosed;
        private boolean simulated;

        Shared(int task) {
            this.task = task;
        }
    }
}
