package org.queuewright.core.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"true, nëw", "false, old"})
    void onlyACommitReplacesTheFileAndNoDraftStays(boolean commit, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve("results.csv"), "old");
        try (OutputFile output = new OutputFile(file)) {
            output.writer().write("nëw");
            output.writer().flush();
            assertEquals("old", Files.readString(file));
            if (commit) {
                output.commit();
            }
        }
        assertEquals(expected, Files.readString(file));
        try (Stream<Path> entries = Files.list(folder)) {
            assertEquals(List.of(file), entries.toList());
        }
    }
}
