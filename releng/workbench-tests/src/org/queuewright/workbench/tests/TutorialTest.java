package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.diagram.Diagram;
import org.queuewright.editor.ModelEditor;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.ide.internal.wizard.NewModelHandler;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;
import org.queuewright.runner.internal.Main;

/** Follows {@code docs/tutorial.md}, holds the figures that it quotes to those on the screen, and takes its pictures. */
@ExtendWith(CleanWorkbench.class)
class TutorialTest {
    private static final String PLOTS = "org.queuewright.ide.plots";
    private static final int WIDTH = 660;
    private static final int HEIGHT = 305;

    @TempDir
    Path folder;

    private String tutorial;
    private IEditorPart editor;
    private Canvas canvas;
    private Forms forms;
    private Marked diagram;

    @Test
    void fromAnEmptyCanvasToACheckInCi() throws IOException, PartInitException {
        tutorial = Files.readString(Ui.EXAMPLES.resolveSibling("docs").resolve("tutorial.md"))
                .replaceAll("\\s+", " ");
        draw();
        addAgents();
        promise();
        run();
        watch();
        optimize();
        check();
    }

    private void draw() throws PartInitException {
        Ui.page().closeAllEditors(false);
        Ui.page().hideView(Ui.page().findView(PLOTS));
        Runs.shared().all().forEach(Runs.shared()::remove);
        forms = new Forms();
        Ui.inDialog("Finish", () -> NewModelHandler.ask(Ui.page().getWorkbenchWindow()), dialog -> {
            List<Text> fields =
                    Ui.controls(dialog, Text.class).filter(Text::getEditable).toList();
            fields.get(0).setText(told("help-desk"));
            fields.get(1).setText(folder.toString());
            Ui.press(Ui.button(dialog, "Finish").orElseThrow());
        });
        editor = Ui.page().getActiveEditor();
        canvas = new Canvas(editor);
        diagram = new Marked(editor);
        canvas.selectNothing();
        forms.tab("general").type("network.timeUnit", "min");
        forms.tab("parameters").addRow("parameter", "name", "S", "value", "5");

        Node calls = canvas.add("Source", "Calls", 60, 130);
        Node agents = canvas.add("Station", "Agents", 230, 130);
        Node experts = canvas.add("Station", "Experts", 480, 130);
        Node done = canvas.add("Sink", "Done", 610, 260);
        canvas.link(calls, agents);
        Link hard = canvas.link(agents, experts);
        canvas.link(agents, done);
        canvas.link(experts, done);

        canvas.select(calls);
        forms.tab("general").type("source.interarrival", told("exp(rate=2)"));
        canvas.select(experts);
        forms.tab("general").type("server.count", "2").type("server.service", told("exp(mean=5)"));
        editor.getAdapter(ModelEditor.class).select(List.of(hard));
        forms.tab("general").type("link.probability", told("0.15"));
        canvas.select(agents);
        forms.tab("general").type("server.count", "S").type("server.service", told("lognormal(mean=3, cv=0.8)"));

        diagram.says("unstable");
        assertEquals(List.of("overloaded", told("load 1.2")), diagram.card("Agents"));
        canvas.selectNothing();
        Screenshots.take("tutorial-overloaded", diagram.frame(), WIDTH, HEIGHT);
    }

    private void addAgents() throws PartInitException {
        setAgents("7");
        diagram.says("≈ approximate");
        assertEquals(
                List.of("bottleneck", told("85.7% busy"), told("wait ≈1.5 min"), "queue ≈3"), diagram.card("Agents"));
        Screenshots.take("tutorial-theory", diagram.frame(), WIDTH, HEIGHT);
    }

    private void promise() {
        forms.tab("experiments")
                .addRow("experiment", "name", "day", "horizon", told("480"), "replications", told("1000"));
        forms.tab("expectations")
                .addRow("expect", "node", "Agents", "measure", "waitAtMost", "at", "0.5", "atLeast", "0.8");
        Screenshots.take("tutorial-promise", forms.page());
    }

    private void run() {
        Ui.page().saveEditor(editor, false);
        command("ide.run");
        Run run = finished();
        diagram.says("Run " + run.number() + ". Simulated means, from 0 to 480 min");
        told(diagram.card("Agents").get(2));
        told(answeredInTime(run, 0));
        Screenshots.take("workbench", diagram.frame().getShell());
    }

    private void watch() {
        diagram.press("Playback");
        diagram.says("seed 1");
        diagram.goTo(told("200"));
        told(diagram.card("Agents").get(1));
        Screenshots.take("tutorial-playback", diagram.frame());
        diagram.press("Playback");
    }

    private void optimize() {
        Ui.inDialog("Optimize", () -> command("ide.optimize"), dialog -> {
            Ui.controls(dialog, Text.class)
                    .filter(field -> field.getText().startsWith("1.."))
                    .findFirst()
                    .orElseThrow()
                    .setText(told("7..12"));
            Ui.press(Ui.button(dialog, "Optimize").orElseThrow());
        });
        Run search = finished();
        assertEquals(9, search.optimization().orElseThrow().best().orElseThrow());
        diagram.says("S = 9. Theory");
        Diagram drawn = editor.getAdapter(ModelEditor.class).diagram();
        assertEquals(
                "M/G/9", drawn.shape(drawn.wiring().find("Agents")).details().get(0));
        int points = search.parts().get(0).result().points().size();
        told(answeredInTime(search, points - 2));
        told(answeredInTime(search, points - 1));
        assertEquals("bottleneck", diagram.note("Experts").heading());
        Ui.await("the plots", () -> Ui.page().findView(PLOTS) != null);
        Ui.page().activate(editor);
        command("editor.zoomFit");
        Screenshots.takeWithViews("tutorial-optimize", diagram.frame());
        Ui.page().hideView(Ui.page().findView(PLOTS));
    }

    private void check() throws IOException, PartInitException {
        setAgents("9");
        Ui.page().saveEditor(editor, false);
        Path model = folder.resolve("help-desk.qnet");
        Files.readAllLines(model).stream()
                .filter(line -> line.matches(".*<(expect|experiment) .*"))
                .forEach(line -> told(line.strip()));
        Path verdicts = folder.resolve("verdicts.xml");
        assertEquals(0, Main.run(new String[] {"verify", model.toString(), "--junit", verdicts.toString()}));
        assertTrue(Files.readString(verdicts).contains("waitAtMost"));
    }

    private void setAgents(String count) throws PartInitException {
        forms = new Forms();
        canvas.selectNothing();
        forms.tab("parameters").editRow("parameter", "value", count);
    }

    /** The share of calls that wait at most half a minute, in whole percent. */
    private static String answeredInTime(Run run, int point) {
        MeasureKey key = MeasureKey.of("Agents", Measure.WAIT_AT_MOST).at(0.5);
        return Math.round(100
                        * run.parts()
                                .get(0)
                                .result()
                                .points()
                                .get(point)
                                .find(key)
                                .orElseThrow()
                                .value()) + "%";
    }

    private String told(String text) {
        assertTrue(tutorial.contains(text), "the tutorial should say " + text);
        return text;
    }

    private void command(String name) {
        try {
            editor.getSite().getService(IHandlerService.class).executeCommand("org.queuewright." + name, null);
        } catch (CommandException e) {
            throw new AssertionError(e);
        }
    }

    private static Run finished() {
        Ui.await(
                "the end of the run",
                () -> Runs.shared().current().orElseThrow().state() == Run.State.DONE);
        return Runs.shared().current().orElseThrow();
    }
}
