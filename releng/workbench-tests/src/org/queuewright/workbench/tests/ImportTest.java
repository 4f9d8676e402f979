package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.model.ModelFile;

@ExtendWith(CleanWorkbench.class)
class ImportTest {
    private static final Path KIOSK = Ui.EXAMPLES.resolve("../bundles/org.queuewright.runner/test/models/kiosk.jsimg");

    @TempDir
    Path folder;

    @Test
    void openingAModelOfJmtSavesOursBesideItAndOpensThat() throws IOException {
        Path file = Files.copy(KIOSK, folder.resolve("kiosk.jsimg"));
        Ui.answer("Finish", () -> open(file));
        assertEquals("kiosk.qnet", Ui.page().getActiveEditor().getEditorInput().getName());
        assertEquals(List.of(), ModelFile.check(folder.resolve("kiosk.qnet")));
    }

    @Test
    void aRefusalIsShownAndCannotBeFinished() throws IOException {
        Path file = Files.writeString(
                folder.resolve("cache.jsimg"), Files.readString(KIOSK).replace("\"Server\"", "\"Cache\""));
        Ui.inDialog("Cancel", () -> open(file), dialog -> {
            boolean finishable = Ui.button(dialog, "Finish").orElseThrow().isEnabled();
            boolean named = Ui.controls(dialog, Text.class)
                    .anyMatch(text -> text.getText().contains("a cache is not supported"));
            Ui.press(Ui.button(dialog, "Cancel").orElseThrow());
            assertFalse(finishable);
            assertTrue(named);
        });
    }

    private static void open(Path file) {
        ModelFiles.open(Ui.page(), file);
        Ui.settle();
    }
}
