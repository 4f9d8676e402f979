package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.editor.internal.document.ProblemsView;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.QnetPackage;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Station;

/** Validation follows the edits, and its markers lead to the figures. */
@ExtendWith(CleanWorkbench.class)
class ProblemsTest {
    @TempDir
    Path outside;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMistakeIsListedAndLeadsToItsFigure(boolean inWorkspace) throws CoreException, IOException {
        Path folder = inWorkspace ? ModelFiles.project("Problems").getLocation().toPath() : outside;
        Ui.page().showView(IPageLayout.ID_PROP_SHEET);
        IEditorPart editor = Ui.open(Files.copy(Ui.EXAMPLES.resolve("call-centre.qnet"), folder.resolve("a.qnet")));
        Canvas canvas = new Canvas(editor);
        Station agents = Elements.children(canvas.network(), Station.class).get(0);
        CommandStack commands = editor.getAdapter(CommandStack.class);
        // The view may still list the problem of the test before.
        String unknown = inWorkspace ? "Y" : "Z";
        commands.execute(
                Edits.set(Elements.children(agents, Server.class).get(0), QnetPackage.Literals.SERVER__COUNT, unknown));
        Ui.await("a marker", () -> markers().size() == 1);
        assertEquals(inWorkspace, markers().get(0).getResource().getType() == IResource.FILE);

        Ui.page().showView(ProblemsView.ID);
        Ui.await("its row in Problems", () -> click("'" + unknown + "'"));
        Ui.await("the station to be selected", () -> canvas.selection().equals(List.of(agents)));

        Forms forms = new Forms();
        forms.shows("server.count.problem", unknown);
        assertTrue(forms.find("server.add").isPresent(), "the Servers tab is shown");

        commands.undo();
        Ui.await("the marker to go", () -> markers().isEmpty());
        commands.redo();
        Ui.await("the marker to come back", () -> markers().size() == 1);
        Ui.page().closeEditor(editor, false);
        Ui.await("the marker to go with its editor", () -> markers().isEmpty());
    }

    @Test
    void theseTestsWouldSeeAnEntryInTheErrorLog() throws IOException {
        assertEquals("", CleanWorkbench.takeLog());
        ILog.of(ProblemsTest.class).warn("logged on purpose");
        assertTrue(CleanWorkbench.takeLog().contains("logged on purpose"));
    }

    private static boolean click(String text) {
        for (Tree tree : Ui.controls(Ui.page().getWorkbenchWindow().getShell(), Tree.class)
                .toList()) {
            for (TreeItem row : tree.getItems()) {
                if (tree.isVisible() && row.getText().contains(text)) {
                    Event event = new Event();
                    event.item = row;
                    tree.setSelection(row);
                    tree.notifyListeners(SWT.Selection, event);
                    return true;
                }
            }
        }
        return false;
    }

    private static List<IMarker> markers() {
        try {
            return List.of(ModelFiles.root().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE));
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }
}
