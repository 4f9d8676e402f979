package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.editor.internal.document.ModelDocument;
import org.queuewright.ide.internal.examples.WelcomePage;
import org.queuewright.ide.internal.wizard.NewModelHandler;
import org.queuewright.model.Elements;
import org.queuewright.model.RandomSqn;
import org.queuewright.model.qnet.Node;

/** The ways to a first model: the welcome page and the wizard. */
@ExtendWith(CleanWorkbench.class)
class StartingTest {
    @TempDir
    Path folder;

    @Test
    void everyExampleOpensWithOneClick() throws IOException {
        WelcomePage.open(Ui.page());
        List<Link> links = Ui.controls(Ui.page().getWorkbenchWindow().getShell(), Link.class)
                .filter(link -> String.valueOf(link.getToolTipText()).endsWith(".qnet"))
                .toList();
        try (Stream<Path> files = Files.list(Ui.EXAMPLES)) {
            assertEquals(files.filter(file -> file.toString().endsWith(".qnet")).count(), links.size());
        }
        for (Link link : links) {
            Ui.press(link);
            Ui.settle();
            IEditorPart editor = Ui.page().getActiveEditor();
            Canvas canvas = new Canvas(editor);
            for (Node node : Elements.children(canvas.network(), Node.class)) {
                Ui.await(node.getName(), () -> canvas.shows(node.getName()));
            }
            assertFalse(editor.isDirty(), editor.getTitle());
            assertEquals(Files.readString(Ui.EXAMPLES.resolve(editor.getTitle())), activeFile());
            Ui.page().closeEditor(editor, false);
        }
    }

    @Test
    void theWizardStartsFromNothingAnExampleOrChance() throws IOException {
        create("empty", "An empty");
        assertEquals(
                List.of(), new Canvas(Ui.page().getActiveEditor()).network().eContents());
        create("copy", "A copy");
        assertEquals(Files.readString(Ui.EXAMPLES.resolve("assembly-line.qnet")), activeFile());
        create("random", "A random");
        assertEquals(RandomSqn.text(5, 3, 1), activeFile());
    }

    @Test
    void theWizardNeverReplacesAFile() throws IOException {
        Files.writeString(folder.resolve("taken.qnet"), "mine");
        wizard("taken", "An empty", finish -> {
            assertFalse(finish.isEnabled());
            finish.getShell().close();
        });
        assertEquals("mine", Files.readString(folder.resolve("taken.qnet")));
    }

    private void create(String name, String choice) {
        wizard(name, choice, finish -> {
            assertTrue(finish.isEnabled());
            Ui.press(finish);
        });
        assertEquals(name + ".qnet", Ui.page().getActiveEditor().getTitle());
    }

    private void wizard(String name, String choice, Consumer<Button> finish) {
        Ui.inDialog("Finish", () -> NewModelHandler.ask(Ui.page().getWorkbenchWindow()), dialog -> {
            List<Text> fields =
                    Ui.controls(dialog, Text.class).filter(Text::getEditable).toList();
            fields.get(0).setText(name);
            fields.get(1).setText(folder.toString());
            Ui.button(dialog, "An empty").orElseThrow().setSelection(false);
            Ui.button(dialog, choice).orElseThrow().setSelection(true);
            finish.accept(Ui.button(dialog, "Finish").orElseThrow());
        });
    }

    private static String activeFile() throws IOException {
        return Files.readString(
                Ui.page().getActiveEditor().getAdapter(ModelDocument.class).file());
    }
}
