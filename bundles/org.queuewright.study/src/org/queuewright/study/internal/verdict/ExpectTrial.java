package org.queuewright.study.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.experiment.Expectation;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.simulation.Goal;
import org.queuewright.simulation.Interval;
import org.queuewright.simulation.Sample;
import org.queuewright.simulation.Simulation;
import org.queuewright.study.internal.Instability;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Settings;
import org.queuewright.study.internal.Trial;

/**
 * A run under the experiment's own settings, for its expectations. Verdicts come from the experiment's intervals. But
 * stopping at the first of those that happens to clear a bound would err often, so unless the replications are fixed the
 * run goes on until a much stricter interval clears it too.
 */
final class ExpectTrial implements Trial, Goal {
    private final Point point;
    private final Settings settings;
    private final List<MeasureKey> keys;
    private final Map<MeasureKey, List<Expectation>> expected;
    private final List<Expectation> impossible;
    private final boolean audited;
    private final double riskOfEach;
    private final Optional<Diagnosis> unstable;
    private final Optional<Simulation> simulation;

    /** With {@code audited}, the run is also held to conservation and Little's law. */
    ExpectTrial(Point point, double risk, boolean audited) {
        this.audited = audited;
        this.point = point;
        settings = point.settings();
        MeasureCatalog catalog = new MeasureCatalog(point.scenario());
        List<Expectation> all = Expectations.at(point);
        expected = all.stream().collect(Collectors.groupingBy(Expectation::key));
        impossible = all.stream().filter(each -> !catalog.has(each.key())).toList();
        keys = Stream.concat(
                        point.keys(settings.horizon().isPresent()).stream(),
                        all.stream().map(Expectation::key).filter(catalog::has))
                .distinct()
                .toList();
        riskOfEach = risk / Math.max(1, all.size()) / Looks.MOST;
        unstable = settings.horizon().isPresent() ? Optional.empty() : Instability.diagnose(point.scenario());
        simulation =
                unstable.isPresent() ? Optional.empty() : Optional.of(point.simulation(keys, settings.horizon(), this));
    }

    @Override
    public int first() {
        return settings.fixed() ? required() : Math.max(Looks.FIRST, required());
    }

    @Override
    public int required() {
        return settings.asked().required();
    }

    @Override
    public Step next(Sample sample) {
        double growth = 0;
        for (int measure = 0; measure < keys.size() && !settings.fixed(); measure++) {
            for (Expectation expectation : expected.getOrDefault(keys.get(measure), List.of())) {
                double forPrecision = settings.asked().growth(sample, measure);
                growth = Math.max(growth, forPrecision > 1 ? forPrecision : growth(sample, measure, expectation));
            }
        }
        return Looks.after(sample, growth);
    }

    @Override
    public Optional<Simulation> simulation() {
        return simulation;
    }

    @Override
    public PointResult result() {
        if (simulation.isEmpty()) {
            return point.unsimulated(unstable, List.of(), List.of());
        }
        Simulation run = simulation.get();
        List<MeasureResult> measures = run.sample().map(this::measures).orElse(List.of());
        return point.simulated(run, audited ? Balances.addTo(measures, run) : measures, List.of());
    }

    /** Zero when there is no reason to go on. */
    private double growth(Sample sample, int measure, Expectation expectation) {
        Verdict plain = new ExpectCheck(interval(sample, measure), expectation).verdict();
        if (plain != Verdict.UNDECIDED && sample.work() > settings.asked().rareEvents()) {
            return 0;
        }
        // A failure is held to the risk of a false alarm, and a pass to the experiment's confidence over all looks.
        double perLook = (1 - settings.asked().confidence()) / Looks.MOST;
        double risk = plain == Verdict.FAIL ? Math.min(riskOfEach, perLook) : perLook;
        ExpectCheck strict = new ExpectCheck(sample.guardedInterval(measure, risk), expectation);
        boolean done =
                strict.verdict() != Verdict.UNDECIDED || Looks.hopeless(sample, strict.growth(), settings.budget());
        return done ? 0 : strict.growth();
    }

    private List<MeasureResult> measures(Sample sample) {
        List<MeasureResult> measures = new ArrayList<>();
        for (int measure = 0; measure < keys.size(); measure++) {
            Interval interval = interval(sample, measure);
            List<Check> checks = expected.getOrDefault(keys.get(measure), List.of()).stream()
                    .map(expectation -> new ExpectCheck(interval, expectation).check())
                    .toList();
            measures.add(result(keys.get(measure), interval.estimate(false), checks));
        }
        for (Expectation expectation : impossible) {
            Estimate none = Interval.unknown(Double.NaN).estimate(false);
            Check check = new Check(
                    Check.Against.EXPECT,
                    Verdict.UNDECIDED,
                    none,
                    expectation.atLeast(),
                    expectation.atMost(),
                    "At this point the model has no such measure.");
            measures.add(result(expectation.key(), none, List.of(check)));
        }
        return measures;
    }

    private Interval interval(Sample sample, int measure) {
        Interval interval = sample.interval(measure, settings.asked().confidence());
        double mean = interval.mean();
        return sample.certain(measure) ? new Interval(mean, mean, mean, interval.variance(), 0, 0, 0) : interval;
    }

    private static MeasureResult result(MeasureKey key, Estimate estimate, List<Check> checks) {
        return MeasureResult.judged(key, Optional.of(estimate), Optional.empty(), checks);
    }
}
