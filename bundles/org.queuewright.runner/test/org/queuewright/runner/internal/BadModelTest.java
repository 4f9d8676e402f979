package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadModelTest {
    private static final String GOOD = """
            <source name="In" interarrival="exp(rate=1)"/>
            <station name="Desk"><queue capacity="3"/><server service="exp(rate=2)"/></station>
            <sink name="Out"/>
            <link from="In" to="Desk"/>
            <link from="Desk" to="Out" probability="1"/>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "capacity=, capasity=, 3, 'capacity'",
        "to=\"Out\", to=\"Nowhere\", 6, Nowhere",
        "probability=\"1\", probability=\"1.2\", 6, probability",
        "rate=2, rate=-2, 3, rate"
    })
    void aMistakeGivesFileLineAndCause(String right, String wrong, int line, String cause) throws IOException {
        Path file = Invocation.model(folder.resolve("bad.qnet"), "", GOOD.replace(right, wrong));
        for (String verb : List.of("check", "run", "solve", "verify")) {
            String err = Invocation.qw(verb, file).exits(2).err();
            assertTrue(
                    err.lines().anyMatch(each -> each.startsWith(file + ":" + line + ":") && each.contains(cause)),
                    err);
        }
    }

    @Test
    void oneBadFileDoesNotKeepTheRestFromBeingVerified() throws IOException {
        Files.writeString(folder.resolve("a.qnet"), "<network");
        Path good = Invocation.model(folder.resolve("b.qnet"), "", GOOD);
        Invocation.qw("verify --tolerance 0.1", folder)
                .exits(2)
                .tells("a.qnet:")
                .prints("pass " + good.getFileName(), "1 bad file");
    }

    @Test
    void noOutputReplacesTheModel() throws IOException {
        Path file = Invocation.model(folder.resolve("good.qnet"), "", GOOD);
        Invocation.qw("run", file, "-o", file).exits(2).tells("it is the model");
        Invocation.qw("check", file).exits(0).prints("no problems");
    }
}
