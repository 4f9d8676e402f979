package org.queuewright.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.model.ModelFile;

/** Models for tests, and ways into their results. */
public final class Models {
    public static final Path REFERENCE = Path.of("test-data", "reference");

    private Models() {}

    public static ModelFile reference(String name) {
        return ModelFile.load(REFERENCE.resolve(name + ".qnet"));
    }

    /** M/M/S with Q waiting places, arrivals at rate L and services at rate M, and whatever else is given. */
    public static ModelFile desk(String more) {
        return ModelFile.parse("""
                <network xmlns="urn:queuewright:model:1" name="desk">
                  <parameter name="L" value="0.5"/>
                  <parameter name="M" value="1"/>
                  <parameter name="S" value="1"/>
                  <parameter name="Q" value="inf"/>
                  <source name="In" interarrival="exp(rate=L)"/>
                  <station name="Desk"><queue capacity="Q"/><server count="S" service="exp(rate=M)"/></station>
                  <sink name="Out"/>
                  <link from="In" to="Desk"/>
                  <link from="Desk" to="Out"/>
                """ + more + "</network>", Path.of("desk.qnet"));
    }

    /** A model with these elements. */
    public static ModelFile parse(String elements) {
        return ModelFile.parse(
                "<network xmlns='urn:queuewright:model:1' name='test'>" + elements + "</network>",
                Path.of("test.qnet"));
    }

    public static Stream<Check> checks(List<StudyResult> results) {
        return points(results)
                .flatMap(point -> point.measures().stream())
                .flatMap(measure -> measure.checks().stream());
    }

    /** A line for each diagnosis, and for each check that did not pass. */
    public static String objections(List<StudyResult> results) {
        Stream<String> checks = points(results)
                .flatMap(point -> point.measures().stream())
                .flatMap(measure -> measure.checks().stream()
                        .filter(check -> check.verdict() != Verdict.PASS)
                        .map(check -> measure.key() + ": " + check.reason()));
        return Stream.concat(
                        points(results)
                                .flatMap(point -> point.diagnosis().stream())
                                .map(Diagnosis::message),
                        checks)
                .collect(Collectors.joining("\n"));
    }

    private static Stream<PointResult> points(List<StudyResult> results) {
        return results.stream().flatMap(result -> result.points().stream());
    }

    public static StudyResult run(ModelFile model, Options.Builder options) {
        return new Study(model, options.build()).run(Monitor.NONE);
    }

    public static List<StudyResult> verify(ModelFile model, Options.Builder options) {
        return new Study(model, options.build()).verify(Monitor.NONE);
    }

    public static PointResult first(StudyResult result) {
        return result.points().get(0);
    }

    public static MeasureResult find(PointResult point, MeasureKey key) {
        return point.measures().stream()
                .filter(measure -> measure.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + key + " in " + point));
    }
}
