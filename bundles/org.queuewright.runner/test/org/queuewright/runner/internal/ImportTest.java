package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.runner.internal.Invocation.qw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.NodeShape;
import org.queuewright.model.ModelFile;
import org.queuewright.model.qnet.Network;

/** The fixture is an M/M/1/2 queue at loads of 1/2 and 1, which holds 4/7 and 1 jobs and is busy 3/7 and 2/3 of the time. */
class ImportTest {
    private static final Path KIOSK = Path.of("test/models/kiosk.jsimg");

    @TempDir
    Path folder;

    @Test
    void verifyShowsOursBesideJmtsAndLetsTheoryDecideAConflict() {
        Invocation verified = qw("verify", KIOSK)
                .exits(ExitCode.DONE)
                .prints(
                        "0.575 ± 0.015 0.571429 agree",
                        "0.990 ± 0.020 1 agree",
                        "0.430 ± 0.010 0.428571 agree",
                        "0.750 ± 0.010 0.666667 conflict",
                        "so theory decides");
        assertEquals(
                4,
                verified.out()
                        .lines()
                        .filter(line -> line.startsWith("ArrivalRate = "))
                        .count());
    }

    @Test
    void withoutTheoryAnEstimateThatIsOffFails() throws IOException {
        // A queue of room 2 with uniform gaps and services has no exact solution here.
        String text = Files.readString(KIOSK)
                .replace("random.Exponential\"", "random.Uniform\"")
                .replace(
                        "<subParameter name=\"lambda\"",
                        "<subParameter name=\"min\"><value>0</value></subParameter><subParameter name=\"max\"")
                .replace("<value>1.0</value>", "<value>0.1</value>")
                .replace("<value>0.5</value>", "<value>4</value>");
        qw("verify", Files.writeString(folder.resolve("off.jsimg"), text))
                .exits(ExitCode.FAILED)
                .prints("disagrees with the other tool's 0.575");
    }

    @Test
    void theImportedFileGivesTheSameAnswersAndItsNodesDoNotOverlap() throws IOException {
        Path drawn = folder.resolve("drawn.qnet");
        Path plain = folder.resolve("plain.qnet");
        qw("import", KIOSK, "-o", drawn).exits(ExitCode.DONE);
        qw(
                        "import",
                        Files.writeString(
                                folder.resolve("plain.jsimw"),
                                Files.readString(KIOSK).replaceAll("<position[^>]*>", "")),
                        "-o",
                        plain)
                .exits(ExitCode.DONE);
        for (Path model : List.of(KIOSK, drawn, plain)) {
            qw("solve", model).exits(ExitCode.DONE).prints("0.428571");
            qw("check", model).exits(ExitCode.DONE).prints("no problems");
        }
        for (Path model : List.of(drawn, plain)) {
            Network network = ModelFile.load(model).network();
            assertFalse(Diagram.needsLayout(network));
            List<NodeShape> shapes = List.copyOf(Diagram.of(network).nodes());
            assertTrue(shapes.get(0).bounds().right() < shapes.get(1).bounds().left());
            assertTrue(shapes.get(1).bounds().right() < shapes.get(2).bounds().left());
            assertEquals(
                    1,
                    shapes.stream().map(shape -> shape.centre().y()).distinct().count());
        }
    }

    @Test
    void aRefusalWritesNothingAndTheOriginalIsNeverReplaced() throws IOException {
        Path cache = Files.writeString(
                folder.resolve("cache.jsimg"), Files.readString(KIOSK).replace("\"Server\"", "\"Cache\""));
        qw("import", cache, "-o", folder.resolve("cache.qnet"))
                .exits(ExitCode.BAD_INPUT)
                .tells("node 'Kiosk': a cache is not supported");
        assertFalse(Files.exists(folder.resolve("cache.qnet")));
        Path copy = Files.copy(KIOSK, folder.resolve("copy.jsimg"));
        qw("import", copy, "-o", copy).exits(ExitCode.BAD_INPUT);
        assertEquals(-1, Files.mismatch(KIOSK, copy));
    }
}
