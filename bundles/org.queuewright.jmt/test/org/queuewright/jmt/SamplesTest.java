package org.queuewright.jmt;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuewright.model.ModelFile;
import org.queuewright.model.Problem;

/** Other people's files, which are no part of the project, from the folder that the property {@code samples} names. */
class SamplesTest {
    private static final String FOLDER = System.getProperty("samples");

    static List<Path> samples() throws IOException {
        if (FOLDER == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(Path.of(FOLDER))) {
            return files.filter(JmtFile::matches).sorted().toList();
        }
    }

    @Test
    void eachIsImportedOrRefusedForAKnownReason() throws IOException {
        assumeFalse(samples().isEmpty());
        for (Path sample : samples()) {
            ModelFile.check(() -> JmtFile.read(sample).model()).stream()
                    .filter(Problem::isError)
                    .forEach(problem -> assertTrue(
                            problem.message()
                                    .matches(
                                            ".*(Petri-net|trace file|several servers at once|server types|routing is disabled).*"),
                            problem::toString));
        }
    }
}
