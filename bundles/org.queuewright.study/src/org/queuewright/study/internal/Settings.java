package org.queuewright.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.queuewright.core.experiment.Expectation;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.simulation.Horizon;
import org.queuewright.simulation.Precision;
import org.queuewright.study.EngineChoice;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.Options;

/**
 * An experiment's attributes with the options laid over them.
 *
 * @param asked the replications and half-widths that were given, without defaults; no replications if none were
 * @param budget in seconds
 */
public record Settings(
        Optional<Horizon> horizon,
        Precision asked,
        double tolerance,
        double budget,
        List<MeasureRequest> requests,
        List<Expectation> expectations,
        EngineChoice engine) {

    /** For each second of the budget: a few percent of what an ordinary machine can do in it. */
    private static final double RARE_EVENTS = 1e6;

    static Settings of(Experiment file, Options options) {
        Experiment given = options.overrides();
        boolean precise = given.precision().isPresent() || given.absolute().isPresent();
        // The options' way to stop replaces the file's, or "--replications 5" would not mean five.
        Experiment widths = precise || given.replications().isPresent() ? given : file;
        OptionalInt replications = given.replications().isPresent() ? given.replications() : file.replications();
        double budget = options.budgetSeconds();
        return new Settings(
                horizon(either(given.horizon(), file.horizon()), either(given.warmup(), file.warmup())),
                new Precision(
                        replications.orElse(0),
                        either(given.confidence(), file.confidence()).orElse(Options.DEFAULT_CONFIDENCE),
                        widths.precision(),
                        widths.absolute(),
                        RARE_EVENTS * budget),
                either(given.tolerance(), file.tolerance()).orElse(Options.DEFAULT_TOLERANCE),
                budget,
                Stream.concat(file.measures().stream(), given.measures().stream())
                        .distinct()
                        .toList(),
                file.expectations(),
                options.engine());
    }

    /** Whether an exact number of replications was asked for. */
    public boolean fixed() {
        return asked.required() > 0 && !asked.open();
    }

    public Settings withRequests(List<MeasureRequest> others) {
        return new Settings(horizon, asked, tolerance, budget, others, expectations, engine);
    }

    /** A run shows the figures that the experiment has expectations of, though it does not judge them. */
    Settings withExpectedMeasures() {
        Stream<MeasureRequest> expected =
                expectations.stream().flatMap(each -> MeasureRequest.behind(each.key()).stream());
        return withRequests(
                Stream.concat(requests.stream(), expected).distinct().toList());
    }

    /** When a run stops. */
    public Precision goal() {
        if (asked.open() || fixed()) {
            return asked;
        }
        return new Precision(
                horizon.isPresent() ? Options.DEFAULT_REPLICATIONS : 0,
                asked.confidence(),
                horizon.isPresent() ? OptionalDouble.empty() : OptionalDouble.of(Options.DEFAULT_PRECISION),
                OptionalDouble.empty(),
                asked.rareEvents());
    }

    private static Optional<Horizon> horizon(OptionalDouble end, OptionalDouble warmup) {
        if (end.isEmpty()) {
            if (warmup.isPresent()) {
                throw new InvalidOptionException("warmup needs a horizon; a steady-state run finds its own warm-up");
            }
            return Optional.empty();
        }
        if (warmup.orElse(0) >= end.getAsDouble()) {
            throw new InvalidOptionException("the warmup (" + Figures.plain(warmup.orElse(0))
                    + ") must end before the horizon (" + Figures.plain(end.getAsDouble()) + ")");
        }
        return Optional.of(new Horizon(warmup.orElse(0), end.getAsDouble()));
    }

    private static OptionalDouble either(OptionalDouble first, OptionalDouble second) {
        return first.isPresent() ? first : second;
    }
}
