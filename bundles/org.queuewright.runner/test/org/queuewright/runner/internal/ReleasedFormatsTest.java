package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this build to the files that each release read and wrote, in {@code test/released}. */
class ReleasedFormatsTest {

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("test/released"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsModelsOpen(Path release) {
        Invocation.qw("check", release).exits(0);
    }

    /** Another seed than the baseline's, so this is a statistical comparison, which fails once in 1,000 at most. */
    @ParameterizedTest
    @MethodSource("releases")
    void itsBaselineStillHolds(Path release) {
        Invocation.qw("verify --seed 2 --format json", release.resolve("desk.qnet"))
                .exits(0)
                .prints("\"baseline\"");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theFieldsOfItsResultsRemain(Path release) throws IOException {
        for (String verb : List.of("run", "solve", "verify")) {
            Set<String> missing = fields(Files.readString(release.resolve(verb + ".json")));
            missing.removeAll(fields(Invocation.qw(verb + " --format json", release.resolve("desk.qnet"))
                    .out()));
            assertEquals(Set.of(), missing, verb);

            String header = Files.readAllLines(release.resolve(verb + ".csv")).get(0);
            String now = Invocation.qw(verb + " --format csv", release.resolve("desk.qnet"))
                    .out();
            assertTrue(now.startsWith(header), now);
        }
    }

    /** The path of each field, with the places in arrays left out. */
    private static Set<String> fields(String json) throws IOException {
        Set<String> paths = new TreeSet<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                paths.add(parser.getParsingContext().pathAsPointer().toString().replaceAll("/\\d+", ""));
            }
        }
        return paths;
    }
}
