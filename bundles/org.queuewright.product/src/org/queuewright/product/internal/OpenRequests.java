package org.queuewright.product.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;

/** Carries the files of a second start to the workbench that holds the workspace, as lists left in a folder there. */
final class OpenRequests {
    private static final int INTERVAL_MILLISECONDS = 500;

    private final Path folder;

    OpenRequests(Path workspace) {
        folder = workspace.resolve(".metadata").resolve("open-requests");
    }

    void send(List<Path> files) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folder), null, null);
        Files.write(draft, files.stream().map(Path::toString).toList());
        Files.move(draft, folder.resolve(draft.getFileName() + ".request"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Hands over each request on the UI thread, for as long as the display lives. */
    void receive(Display display, Consumer<List<Path>> receiver) {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*.request")) {
                for (Path request : requests) {
                    List<Path> files =
                            Files.readAllLines(request).stream().map(Path::of).toList();
                    Files.delete(request);
                    receiver.accept(files);
                }
            } catch (IOException e) {
                ILog.of(OpenRequests.class).error("Files of a second start cannot be opened", e);
                return;
            }
        }
        display.timerExec(INTERVAL_MILLISECONDS, () -> receive(display, receiver));
    }
}
