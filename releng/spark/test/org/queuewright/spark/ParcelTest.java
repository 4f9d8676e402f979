package org.queuewright.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.distribution.Observations;
import org.queuewright.core.distribution.Trace;
import org.queuewright.model.ModelFile;
import org.queuewright.study.Options;
import org.queuewright.study.internal.Plan;
import org.queuewright.study.internal.Point;

class ParcelTest {
    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../../examples"))) {
            return files.filter(file -> file.toString().endsWith(".qnet")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleArrivesUnchanged(Path file) {
        arrivesUnchanged(ModelFile.load(file));
    }

    /** Opening a parcel runs the constructors again, and these must not round anything a second time. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "mmpp(rates=[0.1, 0.7], switching=[[0, 0.3], [1/3, 0]])",
                "map(d0=[[-0.6, 0.1], [0.2, -0.9]], d1=[[0.3, 0.2], [0.4, 0.3]])",
                "coxian(rates=[1/3, 0.7], continue=[0.1])",
                "piecewise(rates=[0.1, 0.7], durations=[1/3, 2])",
                "hyperexp(mean=1/3, cv=1.7)",
                "trace(values=[0.1, 0.7, 0.2])"
            })
    void distributionsArriveUnchanged(String distribution) {
        arrivesUnchanged(ModelFile.parse("""
                <network xmlns="urn:queuewright:model:1">
                  <source name="In" interarrival="%s"/>
                  <sink name="Out"/>
                  <link from="In" to="Out"/>
                </network>""".replace("%s", distribution), null));
    }

    @Test
    void dataStayOutsideTheBytes() {
        Trace trace = new Trace(new Observations(
                IntStream.range(0, 10_000).mapToDouble(Math::sqrt).toArray()));
        Parcel<Trace> parcel = Parcel.of(Trace.class, trace);
        assertTrue(parcel.bytes().length < 100);
        assertEquals(trace, parcel.open());
    }

    private static void arrivesUnchanged(ModelFile model) {
        for (Plan plan : Plan.all(model, Options.defaults())) {
            Point point = plan.point(plan.size() - 1);
            assertEquals(point, Parcel.of(Point.class, point).open());
        }
    }
}
