package org.queuewright.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class ApiTest {
    private static final Element DESK = Element.network("A \"desk\" & <more>")
            .add(
                    Element.parameter("L", 1),
                    Element.source("In", "exp(rate=L)"),
                    Element.station("Desk", "1", "exp(rate=2)")
                            .add(Element.of("queue").set("capacity", Double.POSITIVE_INFINITY)),
                    Element.sink("Out"),
                    Element.link("In", "Desk"),
                    Element.link("Desk", "Out"));
    private static final Settings USUAL = Settings.defaults();

    @Test
    void aBuiltModelIsSolvedAtEachPoint() {
        List<Point> points = Model.of(DESK)
                .solve(USUAL.sweep("L", 1, 1.5).measure("waitAtMost(0.5)"))
                .points();
        assertEquals(Map.of("L", 1.5), points.get(1).parameters());
        assertEquals(1, points.get(0).figure("Desk", "numberPresent").exact().orElseThrow(), 1e-12);
        assertEquals(2, points.get(1).networkFigure("responseTime").exact().orElseThrow(), 1e-12);
        assertEquals(
                1 - 0.5 * Math.exp(-0.5),
                points.get(0).figure("Desk", "waitAtMost(0.5)").exact().orElseThrow(),
                1e-12);
        assertTrue(Double.isNaN(points.get(0).figure("Desk", "numberPresent").mean()));
    }

    /** The interval misses once in 100,000 runs. */
    @Test
    void aRunCoversTheExactValue() {
        Figure wait = Model.of(DESK)
                .run(USUAL.confidence(0.99999).precision(0.05))
                .point()
                .figure("Desk", "waitingTime");
        assertTrue(wait.low() < 0.5 && 0.5 < wait.high() && wait.high() - wait.low() < 0.06);
    }

    @Test
    void aBrokenPromiseFailsWithItsPlace() {
        Element promise = Element.of("experiment")
                .set("name", "promise")
                .add(Element.of("expect")
                        .set("node", "Desk")
                        .set("measure", "utilization")
                        .set("atMost", 0.4));
        Model model = Model.of(DESK.add(promise));
        Verification broken = model.verify(USUAL.tolerance(0.1));
        assertEquals(Verdict.FAIL, broken.verdict());
        assertEquals(1, broken.objections().size());
        assertTrue(
                broken.objections().get(0).startsWith("experiment promise, {L=1.0}, seed 1: "),
                broken.objections().get(0));
        assertEquals(
                Verdict.PASS, model.verify(USUAL.tolerance(0.1).set("L", 0.5)).verdict());
    }

    @Test
    void anUnstableModelHasADiagnosisAndNoFigure() {
        Point point = Model.of(DESK).run(USUAL.set("L", 3)).point();
        String why = assertThrows(NoSuchElementException.class, () -> point.figure("Desk", "waitingTime"))
                .getMessage();
        assertTrue(why.endsWith(point.diagnosis().orElseThrow()), why);
        assertEquals(Verdict.UNDECIDED, Model.of(DESK).verify(USUAL.set("L", 3)).verdict());
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        String why = assertThrows(ModelException.class, () -> Model.of(DESK.add(Element.link("Desk", "Nowhere"))))
                .getMessage();
        assertTrue(why.startsWith("model:11:") && why.contains("Nowhere"), why);
        assertThrows(ModelException.class, () -> Model.load(Path.of("no such file.qnet")));
        assertThrows(ModelException.class, () -> Model.of(DESK).solve(USUAL.set("L", -1)));
        assertThrows(IllegalArgumentException.class, () -> USUAL.precision(2));
        assertThrows(IllegalArgumentException.class, () -> Model.of(DESK).run(USUAL.set("Unknown", 1)));
    }
}
