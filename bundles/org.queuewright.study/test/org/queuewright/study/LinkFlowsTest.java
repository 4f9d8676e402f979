package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.model.ModelFile;

class LinkFlowsTest {
    private static final String SERVER = "<server service='exp(rate=10)'/>";

    @Test
    void feedbackObeysTheTrafficEquations() {
        assertArrayEquals(new double[] {4, 6, 4, 6}, byTheory(Models.reference("web-shop")), 1e-9);
    }

    @Test
    void classesAreFollowedThroughARouter() {
        ModelFile model = model(
                "<class name='A'/><class name='B'/><source name='In' class='A' interarrival='exp(rate=2)'/>"
                        + "<station name='Desk'>" + SERVER + "</station><router name='R'/><sink name='Out'/>"
                        + "<link from='In' to='Desk'/><link from='Desk' to='R'/>"
                        + "<link from='R' to='Desk' class='A' becomes='B' probability='0.25'/><link from='R' to='Out'/>");
        assertArrayEquals(new double[] {2, 2.5, 0.5, 2}, byTheory(model), 1e-9);
    }

    /** Erlang B loses half of an offered load of 1 on one server. */
    @Test
    void anOverflowLinkCarriesWhatIsTurnedAway() {
        ModelFile model = model(
                "<source name='In' interarrival='exp(rate=10)'/><station name='Desk'><queue capacity='0'/>" + SERVER
                        + "</station><sink name='Out'/><link from='In' to='Desk'/><link from='Desk' to='Out'/>"
                        + "<link from='Desk' to='Out' on='overflow'/>");
        assertArrayEquals(new double[] {10, 5, 5}, byTheory(model), 1e-9);
    }

    /** Those who give up do so at their rate times the number waiting. */
    @Test
    void anAbandonLinkCarriesThoseWhoGiveUp() {
        ModelFile model = model("<source name='In' interarrival='exp(rate=10)'/><station name='Desk'>"
                + "<queue capacity='1' patience='exp(rate=10)'/>" + SERVER
                + "</station><sink name='Out'/><link from='In' to='Desk'/><link from='Desk' to='Out'/>"
                + "<link from='Desk' to='Out' on='abandon'/>");
        // The three states have the probabilities 0.4, 0.4 and 0.2.
        assertArrayEquals(new double[] {10, 6, 2}, byTheory(model), 1e-9);
    }

    @Test
    void aChoiceByStateIsReadFromTheArrivalsAndNeverGuessed() {
        String lines = "<source name='In' interarrival='exp(rate=6)' routing='shortestQueue'/><station name='A'>"
                + SERVER
                + "</station><station name='B'>" + SERVER + "</station><sink name='Out'/><link from='In' to='A'/>"
                + "<link from='In' to='B'/><link from='A' to='Out'/><link from='B' to='Out'/>";
        Options.Builder brief = Options.builder().horizon(100).replications(2);
        PointResult point = Models.first(Models.run(model(lines), brief));
        LinkFlows flows = new LinkFlows(model(lines).bind(Map.of()), point);
        assertEquals(
                Models.find(point, MeasureKey.of("B", Measure.ARRIVAL_RATE)).value(),
                flows.over(List.of(1)).orElseThrow().value());

        ModelFile two = model(lines + "<source name='More' interarrival='exp(rate=6)' routing='shortestQueue'/>"
                + "<link from='More' to='A'/><link from='More' to='B'/>");
        assertTrue(new LinkFlows(two.bind(Map.of()), Models.first(Models.run(two, brief)))
                .over(List.of(1))
                .isEmpty());
    }

    private static double[] byTheory(ModelFile model) {
        Scenario scenario = model.bind(Map.of());
        LinkFlows flows = new LinkFlows(scenario, Glance.at(scenario, () -> false));
        return IntStream.range(0, scenario.links().size())
                .mapToDouble(link -> flows.over(List.of(link)).orElseThrow().value())
                .toArray();
    }

    private static ModelFile model(String body) {
        return ModelFile.parse("<network xmlns='urn:queuewright:model:1'>" + body + "</network>", null);
    }
}
