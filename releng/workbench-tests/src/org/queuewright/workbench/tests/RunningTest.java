package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.core.result.Effort;
import org.queuewright.editor.ModelEditor;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.ide.internal.results.Exports;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.report.Format;

/** Runs in the workbench give what the runner gives with the same seed. */
@ExtendWith(CleanWorkbench.class)
class RunningTest {
    private static final Map<String, String> SHORT = Map.of("Horizon", "20", "Replications", "10", "Seed", "7");
    private static final String DESK = """
            <network xmlns="urn:queuewright:model:1">
              <source name="In" interarrival="exp(rate=1)" x="40" y="60"/>
              <station name="Desk" x="220" y="60">
                <server service="exp(mean=0.5)"/>
              </station>
              <sink name="Out" x="460" y="60"/>
              <link from="In" to="Desk"/>
              <link from="Desk" to="Out"/>
            </network>
            """;

    @TempDir
    Path folder;

    @AfterEach
    void clear() {
        Results.clear();
    }

    @Test
    void oneCommandRunsAnExample() throws IOException {
        Path model = open("post-office.qnet");
        Results.command("run");
        assertEquals(Run.State.DONE, Results.awaitEnd().state());
        assertTrue(Results.table().isVisible());
        Results.assertShows(Results.qw(folder.resolve("qw.csv"), 0, "run", model.toString()));

        Results.choose("Node", "Line");
        Results.choose("Measure", "utilization");
        assertEquals(
                IntStream.rangeClosed(1, 6)
                        .mapToObj(copy -> "Line[" + copy + "]")
                        .toList(),
                Results.column("Node"));
    }

    @Test
    void aSteadyStateIsShownForEachClass() throws IOException {
        Path model = open("priority-desks.qnet");
        Results.command("runWith", Map.of("Precision", "0.1", "Seed", "7"), "Run");
        Results.awaitEnd();
        Results.assertShows(
                Results.qw(folder.resolve("qw.csv"), 0, "run", model.toString(), "--precision=0.1", "--seed=7"));

        Results.choose("Class", "Urgent");
        assertEquals(Set.of("Urgent"), Set.copyOf(Results.column("Class")));
        Results.choose("Node", "Desks");
        Results.choose("Measure", "waitingTime");
        assertEquals(List.of("Desks"), Results.column("Node"));
    }

    @Test
    void aSweepIsShownSortedCopiedAndExported() throws IOException {
        Path model = open("call-centre.qnet");
        Results.command("runWith", Map.of("Experiment", "staffing", "S", "8..12", "Q", "2", "Seed", "7"), "Run");
        Run run = Results.awaitEnd();
        String[] same = {"run", model.toString(), "--experiment=staffing", "--sweep=S=8..12", "--set=Q=2", "--seed=7"};
        Path csv = Results.qw(folder.resolve("qw.csv"), 0, same);
        Results.assertShows(csv);
        for (Path expected : List.of(csv, Results.qw(folder.resolve("qw.json"), 0, same))) {
            Exports.write(run, Format.of(expected), folder.resolve("export"));
            assertEquals(Files.readString(expected), Files.readString(folder.resolve("export")));
        }

        Results.choose("Node", "Agents");
        Results.choose("Measure", "lossProbability");
        Results.sortBy("Mean");
        assertEquals(List.of("12", "11", "10", "9", "8"), Results.column("S"));
        Results.click(1);
        assertEquals(
                11,
                Runs.shared().focus(model).orElseThrow().result().parameters().get("S"));
        Results.sortBy("Mean");
        assertEquals(List.of("8", "9", "10", "11", "12"), Results.column("S"));

        Results.table().getMenu().notifyListeners(SWT.Show, new Event());
        Results.table().getMenu().getItem(0).notifyListeners(SWT.Selection, new Event());
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        List<CSVRecord> copied = Results.csv((String) clipboard.getContents(TextTransfer.getInstance()));
        clipboard.dispose();
        assertEquals(List.of("11"), copied.stream().map(row -> row.get("S")).toList());
        Results.assertRounds(copied.get(0).get("mean"), Results.column("Mean").get(3));
    }

    @Test
    void stoppingKeepsTheEstimatesSoFar() throws IOException {
        Path model = open("call-centre.qnet");
        Results.command("runWith", Map.of("Horizon", "200", "Replications", "1000000"), "Run");
        Ui.await("estimates", () -> replications() >= 100);
        assertTrue(Results.headline().startsWith("Running"), Results.headline());
        int early = replications();
        double wide = halfWidth();
        Ui.await("more replications", () -> replications() >= 3 * early);
        assertTrue(halfWidth() < wide, "the interval tightens");

        Results.command("stop");
        assertEquals(Run.State.PARTIAL, Results.awaitEnd().state());
        assertTrue(Results.headline().startsWith("Partial"), Results.headline());
        assertTrue(Results.list("Run").getText().endsWith("(partial)"));
        Results.assertShows(Results.qw(
                folder.resolve("qw.csv"),
                0,
                "run",
                model.toString(),
                "--horizon=200",
                "--replications=" + replications()));
    }

