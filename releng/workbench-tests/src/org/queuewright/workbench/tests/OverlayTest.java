package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.diagram.Note;
import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.editor.ModelEditor;
import org.queuewright.runner.internal.Main;

/** The figures on the diagram and in playback, against formulas and against {@code qw} with the same seed. */
@ExtendWith(CleanWorkbench.class)
class OverlayTest {
    private static final String SHOP = """
            <network xmlns="urn:queuewright:model:1" timeUnit="s">
              <source name="Users" interarrival="exp(rate=4)" x="60" y="140"/>
              <station name="Web" x="240" y="140"><server service="exp(rate=8)"/></station>
              <station name="Disk" x="480" y="140"><server service="exp(rate=2.5)"/></station>
              <sink name="Done" x="700" y="260"/>
              <link from="Users" to="Web"/>
              <link from="Web" to="Disk" probability="0.5"/>
              <link from="Web" to="Done"/>
              <link from="Disk" to="Done"/>
              <experiment name="day" horizon="200" replications="20" seed="42"/>
            </network>
            """;
    private static final String LINE = """
            <network xmlns="urn:queuewright:model:1">
              <sqnNode name="M0" service="exp(mean=0.5)" x="60" y="160"/>
              <sqnNode name="M1" service="exp(mean=0.5)" binCapacity="3" whenFull="block" x="240" y="120"/>
              <sqnNode name="M2" service="exp(mean=0.5)" binCapacity="3" whenFull="block" x="440" y="240"/>
              <sqnNode name="M3" service="exp(mean=0.5)" binCapacity="3" whenFull="block" x="640" y="240"/>
              <link from="M0" to="M1"/>
              <link from="M0" to="M2"/>
              <link from="M1" to="M2"/>
              <link from="M2" to="M3"/>
              <experiment name="shift" horizon="1000" replications="1" seed="5"/>
            </network>
            """;

    @TempDir
    Path folder;

    private Path file;
    private IEditorPart editor;
    private Marked diagram;

    /** Each station is an M/M/1 queue, whose wait is ρ / (μ - λ). */
    @Test
    void theoryFollowsTheEdits() throws Exception {
        open(SHOP);
        diagram.says("Exact theory");
        assertEquals(List.of("50% busy", "wait 0.125 s", "queue 0.5"), diagram.card("Web"));
        assertEquals(List.of("bottleneck", "80% busy", "wait 1.6 s", "queue 3.2"), diagram.card("Disk"));
        assertEquals(0.8, diagram.mark("Disk").load(), 1e-9);
        assertEquals(List.of("4/s", "2/s"), List.of(diagram.flow("Users", "Web"), diagram.flow("Web", "Disk")));

        setService("Web", "const(value=0.125)");
        diagram.says("≈ approximate");
        assertEquals(List.of("50% busy", "wait 0.0625 s", "queue 0.25"), diagram.card("Web"), "M/D/1 is exact");
        assertEquals(Note.Tone.PLAIN, diagram.note("Web").tone());
        assertTrue(diagram.card("Disk").get(2).startsWith("wait ≈"), diagram.card("Disk")::toString);

        setService("Disk", "exp(rate=1.6)");
        diagram.says("unstable");
        assertEquals(List.of("overloaded", "load 1.25"), diagram.card("Disk"));

        setService("Disk", "exp(");
        diagram.says("no errors");
        assertEquals(List.of(), diagram.card("Disk"));
    }

    @Test
    void aRunShowsTheMeansOfQwUntilTheModelChanges() throws Exception {
        open(SHOP);
        run("Simulated means, from 0 to 200 s");
        Map<String, Double> means = new HashMap<>();
        qw(0, "-o")
                .forEach(row -> means.put(row.get("node") + " " + row.get("measure"), Double.valueOf(row.get("mean"))));
        for (String node : List.of("Web", "Disk")) {
            List<String> lines = diagram.note(node).lines();
            assertEquals(means.get(node + " utilization"), diagram.mark(node).load());
            assertShows(lines.get(0), "%s%% busy", 100 * means.get(node + " utilization"));
            assertShows(lines.get(1), "wait %s s", means.get(node + " waitingTime"));
            assertShows(lines.get(2), "queue %s", means.get(node + " numberWaiting"));
        }
        assertShows(diagram.flow("Disk", "Done"), "%s/s", means.get("Disk throughput"));
        assertEquals("bottleneck", diagram.note("Disk").heading());

        setService("Disk", "exp(rate=5)");
        diagram.says("Exact theory");
        assertEquals("bottleneck", diagram.note("Web").heading());
        editor.getAdapter(CommandStack.class).undo();
        diagram.says("Simulated means");
        diagram.press("Figures");
        assertEquals(List.of(), diagram.card("Disk"));
    }

