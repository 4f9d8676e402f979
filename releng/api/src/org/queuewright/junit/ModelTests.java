package org.queuewright.junit;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.queuewright.api.Model;
import org.queuewright.api.Settings;
import org.queuewright.api.Verdict;
import org.queuewright.api.Verification;

/**
 * Makes a JUnit 5 test of each model in a folder. Return the stream from a {@code @TestFactory} method. A test fails if its file is bad, or
 * if a check fails or stays undecided. It is skipped if there is nothing to check the model against.
 */
public final class ModelTests {
    private ModelTests() {}

    /** Verifies each model with the settings of its experiments. */
    public static Stream<DynamicTest> verify(Path folder) {
        return verify(folder, Settings.defaults());
    }

    /**
     * Verifies each model with these settings.
     *
     * @throws IllegalArgumentException if the folder holds no model, so that a wrong path cannot pass
     */
    public static Stream<DynamicTest> verify(Path folder, Settings settings) {
        return Model.filesIn(folder).stream()
                .map(file -> DynamicTest.dynamicTest(file.toString(), file.toUri(), () -> check(file, settings)));
    }

    private static void check(Path file, Settings settings) {
        Verification verification = Model.load(file).verify(settings);
        Verdict verdict = verification.verdict();
        Assumptions.assumeFalse(verdict == Verdict.UNCHECKED, "No exact theory, expectation or baseline applies.");
        if (verdict != Verdict.PASS) {
            Assertions.fail(file
                    + (verdict == Verdict.FAIL ? " fails:\n" : " is undecided:\n")
                    + String.join("\n", verification.objections()));
        }
    }
}
