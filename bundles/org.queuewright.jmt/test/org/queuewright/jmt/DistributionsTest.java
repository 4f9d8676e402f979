package org.queuewright.jmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.jmt.Jmt.array;
import static org.queuewright.jmt.Jmt.time;
import static org.queuewright.jmt.Jmt.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.model.Elements;
import org.queuewright.model.Expressions;
import org.queuewright.model.ModelFile;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Station;

/** JMT's distributions against their definitions. */
class DistributionsTest {
    /** The moments are worked out from JMT's definitions. */
    private record Case(String type, String arguments, double mean, double variance) {}

    private static final List<Case> SCALABLE = List.of(
            new Case("Exponential", values(4), 0.25, 0.0625),
            new Case("DeterministicDistr", values(1.5), 1.5, 0),
            new Case("ConstantDistr", values(2), 2, 0),
            new Case("Erlang", values(2, 3), 1.5, 0.75),
            new Case("GammaDistr", values(4, 0.5), 2, 1),
            new Case("HyperExp", values(0.5, 1, 0.5), 1.5, 2.75),
            new Case("HyperExp", values(0.2, 0.4, 1.6), 1, 2.125),
            new Case("Lognormal", values(0, 1), Math.sqrt(Math.E), Math.E * (Math.E - 1)),
            new Case("Normal", values(10, 1), 10, 1),
            new Case("Uniform", values(1, 4), 2.5, 0.75),
            new Case("Pareto", values(3, 2), 3, 3),
            new Case("Weibull", values(3, 0.5), 6, 180),
            new Case("CoxianDistr", values(2, 1, 0.75), 0.75, 0.6875));

    @TempDir
    Path folder;

    @Test
    void distributionsKeepTheirMoments() throws IOException {
        List<Case> cases = new ArrayList<>(SCALABLE);
        cases.add(new Case(
                "PhaseTypeDistr", array(array(values(1, 0)), array(values(-2, 2), values(0, -4))), 0.75, 0.3125));
        cases.add(new Case(
                "MAPDistr", array(array(values(-2, 2), values(0, -2)), array(values(0, 0), values(2, 0))), 1, 0.5));
        for (Case each : cases) {
            assertMoments(
                    each,
                    1,
                    service(
                            Jmt.line()
                                    .queue("Q", time(each.type(), each.arguments()))
                                    .read(folder),
                            Map.of()));
        }
        // The first phase is left at rate 1 and the second at 3, so the rate of arrivals is (3 * 10 + 1 * 2) / 4.
        assertEquals(
                1.0 / 8,
                service(
                                Jmt.line()
                                        .queue("Q", time("MMPP2Distr", values(10, 2, 1, 3)))
                                        .read(folder),
                                Map.of())
                        .mean(),
                1e-9);
    }

    @Test
    void aSweptMeanKeepsTheCoefficientOfVariation() throws IOException {
        for (Case each : SCALABLE) {
            ModelFile model = Jmt.line()
                    .queue("Q", time(each.type(), each.arguments()))
                    .whatIf("ServiceTimes", "Is single class=false", "Station=Q", "To=300", "Steps=3")
                    .read(folder);
            assertEquals(
                    List.of(100.0, 200.0, 300.0),
                    model.experiments().get(0).sweeps().get(0).values());
            assertMoments(each, 3, service(model, Map.of("ServicePercent", 300.0)));
        }
    }

    @Test
    void aTraceIsFoundBesideTheModelAndNamedFromTheNewFile() throws IOException {
        Files.writeString(folder.resolve("times.txt"), "1\n2\n6\n");
        JmtFile jmt = JmtFile.read(Jmt.line()
                .queue("Q", time("Replayer", values("C:\\work\\times.txt")))
                .write(folder));
        assertEquals(3, service(jmt.model(), Map.of()).mean(), 1e-12);
        Path elsewhere = Files.createDirectory(folder.resolve("new")).resolve("model.qnet");
        assertTrue(QnetResource.text(jmt.network(elsewhere)).contains("trace(file='../times.txt'"));
    }

    private Distribution service(ModelFile model, Map<String, Double> parameters) {
        Server server = Elements.children(
                        Elements.children(model.network(), Station.class).get(0), Server.class)
                .get(0);
        return Expressions.distribution(server.getService(), parameters, folder);
    }

    private static void assertMoments(Case expected, double factor, Distribution actual) {
        assertEquals(factor * expected.mean(), actual.mean(), 1e-8, expected.type());
        assertEquals(factor * factor * expected.variance(), actual.variance(), 1e-6, expected.type());
    }
}
