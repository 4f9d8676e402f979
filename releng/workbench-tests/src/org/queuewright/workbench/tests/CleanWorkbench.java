package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Closes a test's editors, and fails it if the error log has anything new, even from the workbench's start. */
final class CleanWorkbench implements AfterEachCallback {
    private static int checked;

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        Ui.page().closeAllEditors(false);
        Ui.settle();
        assertEquals("", takeLog(), "the error log");
    }

    static String takeLog() throws IOException {
        Path file = Platform.getLogFileLocation().toPath();
        String log = Files.exists(file) ? Files.readString(file) : "";
        // A log that has grown large is started anew.
        String news = log.substring(checked <= log.length() ? checked : 0);
        checked = log.length();
        return Stream.of(news.split("(?m)^(?=!ENTRY |!SESSION )"))
                .filter(entry -> entry.startsWith("!ENTRY ") && !entry.startsWith("!ENTRY org.eclipse.tycho.surefire"))
                .collect(Collectors.joining());
    }
}