    @Test
    void playbackShowsTheHistoryOfQw() throws Exception {
        open(SHOP);
        run("Simulated means");
        List<Map<String, String>> history = qw(0, "--history", "--replications=2").stream()
                .filter(row -> "2".equals(row.get("replication")))
                .toList();
        diagram.press("Playback");
        diagram.says("seed 42");
        diagram.control(Spinner.class).setSelection(2);
        Ui.press(diagram.control(Spinner.class));
        for (String time : List.of("150.5", "200", "20")) {
            diagram.goTo(time);
            assertEquals(Double.parseDouble(time), diagram.time());
            assertState(history, diagram.time());
        }

        List<Double> instants = history.stream()
                .map(OverlayTest::time)
                .filter(time -> time > 20)
                .distinct()
                .toList();
        for (int instant : new int[] {0, 1, 2, -1}) {
            double before = diagram.time();
            diagram.press(instant < 0 ? "Back" : "Step");
            Ui.await("a step", () -> diagram.time() != before);
            assertEquals(instants.get(Math.abs(instant)), diagram.time(), 1e-5);
            assertState(history, instants.get(Math.abs(instant)));
        }

        diagram.press("Play");
        Ui.await("the clock to run", () -> diagram.time() > 20.5);
        diagram.press("Pause");
        setService("Disk", "exp(rate=5)");
        diagram.says("Exact theory");
        assertFalse(diagram.control(Scale.class).isVisible(), "an edit ends the playback");
    }

    @Test
    void aDeadlockIsShownAsItsCycle() throws Exception {
        open(LINE);
        run("Deadlock at time");
        List<Map<String, String>> history = qw(3, "--history");
        diagram.press("Playback");
        diagram.says("seed 5");
        assertFalse(diagram.mark("M0", "M1").alarming());
        Scale slider = diagram.control(Scale.class);
        slider.setSelection(slider.getMaximum());
        Ui.press(slider);
        diagram.says("Deadlock at time");

        Map<String, Map<String, String>> last = assertState(history, Double.MAX_VALUE);
        assertEquals(
                last.get("M2").get("bins"),
                diagram.mark("M0", "M2").parts() + " "
                        + diagram.mark("M1", "M2").parts());
        assertEquals(
                List.of("deadlock", "deadlock", "deadlock", ""),
                List.of("M0", "M1", "M2", "M3").stream()
                        .map(node -> diagram.note(node).heading())
                        .toList());
        assertTrue(diagram.mark("M0", "M1").alarming()
                && diagram.mark("M1", "M2").alarming()
                && diagram.mark("M0", "M2").alarming());
        assertFalse(diagram.mark("M2", "M3").alarming());
    }

    private void open(String model) throws IOException {
        file = Files.writeString(folder.resolve("model.qnet"), model);
        editor = Ui.open(file);
        diagram = new Marked(editor);
    }

    private void run(String legend) throws Exception {
        editor.getSite().getService(IHandlerService.class).executeCommand("org.queuewright.ide.run", null);
        diagram.says(legend);
        Ui.await(
                "the end of the run",
                () -> Ui.button(diagram.frame(), "Playback").orElseThrow().isEnabled());
    }

    private void setService(String station, String time) throws Exception {
        Forms forms = new Forms();
        new Canvas(editor)
                .select(editor.getAdapter(ModelEditor.class).diagram().wiring().find(station));
        forms.tab("general").type("server.service", time);
    }

    /** Three digits, or two of a rough figure. */
    private static void assertShows(String text, String format, double value) {
        boolean rough = text.contains("≈");
        String digits = new BigDecimal(value, new MathContext(rough ? 2 : 3))
                .stripTrailingZeros()
                .toPlainString();
        assertEquals(format.formatted((rough ? "≈" : "") + digits), text);
    }

    /** Returns each node's last row up to the time. */
    private Map<String, Map<String, String>> assertState(List<Map<String, String>> history, double time) {
        Map<String, Map<String, String>> last = new HashMap<>();
        history.stream().filter(row -> time(row) <= time).forEach(row -> last.put(row.get("node"), row));
        assertFalse(last.isEmpty());
        last.forEach((node, row) -> {
            NodeMark mark = diagram.mark(node);
            assertEquals(
                    List.of(row.get("waiting"), row.get("serving"), row.get("blocked")),
                    List.of("" + mark.waiting(), "" + mark.busy(), "" + mark.blocked()),
                    node + " at " + time);
            assertTrue(
                    "M0".equals(node) || diagram.card(node).contains(row.get("waiting") + " waiting"),
                    diagram.card(node)::toString);
        });
        return last;
    }

    private static double time(Map<String, String> row) {
        return Double.parseDouble(row.get("time"));
    }

    /** The rows that {@code qw run} writes for an option that takes a file. No field that is read here is quoted. */
    private List<Map<String, String>> qw(int exitCode, String option, String... more) throws IOException {
        Path output = folder.resolve("qw.csv");
        List<String> arguments = new ArrayList<>(List.of("run", file.toString(), option, output.toString()));
        arguments.addAll(List.of(more));
        if (!"-o".equals(option)) {
            arguments.addAll(List.of("-o", folder.resolve("table.txt").toString()));
        }
        assertEquals(exitCode, Main.run(arguments.toArray(String[]::new)));
        List<String> lines = Files.readAllLines(output);
        String[] names = lines.get(0).split(",");
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split(",", -1);
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < names.length; i++) {
                row.put(names[i], fields[i]);
            }
            rows.add(row);
        }
        return rows;
    }
}
