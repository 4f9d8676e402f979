package org.queuewright.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./qw} builds, on a checkout whose Maven is a script that makes a runner of one source file. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
class CheckoutLauncherTest {
    private static final Path ROOT = Path.of("../..");
    private static final String SOURCES = "bundles/org.queuewright.core/src/";
    private static final String MAVEN = """
            echo "[INFO] noise"
            sleep 1
            source=bundles/org.queuewright.core/src/runner
            [ -f $source ] || { echo "[ERROR] no runner in $PWD/bundles"; exit 1; }
            case "$*" in
              *only=workbench*) kind=workbench launcher=queuewright ;;
              *) kind=headless launcher=qw ;;
            esac
            product=releng/$kind-product/target/products/id/os/ws/arch
            mkdir -p $product
            cp $source $product/$launcher
            chmod +x $product/$launcher
            """;

    @TempDir
    Path scratch;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = scratch.toRealPath().resolve("my checkout");
        for (String file : List.of("qw", "releng/launcher/lib/find-java.sh")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(ROOT.resolve(file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        for (String file : List.of(
                "pom.xml",
                ".mvn/maven.config",
                "releng/compiler.prefs",
                "releng/target-platform/headless.target",
                "releng/headless-product/headless.product")) {
            write(file, "");
        }
        write("features/org.queuewright.headless.feature/feature.xml", "<plugin id=\"org.queuewright.core\"/>\n");
        write("mvnw", MAVEN);
        writeRunner("first");
        Files.createSymbolicLink(scratch.resolve("link"), Path.of("my checkout/qw"));
    }

    @Test
    void buildsOnceAndAgainOnlyWhenASourceChanges() throws Exception {
        Outcome first = qw();
        assertEquals("first [two words]\n", first.stdout());
        assertTrue(first.stderr().startsWith("qw: Building"), first::toString);
        assertEquals(1, first.stderr().lines().count(), first::toString);

        write("bundles/org.queuewright.core/test/ATest.java", "");
        write("bundles/org.queuewright.core/target/core.jar", "");
        assertEquals(new Outcome(3, "first [two words]\n", ""), qw());

        writeRunner("second");
        assertEquals("second [two words]\n", qw().stdout());
    }

    @Test
    void aFailedBuildShowsItsCauseAndNeverRunsTheOldRunner() throws Exception {
        assertEquals(3, qw().exitCode());
        Files.delete(checkout.resolve(SOURCES + "runner"));
        for (int attempt = 0; attempt < 2; attempt++) {
            Outcome failed = qw();
            assertEquals(4, failed.exitCode());
            assertEquals("", failed.stdout());
            assertTrue(failed.stderr().contains("no runner in " + checkout.resolve("bundles")), failed::toString);
        }
    }

    @Test
    void theWorkbenchIsBuiltApartFromTheRunner() throws Exception {
        write("features/org.queuewright.ide.feature/feature.xml", "<plugin id=\"org.queuewright.core\"/>\n");
        write("releng/workbench-product/workbench.product", "<plugin id=\"org.queuewright.product\"/>\n");
        write("bundles/org.queuewright.product/plugin.xml", "");
        write("examples/one.qnet", "");
        assertEquals("first [ide]\n", qw("ide", "--help").stdout());
        assertFalse(Files.exists(checkout.resolve("target/ide")));

        assertTrue(qw("ide").stderr().startsWith("qw: Building the workbench"));
        assertEquals(new Outcome(3, "first [my model]\n", ""), qw("ide", "my model"));

        write("bundles/org.queuewright.product/plugin.xml", "changed");
        assertEquals("", qw().stderr());
        assertTrue(qw("ide").stderr().startsWith("qw: Building the workbench"));
    }

    @Test
    void twoStartsAtOnceShareOneBuild() throws Exception {
        FutureTask<Outcome> other = new FutureTask<>(this::qw);
        new Thread(other).start();
        List<Outcome> both = List.of(qw(), other.get());
        both.forEach(outcome -> assertEquals("first [two words]\n", outcome.stdout()));
        assertEquals(
                1,
                both.stream()
                        .filter(outcome -> outcome.stderr().contains("Building"))
                        .count());
    }

    @Test
    void aLockLeftByADeadBuildIsTakenOver() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Path builds = Files.createDirectories(checkout.resolve("target/qw"));
        Files.createSymbolicLink(builds.resolve("lock"), Path.of(Long.toString(dead.pid())));
        assertEquals("first [two words]\n", qw().stdout());
    }

    @Test
    void anOldJavaIsNamed() throws Exception {
        write("jdk/release", "JAVA_VERSION=\"1.8.0_402\"\n");
        assertTrue(write("jdk/bin/java", "").toFile().setExecutable(true));
        Outcome outcome =
                Outcome.of(List.of("env", "JAVA_HOME=" + checkout.resolve("jdk"), "./link"), scratch, scratch);
        assertEquals(4, outcome.exitCode());
        assertTrue(outcome.stderr().contains("Java 1.8.0_402, which is too old"), outcome::toString);
    }

    private Outcome qw() throws IOException, InterruptedException {
        return qw("two words");
    }

    private Outcome qw(String... arguments) throws IOException, InterruptedException {
        return Outcome.of(
                Stream.concat(Stream.of("./link"), Stream.of(arguments)).toList(), scratch, scratch);
    }

    private void writeRunner(String name) throws IOException {
        write(SOURCES + "runner", "#!/bin/sh\necho \"" + name + " [$1]\"\nexit 3\n");
    }

    private Path write(String file, String text) throws IOException {
        Files.createDirectories(checkout.resolve(file).getParent());
        return Files.writeString(checkout.resolve(file), text);
    }
}
