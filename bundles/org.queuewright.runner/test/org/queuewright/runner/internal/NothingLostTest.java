package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the operating system can do to a command. */
@DisabledOnOs(OS.WINDOWS)
class NothingLostTest {

    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldFile() throws IOException {
        file = Files.writeString(folder.resolve("old.csv"), "old");
    }

    private static List<String> qw(Object... arguments) {
        return Jvm.command(QUICK_START, Main.class, arguments);
    }

    private static String errors(Process process) throws IOException {
        return new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    /** Returns once the draft is there, which is when the work begins. */
    private Process startEndlessRun() throws Exception {
        Process process = new ProcessBuilder(
                        qw("run", Invocation.CALL_CENTRE, "--horizon", 1, "--replications", 1_000_000_000, "-o", file))
                .start();
        while (entries().size() == 1 && process.isAlive()) {
            Thread.sleep(20);
        }
        return process;
    }

    @Test
    void aWriteThatFailsHalfwayNamesTheFileAndLeavesItWhole() throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1; exec \"$@\"", "sh"));
        command.addAll(qw("solve", Invocation.CALL_CENTRE, "--sweep", "S=15..25", "-o", file));
        Process process = new ProcessBuilder(command).start();
        String errors = errors(process);
        assertEquals(2, process.waitFor(), errors);
        assertTrue(errors.contains("cannot be written: " + file), errors);
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), entries());
    }

    @Test
    void aKillLeavesTheOldFileWhole() throws Exception {
        assertEquals(128 + 9, startEndlessRun().destroyForcibly().waitFor());
        assertEquals("old", Files.readString(file));
    }

    /** Java treats this signal as it does Ctrl-C, which a process in the background may not hear. */
    @Test
    void aRequestToEndGivesPartialResults() throws Exception {
        Process process = startEndlessRun();
        process.toHandle().destroy();
        assertEquals(128 + 15, process.waitFor());
        assertTrue(Files.readString(file).startsWith("model,"));
        assertEquals(List.of(file), entries());
    }

    @Test
    void aClosedPipeEndsARecordingQuietly() throws Exception {
        Process process = new ProcessBuilder(qw(
                        "run", Invocation.CALL_CENTRE, "--horizon", 1000, "--replications", 1, "--jobs", "/dev/stdout"))
                .start();
        assertEquals('p', process.getInputStream().read());
        process.getInputStream().close();
        assertEquals("", errors(process));
        assertEquals(ExitCode.CLOSED_PIPE, process.waitFor());
    }

    @Test
    void aNewerModelIsRefusedByItsVersionAndLeftAsItIs() throws IOException {
        String text = "<network xmlns='urn:queuewright:model:2'><novelty/></network>";
        Path model = Files.writeString(folder.resolve("new.qnet"), text);
        Invocation.qw("verify --update-baseline", model).exits(2).tells("new.qnet", "version 2");
        assertEquals(text, Files.readString(model));
        assertEquals(2, entries().size());
    }

    @Test
    void aPipeAndABrokenLinkInAFolderHoldNothingUp() throws Exception {
        assertEquals(
                0,
                new ProcessBuilder("mkfifo", folder.resolve("a.qnet").toString())
                        .start()
                        .waitFor());
        Files.createSymbolicLink(folder.resolve("b.qnet"), folder.resolve("gone"));
        Files.copy(Path.of(Invocation.CALL_CENTRE), folder.resolve("c.qnet"));
        Invocation.qw("check", folder).exits(2).tells("b.qnet: no such file").prints("2 models");
    }
}
