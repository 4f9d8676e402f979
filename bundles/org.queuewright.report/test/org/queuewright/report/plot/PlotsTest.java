package org.queuewright.report.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TheoryValue;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PlotsTest {
    private static final MeasureKey LOSS = MeasureKey.of("Desk", Measure.LOSS_PROBABILITY);

    /** The loss is 1 - S / 10, which a local linear fit must give back. */
    private static PlotData sweep(double... values) {
        List<PointResult> points = Arrays.stream(values)
                .mapToObj(servers -> {
                    double loss = 1 - servers / 10;
                    MeasureResult figure = new MeasureResult(
                            LOSS,
                            Optional.of(new Estimate(loss, loss - 0.01, loss + 0.02, 0, false)),
                            Optional.of(TheoryValue.exact(loss + 0.005, "formula")),
                            List.of(),
                            Optional.empty());
                    return new PointResult(
                            Map.of("S", servers),
                            Optional.empty(),
                            Optional.empty(),
                            List.of(),
                            List.of(figure),
                            List.of());
                })
                .toList();
        return PlotData.of(
                new StudyResult("desk.qnet", "Desk", "min", Optional.empty(), 1, 0.95, List.of("S"), points));
    }

    private static List<Layer.Datum> data(Plot plot, String name) {
        return plot.panels().get(0).layers().stream()
                .filter(layer -> layer.name().equals(name))
                .findFirst()
                .orElseThrow()
                .data();
    }

    @Test
    void aSweepHasPointsTrendTheoryAndQualityOfService() {
        Plot plot = Plots.sweep(sweep(8, 1, 2, 3, 4, 5, 6, 7), LOSS, "S");
        assertEquals(8, data(plot, "Trend").size());
        data(plot, "Trend").forEach(datum -> assertEquals(1 - datum.x() / 10, datum.y(), 1e-9));
        assertEquals(0.905, data(plot, "Exact, steady state").get(0).y(), 1e-12);
        Layer.Datum quality = data(plot, "Quality of service").get(0);
        assertArrayEquals(
                new double[] {1, 0.1, 0.08, 0.11},
                new double[] {quality.x(), quality.y(), quality.low(), quality.high()},
                1e-12);
        assertThrows(IllegalArgumentException.class, () -> Plots.sweep(sweep(1, 2), LOSS, "Q"));
    }

    @Test
    void oddSweepsAreDrawnToo() {
        Plot infinite = Plots.sweep(sweep(1, Double.POSITIVE_INFINITY), LOSS, "S");
        assertTrue(infinite.caption().contains("no finite S: 1 point"), infinite.caption());
        assertEquals(1, Charts.draw(infinite, Theme.LIGHT, 400, 300, 1).spots().size());
        assertEquals(
                1,
                Charts.draw(Plots.sweep(sweep(2, 2, 2, 2, 2, 2, 2), LOSS, "S"), Theme.LIGHT, 400, 300, 1)
                        .spots()
                        .size());
        assertEquals(
                0,
                Charts.draw(Plots.sweep(sweep(1, 2), LOSS.forClass("none"), "S"), Theme.LIGHT, 400, 300, 1)
                        .spots()
                        .size());
        assertEquals(1, Charts.draw(infinite, Theme.LIGHT, 0, 5, 1).width());
    }

    @Test
    void hoverTellsTheValuesOfWhatIsDrawnThere() {
        List<Layer.Datum> bars = List.of(new Layer.Datum(0, 4, 3.5, 4.5, ""), Layer.Datum.of(1, 0));
        Plot plot = Plot.of(
                "Waits",
                "",
                new Plot.Axis("Node", true, List.of("A", "B")),
                new Plot.Axis("Wait", false),
                List.of(new Layer(Layer.Kind.BARS, "Mean", "", 2, 0.8, bars)));
        Charts.Picture picture = Charts.draw(plot, Theme.DARK, 400, 300, 2);
        assertEquals(Theme.DARK.paper(), picture.pixels()[0] & 0xffffff);
        assertEquals(Theme.DARK.series(2), picture.pixels()[2 * 200 * picture.width() + 2 * 120] & 0xffffff);
        assertEquals(Optional.of("Node: A\nMean: 4.00 (3.50 to 4.50)"), picture.hoverText(120, 200));
        assertEquals(Optional.of("Node: B\nMean: 0"), picture.hoverText(330, 200));
        assertEquals(Optional.empty(), picture.hoverText(1, 1));
    }

    @Test
    void hoverFindsAPeakThatIsNarrowerThanAPixel() {
        List<Layer.Datum> steps = List.of(
                Layer.Datum.of(0, 1), Layer.Datum.of(401, 9), Layer.Datum.of(401.001, 1), Layer.Datum.of(1000, 1));
        Plot plot = Plot.of(
                "Path",
                "",
                new Plot.Axis("Time", false),
                new Plot.Axis("Jobs", true),
                List.of(Layer.of(Layer.Kind.STAIRS, "Queue", 0, steps)));
        assertEquals(
                List.of("Time: 400 to 410\nQueue: 1 to 9"),
                Charts.draw(plot, Theme.LIGHT, 300, 200, 1).spots().stream()
                        .map(Charts.Spot::text)
                        .filter(text -> !text.endsWith("Queue: 1"))
                        .toList());
    }

    @Test
    void filesCanBeReadBack() throws Exception {
        Plot plot = Plots.sweep(sweep(1, 2, 3), LOSS, "S");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Charts.png(plot, Theme.LIGHT, 500, 300, 2)));
        assertEquals(List.of(1000, 600), List.of(image.getWidth(), image.getHeight()));
        String title = "</text><b>&\"待ち";
        String svg =
                Charts.svg(new Plot(title + "\u0001", "", plot.x(), plot.y(), plot.panels()), Theme.DARK, 500, 300);
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertEquals(
                title + "\ufffd", document.getElementsByTagName("text").item(0).getTextContent());
        assertEquals(3, document.getElementsByTagName("title").getLength());
    }
}
