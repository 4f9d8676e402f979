package org.queuewright.core.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.data.DataSource;
import org.queuewright.core.data.Measurements;
import org.queuewright.core.distribution.Distribution;

/**
 * The usual distributions, fitted to a column of a data file.
 *
 * @param candidates the best first
 */
public record Fit(
        DataSource source, Measurements data, Sample sample, Dependence dependence, List<Candidate> candidates) {
    private static final int LEAST_VALUES = 10;

    /** Beyond it, and below its inverse, the moments of some families overflow. */
    private static final double LARGEST_MEAN = 1e100;

    public Fit {
        candidates = List.copyOf(candidates);
    }

    /** @throws IllegalArgumentException with a message for the user, if the file is wrong or has too few values */
    public static Fit of(DataSource source) {
        Measurements data = Measurements.read(source);
        double[] values = data.values();
        if (values.length < LEAST_VALUES) {
            throw new IllegalArgumentException(source.file() + " has too few values: a fit takes " + LEAST_VALUES
                    + ", and it gives " + values.length);
        }
        Sample sample = new Sample(values);
        if (!(sample.mean() < LARGEST_MEAN) || sample.mean() > 0 && sample.mean() < 1 / LARGEST_MEAN) {
            throw new IllegalArgumentException(source.file() + " has values too large or too small to fit");
        }
        return new Fit(source, data, sample, Dependence.of(values, sample), candidates(sample));
    }

    /** The first candidate, unless even that is poor. */
    public Optional<Candidate> best() {
        return candidates.stream().findFirst().filter(Candidate::usable);
    }

    /** What to write in a model: the best candidate, or else the data themselves. */
    public String expression() {
        return best().map(Candidate::expression).orElseGet(this::empirical);
    }

    public String empirical() {
        return "empirical(" + source.arguments() + ")";
    }

    public String trace() {
        return "trace(" + source.arguments() + ")";
    }

    /** Why the expression may mislead, in whole sentences. */
    public List<String> warnings() {
        return new Doubts(this).all();
    }

    static List<Candidate> candidates(Sample sample) {
        if (sample.distinctValues() == 1) {
            Call constant = Call.of("const", "value", sample.quantile(0));
            return List.of(new Candidate(
                    "const", constant.expression(), constant.distribution(), 0, 0, Candidate.Quality.GOOD));
        }
        List<Call> calls = Families.members(sample).stream().map(Call::rounded).toList();
        double lowest = calls.stream()
                .mapToDouble(call -> bic(call, sample))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return calls.stream()
                .map(call -> {
                    Distribution law = call.distribution();
                    double distance = sample.distance(law);
                    double bic = bic(call, sample) - lowest;
                    return new Candidate(
                            call.name(),
                            call.expression(),
                            law,
                            distance,
                            bic,
                            Candidate.Quality.of(distance, sample.size(), Double.isFinite(bic)));
                })
                .sorted(Comparator.comparing(Candidate::quality)
                        .thenComparingDouble(Candidate::bic)
                        .thenComparingDouble(Candidate::distance))
                .toList();
    }

    private static double bic(Call call, Sample sample) {
        return call.values().size() * Math.log(sample.size()) - 2 * sample.logLikelihood(call.distribution(), 0);
    }
}
