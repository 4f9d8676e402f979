package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.editor.ModelEditor;
import org.queuewright.model.Drawing;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.Elements;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** What the mouse and the commands of the canvas write into the model. */
@ExtendWith(CleanWorkbench.class)
class GesturesTest {
    private static final String MODEL = """
            <network xmlns="urn:queuewright:model:1">
              <source name="In" interarrival="exp(rate=1)" x="60" y="100"/>
              <station name="Desk" x="220" y="100"><server service="exp(rate=2)"/></station>
              <sink name="Out" x="400" y="100"/>
              <sink name="Lost" x="400" y="200"/>
              <link from="In" to="Desk"/>
              <link from="Desk" to="Out"/>
            </network>
            """;

    @TempDir
    Path folder;

    private IEditorPart editor;
    private ModelEditor model;
    private Canvas canvas;

    @Test
    void aMovedNodeSnapsToTheGridAndToANeighbour() throws IOException {
        open("a", MODEL);
        canvas.drag("Select", 400, 200, 473, 168);
        assertEquals(new Point(470, 170), place("Lost"));
        canvas.drag("Select", 470, 170, 501, 106);
        assertEquals(new Point(500, 100), place("Lost"));
    }

    @Test
    void bendPointsMoveWithBothEndsOfTheirLink() throws IOException {
        open("a", MODEL);
        canvas.drag("Select", 330, 100, 330, 40);
        List<Point> bends = Drawing.bendpoints(links().get(1));
        assertEquals(List.of(100, 40, 40, 100), bends.stream().map(Point::y).toList());
        canvas.drag("Select", 150, 20, 450, 130);
        canvas.drag("Select", 400, 100, 450, 130);
        assertEquals(new Point(270, 130), place("Desk"));
        assertEquals(bends.stream().map(bend -> bend.moved(50, 30)).toList(), Drawing.bendpoints(links().get(1)));
    }

    @Test
    void onlyLegalLinksAreDrawnOrReconnected() throws IOException {
        open("a", MODEL);
        canvas.drag("Link", 220, 100, 60, 100);
        canvas.drag("Link", 400, 100, 220, 100);
        assertFalse(editor.isDirty());
        canvas.drag("Link", 220, 100, 220, 30, 220, 100);
        model.select(List.of(links().get(1)));
        canvas.drag("Select", 386, 100, 60, 100);
        canvas.drag("Select", 386, 100, 400, 200);
        assertEquals(
                List.of("In Desk", "Desk Lost", "Desk Desk"),
                links().stream()
                        .map(link -> link.getFrom() + " " + link.getTo())
                        .toList());
    }

    @Test
    void nodesArePastedIntoAnotherEditorWithTheirLinks() throws IOException, CommandException {
        open("a", MODEL);
        model.select(List.of(node("In"), node("Desk")));
        run("org.eclipse.ui.edit.copy");
        open("b", MODEL);
        run("org.eclipse.ui.edit.paste");
        assertEquals(List.of(node("In 2"), node("Desk 2")), model.selection());
        assertEquals("Desk 2", links().get(2).getTo());
        assertEquals(place("In 2").moved(160, 0), place("Desk 2"));
    }

    @Test
    void theFirstMoveWritesTheLayoutDownAndUndoTakesItBack() throws IOException, CommandException {
        String unplaced = MODEL.replaceAll(" [xy]=\"\\d+\"", "");
        open("a", unplaced);
        Ui.await(
                "the layout",
                () -> editor.getSite()
                        .getService(ICommandService.class)
                        .getCommand("org.queuewright.editor.addNode")
                        .isEnabled());
        assertFalse(editor.isDirty());
        Point source = model.diagram().shape(node("In")).centre();
        model.select(List.of(node("Lost"), node("Out")));
        run("org.queuewright.editor.align.column");
        assertEquals(source, place("In"));
        assertEquals(place("Out").x(), place("Lost").x());
        run("org.eclipse.ui.edit.undo");
        assertEquals(unplaced, QnetResource.text(model.network()));
    }

    @Test
    void listenersHearOfEditsButNotOfMoves() throws IOException, CommandException {
        open("a", MODEL);
        AtomicInteger changes = new AtomicInteger();
        model.addChangeListener(changes::incrementAndGet);
        canvas.drag("Select", 400, 200, 470, 200);
        assertTrue(editor.isDirty());
        assertEquals(0, changes.get());
        run("org.eclipse.ui.edit.delete");
        assertEquals(1, changes.get());
        assertEquals(3, Elements.children(model.model().network(), Node.class).size());
    }

    private void open(String name, String text) throws IOException {
        editor = Ui.open(Files.writeString(folder.resolve(name + ".qnet"), text));
        model = editor.getAdapter(ModelEditor.class);
        canvas = new Canvas(editor);
    }

    private void run(String command) throws CommandException {
        editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
        Ui.settle();
    }

    private Node node(String name) {
        return model.diagram().wiring().find(name);
    }

    private Point place(String name) {
        return Drawing.position(node(name)).orElseThrow();
    }

    private List<Link> links() {
        return model.diagram().wiring().links();
    }
}
