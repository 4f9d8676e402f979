package org.queuewright.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs each verb from the built product, inside Equinox and through the plain launcher. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
class ProductTest {
    private static final Path PRODUCT = Path.of(System.getProperty("product"));

    /** M/M/1/2 at load 1: its three states are equally likely, so a third of the arrivals are lost. */
    private static final String MODEL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <network xmlns="urn:queuewright:model:1" name="Shop">
              <source name="In" interarrival="exp(rate=1)"/>
              <station name="Café"><queue capacity="1"/><server service="exp(rate=1)"/></station>
              <sink name="Out"/>
              <link from="In" to="Café"/>
              <link from="Café" to="Out"/>
            </network>
            """;

    private static final String BROKEN_PROMISE = """
              <experiment name="promise">
                <expect node="Café" measure="lossProbability" atMost="0.01"/>
              </experiment>
            </network>
            """;

    @TempDir
    Path models;

    @TempDir
    Path scratch;

    @BeforeEach
    void writeModels() throws IOException {
        Files.writeString(models.resolve("shop.qnet"), MODEL);
        Files.writeString(models.resolve("times.csv"), "time\n" + "1,5\n".repeat(50));
        Files.writeString(models.resolve("promise.qnet"), MODEL.replace("</network>\n", BROKEN_PROMISE));
        Files.writeString(models.resolve("misspelt.qnet"), MODEL.replace("capacity", "capcity"));
        Files.writeString(
                models.resolve("unstable.qnet"),
                MODEL.replace("<queue capacity=\"1\"/>", "")
                        .replace("service=\"exp(rate=1)", "service=\"exp(rate=0.5)"));
    }

    @ParameterizedTest(name = "qw {0}")
    @CsvSource(delimiter = '|', textBlock = """
            --help                                                      | 0 | verify
            check shop.qnet                                             | 0 | ''
            solve shop.qnet --format json                               | 0 | 0.33333
            run shop.qnet --horizon 100 --replications 4                | 0 | Café
            run shop.qnet --horizon 100 --replications 4 --format csv   | 0 | lossProbability
            verify shop.qnet --format json                              | 0 | "pass"
            fit times.csv                                               | 0 | const(value=1.5)
            generate sqn --nodes 5 --bins 3 --seed 1                    | 0 | <sqnNode
            verify promise.qnet --format json                           | 1 | "fail"
            check misspelt.qnet                                         | 2 | misspelt.qnet:4:
            run shop.qnet --no-such-option                              | 2 | --no-such-option
            run unstable.qnet                                           | 3 | Café
            """)
    void equinoxAgreesWithThePlainLauncher(String arguments, int exitCode, String expectedText) throws Exception {
        Outcome plain = run(List.of(PRODUCT.resolve("qw").toString()), arguments);
        assertEquals(exitCode, plain.exitCode(), plain::toString);
        assertTrue((plain.stdout() + plain.stderr()).contains(expectedText), plain::toString);

        Outcome equinox = run(equinox(), arguments);
        assertEquals(plain.exitCode(), equinox.exitCode(), equinox::toString);
        assertEquals(plain.stdout(), equinox.stdout());
        // Progress on stderr may depend on the clock, but an error is worded the same, and alone.
        if (exitCode == 2) {
            assertEquals(plain.stderr(), equinox.stderr());
        }
        try (Stream<Path> files = Files.list(models)) {
            assertEquals(
                    List.of(models.resolve("times.csv")),
                    files.filter(file -> !file.toString().endsWith(".qnet")).toList());
        }
    }

    private Outcome run(List<String> launcher, String arguments) throws IOException, InterruptedException {
        return Outcome.of(
                Stream.concat(launcher.stream(), Stream.of(arguments.split(" ")))
                        .toList(),
                models,
                scratch);
    }

    private static List<String> equinox() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        try (DirectoryStream<Path> launchers =
                Files.newDirectoryStream(PRODUCT.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            return List.of(java, "-jar", launchers.iterator().next().toString());
        }
    }
}
