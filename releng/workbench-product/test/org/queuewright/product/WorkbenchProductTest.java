package org.queuewright.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starts the packaged workbench through its launcher, as {@code ./qw ide} does. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class WorkbenchProductTest {
    private static final Path PRODUCT = Path.of(System.getProperty("product"));

    @TempDir
    Path folder;

    private String display = "";

    @Test
    void itStartsCleanlyAndTakesTheFilesOfASecondStart() throws Exception {
        Process server = new ProcessBuilder("../start-display")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        display = output(server).strip();
        assertEquals(0, server.waitFor());
        Path workspace = folder.resolve("workspace");
        Files.copy(Path.of("../../examples/post-office.qnet"), folder.resolve("my model.qnet"));

        Path messages = folder.resolve("messages.txt");
        Process first = launcher().redirectOutput(messages.toFile()).start();
        try {
            await(first, messages, () -> Files.exists(workspace.resolve("Examples/call-centre.qnet")));
            assertEquals(
                    "qw: The workbench is running already, and was asked to come forward.\n",
                    finished(0, "my model.qnet"));
            Path requests = workspace.resolve(".metadata/open-requests");
            await(first, messages, () -> isEmpty(requests));
            // Requests are taken one at a time, so the first has been carried out once a second is gone.
            finished(0);
            await(first, messages, () -> isEmpty(requests));
            Path log = workspace.resolve(".metadata/.log");
            assertEquals("", Files.exists(log) ? Files.readString(log) : "");
        } finally {
            first.descendants().forEach(ProcessHandle::destroyForcibly);
            first.waitFor();
        }
    }

    @Test
    void itRefusesWhatItCannotOpen() throws Exception {
        assertEquals("qw: missing.qnet: no such file\n", finished(2, "missing.qnet"));
        assertEquals("qw: . is a folder, not a model file.\n", finished(2, "."));
        assertEquals("qw: The workbench needs a display, but DISPLAY is not set.\n", finished(4));
        assertFalse(Files.exists(folder.resolve("workspace")));
    }

    /** Maven finds a bundle that the lists leave out, but {@code ./qw ide} builds only those listed. */
    @Test
    void allOurBundlesInItAreListed() throws IOException {
        String lists = Files.readString(Path.of("../../features/org.queuewright.ide.feature/feature.xml"))
                + Files.readString(Path.of("workbench.product"));
        try (Stream<Path> plugins = Files.list(PRODUCT.resolve("plugins"))) {
            assertEquals(
                    List.of(),
                    plugins.map(plugin -> plugin.getFileName().toString().split("_")[0])
                            .filter(id -> id.startsWith("org.queuewright.") && !lists.contains('"' + id + '"'))
                            .toList());
        }
    }

    private ProcessBuilder launcher(String... files) {
        ProcessBuilder builder = new ProcessBuilder(
                        PRODUCT.resolve("queuewright").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.command().addAll(List.of(files));
        builder.environment().keySet().removeAll(List.of("WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment().put("DISPLAY", display);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("QW_JAVA_OPTS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
        builder.environment().put("QW_WORKSPACE", folder.resolve("workspace").toString());
        return builder;
    }

    private String finished(int exitCode, String... files) throws IOException, InterruptedException {
        Process process = launcher(files).start();
        String output = output(process);
        assertEquals(exitCode, process.waitFor(), output);
        return output;
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static void await(Process workbench, Path messages, Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertTrue(workbench.isAlive(), Files.readString(messages));
            Thread.sleep(100);
        }
    }

    private static boolean isEmpty(Path requests) throws IOException {
        try (Stream<Path> files = Files.list(requests)) {
            return files.findAny().isEmpty();
        }
    }
}
