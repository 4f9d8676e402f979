package org.queuewright.study.internal.verdict;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuewright.core.experiment.Expectation;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Node;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.internal.Point;

/** The expectations at a point, each about one figure. */
final class Expectations {
    private Expectations() {}

    /**
     * One on a station with copies becomes one for each copy.
     *
     * @throws InvalidOptionException if one needs a horizon and there is none
     */
    static List<Expectation> at(Point point) {
        return point.settings().expectations().stream()
                .flatMap(expected -> forCopies(point, expected))
                .toList();
    }

    private static Stream<Expectation> forCopies(Point point, Expectation expected) {
        MeasureKey key = expected.key();
        if (key.measure().scope() == Measure.Scope.HORIZON
                && point.settings().horizon().isEmpty()) {
            throw new InvalidOptionException("the expectation on " + key + " needs a horizon");
        }
        List<String> names = point.scenario().nodes().stream().map(Node::name).toList();
        if (key.node().isEmpty() || names.contains(key.node().get())) {
            return Stream.of(expected);
        }
        List<Expectation> copies = names.stream()
                .filter(Pattern.compile(Pattern.quote(key.node().get()) + "\\[\\d+]")
                        .asMatchPredicate())
                .map(name -> new Expectation(
                        new MeasureKey(Optional.of(name), key.jobClass(), key.measure(), key.at()),
                        expected.atLeast(),
                        expected.atMost(),
                        expected.halfWidth()))
                .toList();
        return copies.isEmpty() ? Stream.of(expected) : copies.stream();
    }
}