    @Test
    void unsavedEditsAreRunAndMakeEarlierResultsStale() throws IOException, PartInitException {
        IEditorPart editor = Ui.open(Files.writeString(folder.resolve("desk.qnet"), DESK));
        Canvas canvas = new Canvas(editor);
        Results.command("solve");
        Run first = Results.awaitEnd();
        Results.choose("Measure", "utilization");
        assertEquals(List.of("0.5"), Results.column("Exact"));

        canvas.drag("Select", 460, 60, 470, 100, 480, 140);
        assertTrue(editor.isDirty());
        assertFalse(Results.headline().contains("Stale"), "moving a node changes no result");
        Forms forms = new Forms();
        canvas.select(editor.getAdapter(ModelEditor.class).diagram().wiring().find("Desk"));
        forms.type("server.service", "exp(mean=0.8)");
        assertTrue(Results.headline().startsWith("Stale"), Results.headline());

        Results.command("solve");
        Results.awaitEnd();
        Results.choose("Compare with", "Beside " + first.number() + ".");
        Map<String, String> row = Results.rows().get(0);
        assertEquals(
                List.of("0.8", "0.5", "+0.3"),
                Stream.of("Exact", "Run " + first.number() + " (stale)", "Difference")
                        .map(row::get)
                        .toList());

        Ui.page().closeEditor(editor, false);
        Ui.await("the file's content to count again", () -> Results.headline().startsWith("Stale"));
        Results.choose("Run", first.number() + ".");
        assertFalse(Results.headline().contains("Stale"), Results.headline());
    }

    @Test
    void theTableAndTheDiagramShareTheirSelection() throws IOException {
        open("assembly-line-random.qnet");
        ModelEditor editor = Ui.page().getActiveEditor().getAdapter(ModelEditor.class);
        Results.command("runWith", SHORT, "Run");
        Results.awaitEnd();
        int all = Results.rows().size();
        Results.click(Results.column("Node").indexOf("M3"));
        assertEquals(List.of(editor.diagram().wiring().find("M3")), editor.selection());
        assertEquals(all, Results.rows().size());

        Ui.page().activate(Ui.page().getActiveEditor());
        editor.select(Stream.of("M1", "M2").map(editor.diagram().wiring()::find).toList());
        Ui.settle();
        assertEquals(Set.of("M1", "M2"), Set.copyOf(Results.column("Node")));
        editor.select(List.of());
        Ui.settle();
        assertEquals(all, Results.rows().size());
    }

    @Test
    void optimizingFindsTheFewestAgents() throws IOException {
        open("call-centre.qnet");
        Results.command("optimize", Map.of(), "Optimize");
        Results.awaitEnd();
        // M/M/S/S+3 at 15 erlangs loses 2.8% with 19 agents and 1.8% with 20, and the promise is 2%.
        assertTrue(Results.headline().startsWith("S = 20 is the smallest"), Results.headline());
        assertEquals(List.of("misses", "meets"), Results.column("Verdict").subList(18, 20));
    }

    @Test
    void verifyingASelectedFolderGoesOnPastABadFile() throws IOException, CoreException {
        IProject project = ModelFiles.project("Verified");
        try {
            Path models = project.getLocation().toPath();
            Files.writeString(models.resolve("a-bad.qnet"), DESK.replace("to=\"Out\"", "to=\"Nowhere\""));
            Files.writeString(
                    models.resolve("b-broken.qnet"),
                    DESK.replace(
                            "</network>",
                            "<experiment name=\"idle\"><expect node=\"Desk\" measure=\"utilization\" atMost=\"0.3\"/></experiment></network>"));
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
            ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                    .selectReveal(new StructuredSelection(project));
            Ui.settle();
            Results.command("verify");
            Run run = Results.awaitEnd();

            assertTrue(Results.headline().matches("Failed: .* 1 fail, .*1 bad file\\."), Results.headline());
            assertEquals(
                    List.of("b-broken.qnet", "utilization", "fail"),
                    Stream.of("Model", "Measure", "Verdict")
                            .map(Results.rows().get(0)::get)
                            .toList());
            Exports.write(run, Format.JSON, folder.resolve("export"));
            assertEquals(
                    Files.readString(Results.qw(folder.resolve("qw.json"), 2, "verify", models.toString())),
                    Files.readString(folder.resolve("export")));
        } finally {
            project.delete(true, true, null);
        }
    }

    @Test
    void whatCannotRunIsRefusedWithItsCause() throws IOException {
        open("call-centre.qnet");
        Ui.inDialog("Run", () -> Results.command("runWith"), dialog -> {
            ((Text) Results.field(dialog, "Replications")).setText("2.5");
            assertFalse(Ui.button(dialog, "Run").orElseThrow().isEnabled());
            assertTrue(Ui.controls(dialog, Text.class)
                    .anyMatch(text -> text.getText().contains("Replications: '2.5'")));
            ((Text) Results.field(dialog, "Replications")).setText("");
            dialog.close();
        });
        assertRefused(
                "must end before the horizon",
                () -> Results.command("runWith", Map.of("Horizon", "5", "Warm-up", "9"), "Run"));
        Ui.open(Files.writeString(folder.resolve("bad.qnet"), DESK.replace("mean=0.5", "mean=slow")));
        assertRefused("slow", () -> Results.command("run"));
    }

    private static void assertRefused(String cause, Runnable attempt) {
        Ui.inDialog("OK", attempt, dialog -> {
            assertTrue(Ui.controls(dialog, Label.class)
                    .anyMatch(label -> label.getText().contains(cause)));
            dialog.close();
        });
        assertEquals(List.of(), Runs.shared().all());
    }

    private Path open(String example) throws IOException {
        Path model = Files.copy(Ui.EXAMPLES.resolve(example), folder.resolve(example));
        Ui.open(model);
        return model;
    }

    private static int replications() {
        return Runs.shared()
                .focus(Results.current())
                .flatMap(focus -> focus.result().effort())
                .map(Effort::replications)
                .orElse(0);
    }

    private static double halfWidth() {
        return Runs.shared()
                .focus(Results.current())
                .orElseThrow()
                .result()
                .measures()
                .get(0)
                .estimate()
                .orElseThrow()
                .halfWidth();
    }
}
