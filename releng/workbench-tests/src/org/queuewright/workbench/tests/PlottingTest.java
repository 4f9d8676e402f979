package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.ide.internal.launch.Launcher;
import org.queuewright.ide.internal.plots.Gallery;
import org.queuewright.ide.internal.plots.PlotFile;
import org.queuewright.ide.internal.plots.PlotsView;
import org.queuewright.ide.internal.results.ReportJob;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.report.plot.Layer;
import org.queuewright.report.plot.Plot;

/** The workbench shows the plots of the runner's report, and writes the same page. */
@ExtendWith(CleanWorkbench.class)
class PlottingTest {
    @TempDir
    Path folder;

    @AfterEach
    void clear() {
        Results.clear();
    }

    @ParameterizedTest
    @CsvSource({
        "call-centre.qnet, occupancy, Share of time",
        "priority-desks-slotted.qnet, slots, slot",
        "post-office.qnet, opening, Servers at work",
        "assembly-line-random.qnet, shift, bin"
    })
    void eachSystemHasThePlotsOfItsReport(String example, String experiment, String ownPlot) throws IOException {
        Path model = Files.copy(Ui.EXAMPLES.resolve(example), folder.resolve(example));
        Ui.open(model);
        Results.command("runWith", Map.of("Experiment", experiment, "Horizon", "60", "Replications", "5"), "Run");
        Run run = Results.awaitEnd();
        Path expected = folder.resolve("qw.html");
        Results.qw(
                folder.resolve("qw.csv"),
                0,
                "run",
                model.toString(),
                "--experiment=" + experiment,
                "--horizon=60",
                "--replications=5",
                "--report=" + expected);
        String page = Files.readString(expected);

        List<String> titles =
                plots().gallery().plots().stream().map(Plot::title).toList();
        List<String> inReport = Pattern.compile("role=\"img\" aria-label=\"([^\"]*)\"")
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
        assertEquals(inReport, titles);
        assertTrue(titles.stream().anyMatch(title -> title.contains(ownPlot)), titles.toString());

        Path written = folder.resolve("ide.html");
        Ui.answer("Close", () -> new ReportJob(Ui.page().getWorkbenchWindow().getShell(), run, written).schedule());
        assertEquals(page, Files.readString(written));
    }

    @Test
    void anyMeasureIsPlottedAgainstAnySweptParameter() throws IOException {
        Path model = Files.copy(Ui.EXAMPLES.resolve("call-centre.qnet"), folder.resolve("calls.qnet"));
        Ui.open(model);
        Results.command(
                "runWith", Map.of("Experiment", "staffing", "S", "14, 16", "Q", "1..3", "Replications", "5"), "Run");
        Results.awaitEnd();
        assertTrue(Ui.page().isPartVisible(Ui.page().findView(PlotsView.ID)), "a sweep opens its plots");
        plots();
        Results.choose("Plot", "numberWaiting of Agents");
        Results.choose("Against", "against Q");
        Gallery gallery = plots().gallery();
        Plot plot = gallery.plots().get(0);
        List<Double> expected = Results.csv(Files.readString(Results.qw(
                        folder.resolve("qw.csv"),
                        0,
                        "run",
                        model.toString(),
                        "--experiment=staffing",
                        "--sweep=S=14,16",
                        "--sweep=Q=1..3",
                        "--replications=5")))
                .stream()
                .filter(row ->
                        row.get("node").equals("Agents") && row.get("measure").equals("numberWaiting"))
                .map(row -> Double.parseDouble(row.get("mean")))
                .toList();
        List<Layer.Datum> points = plot.panels().get(0).layers().stream()
                .filter(layer -> layer.kind() == Layer.Kind.POINTS)
                .flatMap(layer -> layer.data().stream())
                .toList();
        assertEquals(
                List.of(1.0, 2.0, 3.0, 1.0, 2.0, 3.0),
                points.stream().map(Layer.Datum::x).toList());
        assertEquals(expected, points.stream().map(Layer.Datum::y).toList());

        Rectangle area = gallery.control().getClientArea();
        Point middle = new Point(area.width / 2 + 20, 130);
        Ui.await(
                "the values on hover",
                () -> gallery.valuesAt(middle)
                        .filter(values -> values.contains("(Q): 2"))
                        .isPresent());

        PlotFile.PNG.write(plot, folder.resolve("plot.png"));
        assertEquals(1440, new ImageData(folder.resolve("plot.png").toString()).width);
        PlotFile.SVG.write(plot, folder.resolve("plot.svg"));
        assertTrue(Files.readString(folder.resolve("plot.svg")).contains(">" + plot.title() + "<"));
    }

    private static PlotsView plots() {
        Launcher.reveal(Ui.page(), PlotsView.ID);
        PlotsView view = (PlotsView) Ui.page().findView(PlotsView.ID);
        Ui.await("the plots", () -> !view.busy() && !view.gallery().plots().isEmpty());
        return view;
    }
}
