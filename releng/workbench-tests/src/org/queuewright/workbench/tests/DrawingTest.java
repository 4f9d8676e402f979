package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.model.qnet.Node;
import org.queuewright.runner.internal.Main;

/** Two examples, drawn from nothing with the palette and the forms, must run as the examples' own files do. */
@ExtendWith(CleanWorkbench.class)
class DrawingTest {
    private static final String EMPTY = "<network xmlns=\"urn:queuewright:model:1\"/>\n";

    @TempDir
    Path folder;

    private Path file;
    private IEditorPart editor;
    private Canvas canvas;
    private Forms forms;

    @BeforeEach
    void openEmptyModel() throws IOException, PartInitException {
        file = Files.writeString(folder.resolve("drawn.qnet"), EMPTY);
        forms = new Forms();
        editor = Ui.open(file);
        canvas = new Canvas(editor);
        canvas.selectNothing();
        forms.tab("general").type("network.timeUnit", "min");
    }

    @Test
    void theCallCentre() throws IOException {
        forms.tab("parameters")
                .addRow("parameter", "name", "S", "value", "20")
                .addRow("parameter", "name", "Q", "value", "3");
        Node calls = canvas.add("Source", "Calls", 80, 120);
        canvas.select(calls);
        forms.tab("general").type("source.interarrival", "exp(rate=30)");
        Node agents = canvas.add("Station", "Agents", 300, 120);
        canvas.select(agents);
        forms.tab("general")
                .type("queue.capacity", "Q")
                .type("server.count", "S")
                .type("server.service", "exp(rate=2)");
        Node done = canvas.add("Sink", "Done", 560, 120);
        canvas.link(calls, agents);
        canvas.link(agents, done);

        canvas.selectNothing();
        forms.tab("experiments").addRow("experiment", "name", "promise");
        forms.tab("expectations").addRow("expect", "node", "Agents", "measure", "lossProbability", "atMost", "0.02");
        forms.tab("experiments").addRow("experiment", "name", "staffing", "horizon", "100", "replications", "30");
        forms.type("experiment.tolerance", "0.05");
        forms.tab("sweeps").addRow("sweep", "parameter", "S", "values", "1..20");
        save();

        assertSameResults("call-centre.qnet", "verify", "promise");
        assertSameResults("call-centre.qnet", "run", "staffing");
        assertAllCanBeUndoneAndRedone();
    }

    @Test
    void theAssemblyLine() throws IOException {
        forms.tab("parameters").addRow("parameter", "name", "U", "value", "10");
        List<Node> machines = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            machines.add(canvas.add("SQN node", "M" + i, 80 + 180 * i, i == 1 ? 70 : 220));
            canvas.select(machines.get(i));
            forms.tab("general").type("sqnNode.service", "exp(mean=0.5)");
            if (i > 0) {
                forms.type("sqnNode.binCapacity", "U");
            }
        }
        canvas.link(machines.get(0), machines.get(1));
        canvas.link(machines.get(0), machines.get(2));
        canvas.link(machines.get(1), machines.get(2));
        canvas.link(machines.get(2), machines.get(3));
        canvas.selectNothing();
        forms.tab("experiments").addRow("experiment", "name", "shift", "horizon", "1000", "precision", "0.01");
        save();

        // A generous half-width ends the run long before its precision would.
        assertTrue(Files.readString(file).contains("precision=\"0.01\""));
        assertSameResults("assembly-line.qnet", "run", "shift", "--absolute=1000");
        assertNotEquals(
                results(Ui.EXAMPLES.resolve("assembly-line.qnet"), "run", "shift", "--absolute=1000", "--set=U=2"),
                results(file, "run", "shift", "--absolute=1000"),
                "the comparison can tell models apart");
        assertAllCanBeUndoneAndRedone();
    }

    private void save() {
        assertTrue(editor.isDirty());
        Ui.page().saveEditor(editor, false);
        assertFalse(editor.isDirty());
    }

    private void assertAllCanBeUndoneAndRedone() throws IOException {
        String drawn = Files.readString(file);
        CommandStack commands = editor.getAdapter(CommandStack.class);
        while (commands.canUndo()) {
            commands.undo();
        }
        save();
        assertEquals(EMPTY, Files.readString(file));
        while (commands.canRedo()) {
            commands.redo();
        }
        save();
        assertEquals(drawn, Files.readString(file));
    }

    private void assertSameResults(String example, String verb, String experiment, String... options)
            throws IOException {
        assertEquals(
                results(Ui.EXAMPLES.resolve(example), verb, experiment, options),
                results(file, verb, experiment, options));
    }

    private String results(Path model, String verb, String experiment, String... options) throws IOException {
        Path output = folder.resolve("results.csv");
        List<String> arguments =
                new ArrayList<>(List.of(verb, model.toString(), "--experiment", experiment, "-o", output.toString()));
        arguments.addAll(List.of(options));
        assertEquals(0, Main.run(arguments.toArray(String[]::new)), Files.readString(model));
        String results = Files.readString(output).replace(model.toString(), "");
        assertTrue(results.contains("utilization"), results);
        return results;
    }
}
