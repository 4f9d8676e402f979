package org.queuewright.study.internal.verdict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.simulation.Simulation;
import org.queuewright.study.internal.Instability;
import org.queuewright.study.internal.Plan;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Scheduler;
import org.queuewright.study.internal.Settings;
import org.queuewright.study.internal.Solving;
import org.queuewright.study.internal.Task;
import org.queuewright.study.internal.Trial;

/**
 * Verifies the experiments of one model. A point has a trial against theory, which experiments share, and one under its
 * own settings. The second runs for the sake of expectations or, when there is no theory, to find deadlocks.
 */
public final class Verification {
    private final List<Plan> plans;
    private final List<Task> tasks = new ArrayList<>();
    private final List<List<Trials>> trials = new ArrayList<>();
    private final Map<Question, Integer> theoryTasks = new HashMap<>();
    private final Map<Question, Set<MeasureRequest>> requests = new HashMap<>();
    private final Set<Question> simulated = new HashSet<>();
    private int expectingPoints;

    public Verification(List<Plan> plans) {
        this.plans = plans;
        for (Plan plan : plans) {
            List<Trials> ofPlan = new ArrayList<>();
            for (int index = 0; index < plan.size(); index++) {
                ofPlan.add(addTasks(plan, index));
            }
            trials.add(ofPlan);
        }
    }

    public List<StudyResult> execute(Scheduler scheduler) {
        List<Optional<PointResult>> results = scheduler.execute(tasks);
        List<StudyResult> studies = new ArrayList<>();
        for (int plan = 0; plan < plans.size(); plan++) {
            List<PointResult> points = trials.get(plan).stream()
                    .flatMap(point -> results
                            .get(point.theory())
                            .map(theory -> Findings.combine(theory, results.get(point.own()), point.settings()))
                            .stream())
                    .toList();
            studies.add(plans.get(plan).result(points, scheduler.cancelled()));
        }
        return studies;
    }

    private Trials addTasks(Plan plan, int index) {
        Point point = plan.point(index);
        Question question = new Question(
                point.scenario().parameters(),
                point.seed(),
                point.settings().tolerance(),
                point.settings().asked().confidence());
        requests.computeIfAbsent(question, unused -> new LinkedHashSet<>())
                .addAll(point.settings().requests());
        if (theoryTasks.putIfAbsent(question, tasks.size()) == null) {
            tasks.add(new Task(plan, index, bound -> againstTheory(bound, question)));
        }
        boolean expecting = !Expectations.at(point).isEmpty();
        expectingPoints += expecting ? 1 : 0;
        tasks.add(new Task(
                plan,
                index,
                bound ->
                        expecting || !simulated.contains(question) ? new ExpectTrial(bound, risk()) : new Idle(bound)));
        return new Trials(theoryTasks.get(question), tasks.size() - 1, point.settings());
    }

    private Trial againstTheory(Point first, Question question) {
        Point point = first.with(first.settings().withRequests(List.copyOf(requests.get(question))));
        Trial trial = new TheoryTrial(point, Solving.solution(point, Instability.diagnose(point.scenario())), risk());
        if (trial.simulation().isPresent()) {
            simulated.add(question);
        }
        return trial;
    }

    private double risk() {
        return Looks.RISK / (theoryTasks.size() + expectingPoints);
    }

    /** What experiments must have in common to share a trial against theory. */
    private record Question(Map<String, Double> parameters, long seed, double tolerance, double confidence) {}

    /** The indices of a point's tasks. */
    private record Trials(int theory, int own, Settings settings) {}

    private record Idle(Point point) implements Trial {
        @Override
        public Optional<Simulation> simulation() {
            return Optional.empty();
        }

        @Override
        public PointResult result() {
            return point.unsimulated(Optional.empty(), List.of(), List.of());
        }
    }
}
