package org.queuewright.study.internal.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuewright.core.experiment.Expectation;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.Optimization;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Solution;
import org.queuewright.core.result.Verdict;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.study.internal.Amended;
import org.queuewright.study.internal.Plan;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Scheduler;
import org.queuewright.study.internal.Settled;
import org.queuewright.study.internal.Solving;
import org.queuewright.study.internal.Task;
import org.queuewright.study.internal.Trial;

/** Tries the values of a parameter from the smallest up, until one meets every expectation at all of its points. */
public final class Minimization {
    /** Of the time for a value. The rest is for simulation, should a Markov chain take longer. */
    private static final double THEORY_SHARE = 0.5;

    private final Plan plan;
    private final Sweep sweep;
    private final Options options;
    private final Monitor monitor;
    private final long start = System.nanoTime();
    private boolean cancelled;

    /** The sweep rises, and is the slowest of the plan. */
    public Minimization(Plan plan, Sweep sweep, Options options, Monitor monitor) {
        this.plan = plan;
        this.sweep = sweep;
        this.options = options;
        this.monitor = monitor;
    }

    public Optimization execute() {
        List<Optimization.Candidate> candidates = new ArrayList<>();
        boolean found = false;
        for (int index = 0; index < sweep.values().size() && !found && !cancelled; index++) {
            Optimization.Candidate candidate = attempt(index);
            candidates.add(candidate);
            found = candidate.status() == Optimization.Status.MEETS;
        }
        List<PointResult> points =
                candidates.stream().flatMap(each -> each.points().stream()).toList();
        return new Optimization(sweep.parameter(), candidates, plan.result(points, cancelled));
    }

    private Optimization.Candidate attempt(int value) {
        int each = plan.size() / sweep.values().size();

        // A value on the very edge of an expectation would take any time, and must leave some to the next.
        double left = Math.max(0, options.budgetSeconds() - (System.nanoTime() - start) / 1e9);
        Scheduler scheduler =
                new Scheduler(options, monitor, value + 1 < sweep.values().size() ? left / 2 : left);
        Solving solving = scheduler.solving(THEORY_SHARE);
        List<Task> tasks = IntStream.range(value * each, (value + 1) * each)
                .mapToObj(index -> new Task(plan, index, point -> trial(point, solving)))
                .toList();
        List<PointResult> points = scheduler.execute(tasks).stream()
                .flatMap(Optional::stream)
                .map(point -> point.withMeasures(point.measures().stream()
                        .filter(measure -> !measure.checks().isEmpty())
                        .toList()))
                .toList();
        cancelled = scheduler.cancelled();
        return new Optimization.Candidate(
                sweep.values().get(value), cancelled ? Optimization.Status.UNDECIDED : status(points), points);
    }

    /** Theory settles a point if it meets every expectation, or misses one. */
    private Trial trial(Point point, Solving solving) {
        boolean finite = point.settings().horizon().isPresent();
        List<Expectation> expectations = Expectations.at(point);
        List<MeasureKey> wanted = expectations.stream()
                .map(Expectation::key)
                .filter(new MeasureCatalog(point.scenario())::has)
                .distinct()
                .toList();
        Solving.Answer answer = finite ? solving.toHorizon(point, wanted) : solving.steadyState(point, wanted);
        if (answer.diagnosis().isPresent()) {
            return new Settled(point.unsimulated(answer.diagnosis(), List.of(), List.of()));
        }
        Solution solution = answer.solution();
        List<MeasureResult> measures = new ArrayList<>();
        for (MeasureKey key : wanted) {
            Solving.exact(solution, key)
                    .ifPresent(exact -> measures.add(Solving.withTransient(
                            MeasureResult.judged(
                                    key,
                                    Optional.empty(),
                                    finite ? Optional.empty() : Optional.of(exact),
                                    expectations.stream()
                                            .filter(each -> each.key().equals(key))
                                            .map(each -> ExpectCheck.of(exact, each))
                                            .toList()),
                            point,
                            solution)));
        }
        List<Verdict> verdicts = measures.stream()
                .flatMap(measure -> measure.checks().stream())
                .map(Check::verdict)
                .toList();
        if (verdicts.contains(Verdict.FAIL) || Collections.frequency(verdicts, Verdict.PASS) == expectations.size()) {
            return new Settled(point.unsimulated(Optional.empty(), measures, List.of()));
        }
        Trial simulated = new ExpectTrial(point, Looks.RISK / plan.size(), false);
        return answer.cutShort()
                ? new Amended(
                        simulated,
                        result -> result.withWarning(
                                "The budget left no time to solve the Markov chain, so this point was simulated."))
                : simulated;
    }

    private static Optimization.Status status(List<PointResult> points) {
        List<Diagnosis.Kind> diagnoses = points.stream()
                .flatMap(point -> point.diagnosis().stream())
                .map(Diagnosis::kind)
                .toList();
        Verdict worst = Check.worst(points.stream()
                .flatMap(point -> point.measures().stream())
                .flatMap(measure -> measure.checks().stream())
                .toList());
        if (worst == Verdict.FAIL) {
            return Optimization.Status.MISSES;
        }
        if (diagnoses.stream().anyMatch(kind -> kind != Diagnosis.Kind.LIMIT)) {
            return Optimization.Status.SKIPPED;
        }
        return worst == Verdict.PASS && diagnoses.isEmpty() ? Optimization.Status.MEETS : Optimization.Status.UNDECIDED;
    }
}
