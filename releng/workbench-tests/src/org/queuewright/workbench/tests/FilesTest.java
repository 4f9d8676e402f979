package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.editor.internal.commands.Edits;
import org.queuewright.editor.internal.document.ModelDocument;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.model.qnet.QnetPackage;

/** What the editor may and may not do to a file. */
@ExtendWith(CleanWorkbench.class)
class FilesTest {
    private static final String MODEL = """
            <?xml version="1.0"?>
            <!-- Café -->
            <network xmlns="urn:queuewright:model:1"   timeUnit='min'>
            \t<source name='In' interarrival='exp(rate=1)'/> <!-- measured -->

            \t<sink name='Out' />
            \t<link from='In' to='Out'></link>
            </network>""".replace("\n", "\r\n");
    private static final String OURS = MODEL.replace("'min'", "'h'");
    private static final String THEIRS = MODEL.replace("Out", "Gone");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeModel() throws IOException {
        file = Files.writeString(folder.resolve("my model.qnet"), MODEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void savingWithoutAnEditChangesNoByte(String charset) throws IOException {
        byte[] bytes = MODEL.getBytes(charset);
        Files.write(file, bytes);
        IEditorPart editor = Ui.open(file);
        assertFalse(editor.isDirty());
        editor.doSave(null);
        assertArrayEquals(bytes, Files.readAllBytes(file));

        Path copy = folder.resolve("copy.qnet");
        assertTrue(document(editor)
                .saveAs(new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(copy.toUri()))));
        assertArrayEquals(bytes, Files.readAllBytes(copy));
        assertEquals("copy.qnet", editor.getTitle());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "ISO-8859-1"})
    void anEditKeepsTheEncodingAndTheLineEnds(String charset) throws IOException {
        String start = (charset.startsWith("UTF") ? "\uFEFF" : "") + "\n";
        Files.write(file, (start + MODEL + "<!-- é -->\r").getBytes(charset));
        edited().doSave(null);
        assertArrayEquals((start + OURS + "<!-- é -->\r").getBytes(charset), Files.readAllBytes(file));
    }

    @Test
    void oneEditChangesOnlyItsOwnText() throws IOException {
        IEditorPart editor = edited();
        editor.doSave(null);
        assertFalse(editor.isDirty());
        assertEquals(OURS, Files.readString(file));

        editor.getAdapter(CommandStack.class).undo();
        assertTrue(editor.isDirty());
        editor.doSave(null);
        assertEquals(MODEL, Files.readString(file));
    }

    @Test
    void aChangeOnDiskIsReloaded() throws IOException {
        IEditorPart editor = Ui.open(file);
        Files.writeString(file, THEIRS);
        Ui.await("the reload", () -> new Canvas(editor).shows("Gone"));
        assertFalse(editor.isDirty());
    }

    @Test
    void unsavedEditsGiveWayToTheDiskOnlyWithConsent() throws IOException {
        IEditorPart editor = edited();
        Files.writeString(file, THEIRS);
        Ui.answer("Reload", Ui::settle);
        Ui.await("the reload", () -> new Canvas(editor).shows("Gone"));
        assertEquals("min", document(editor).network().getTimeUnit());
        assertFalse(editor.isDirty());
    }

    @Test
    void theDiskGivesWayToUnsavedEditsOnlyWithConsent() throws IOException {
        IEditorPart editor = edited();
        Files.writeString(file, THEIRS);
        Ui.answer("Keep My Edits", Ui::settle);
        Ui.answer("Cancel", () -> editor.doSave(null));
        assertEquals(THEIRS, Files.readString(file));
        assertTrue(editor.isDirty());

        Ui.answer("Overwrite", () -> editor.doSave(null));
        assertEquals(OURS, Files.readString(file));
    }

    @Test
    void aDeletedFileCanBeSavedAgain() throws IOException {
        IEditorPart editor = Ui.open(file);
        Files.delete(file);
        Ui.await("the editor to be dirty", editor::isDirty);
        editor.doSave(null);
        assertEquals(MODEL, Files.readString(file));
    }

    @Test
    void aFailedSaveIsReportedAndKeepsTheEdits() throws IOException {
        IEditorPart editor = edited();
        Path belowAFile = file.resolve("copy.qnet");
        Ui.answer(
                "OK",
                () -> assertFalse(document(editor)
                        .saveAs(new FileStoreEditorInput(
                                EFS.getLocalFileSystem().getStore(belowAFile.toUri())))));
        assertTrue(editor.isDirty());
        assertEquals(MODEL, Files.readString(file));
    }

    @Test
    void theEditorFollowsARenameInTheWorkspace() throws CoreException, IOException {
        IProject project = ModelFiles.project("Renaming");
        file = Files.copy(file, project.getLocation().toPath().resolve("old.qnet"));
        IEditorPart editor = edited();
        project.getFile("old.qnet").move(project.getFullPath().append("new.qnet"), false, null);
        Ui.await("the new title", () -> "new.qnet".equals(editor.getTitle()));
        editor.doSave(null);
        assertEquals(OURS, Files.readString(file.resolveSibling("new.qnet")));
        assertFalse(Files.exists(file));

        project.delete(true, null);
        Ui.await("the editor to close", () -> Ui.page().getEditorReferences().length == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<sink name=Out />", "<snik name='Out' />", "<sink name='Out' colour='red' />"})
    void aFileThatCannotBeDrawnOpensAsTextAtItsError(String line) throws IOException {
        String broken = MODEL.replace("<sink name='Out' />", line);
        Files.writeString(file, broken);
        Ui.open(file);
        ITextEditor text = awaitText();
        assertEquals(5, ((ITextSelection) text.getSelectionProvider().getSelection()).getStartLine());
        assertEquals(1, Ui.page().getEditorReferences().length);
        assertEquals(broken, Files.readString(file));

        IDocument content = text.getDocumentProvider().getDocument(text.getEditorInput());
        content.set(MODEL);
        text.doSave(null);
        Ui.await("the diagram", () -> Ui.page().getActiveEditor().getAdapter(ModelDocument.class) != null);
        Ui.await("its nodes", () -> new Canvas(Ui.page().getActiveEditor()).shows("Out"));
    }

    @Test
    void aFileThatBreaksWhileOpenIsNotOverwritten() throws IOException {
        Ui.open(file);
        byte[] conflict = ("<<<<<<< HEAD\n" + MODEL).getBytes(StandardCharsets.UTF_8);
        Files.write(file, conflict);
        awaitText();
        Ui.page().saveAllEditors(false);
        assertArrayEquals(conflict, Files.readAllBytes(file));
    }

    @Test
    void anUnfinishedDrawingCanBeSavedAndReopened() {
        IEditorPart editor = Ui.open(file);
        Canvas canvas = new Canvas(editor);
        Ui.await("the layout", () -> canvas.shows("In"));
        canvas.add("Station", "Unlinked", 60, 180);
        editor.doSave(null);
        Ui.page().closeEditor(editor, false);
        assertTrue(new Canvas(Ui.open(file)).shows("Unlinked"));
    }

    private IEditorPart edited() {
        IEditorPart editor = Ui.open(file);
        editor.getAdapter(CommandStack.class)
                .execute(Edits.set(document(editor).network(), QnetPackage.Literals.NETWORK__TIME_UNIT, "h"));
        assertTrue(editor.isDirty());
        return editor;
    }

    private static ITextEditor awaitText() {
        Ui.await("the text editor", () -> Ui.page().getActiveEditor() instanceof ITextEditor);
        return (ITextEditor) Ui.page().getActiveEditor();
    }

    private static ModelDocument document(IEditorPart editor) {
        ModelDocument document = editor.getAdapter(ModelDocument.class);
        assertNotNull(document, "the diagram editor is open");
        return document;
    }
}
