package org.queuewright.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.queuewright.api.Element;
import org.queuewright.api.ModelException;
import org.queuewright.api.Settings;

class ModelTestsTest {
    @TempDir
    Path folder;

    @Test
    void eachModelPassesFailsOrIsRefusedByItself() throws Throwable {
        write("a-kept", 0.5);
        write("b-broken", 0.25);
        Files.writeString(folder.resolve("c-bad.qnet"), "<network");
        List<Executable> tests = ModelTests.verify(folder, Settings.defaults().tolerance(0.1))
                .map(DynamicTest::getExecutable)
                .toList();
        assertEquals(3, tests.size());
        tests.get(0).execute();
        String failure = assertThrows(AssertionFailedError.class, tests.get(1)).getMessage();
        assertTrue(failure.contains("b-broken.qnet fails") && failure.contains("utilization"), failure);
        assertThrows(ModelException.class, tests.get(2));
    }

    @Test
    void aFolderWithoutModelsCannotPass() {
        assertThrows(IllegalArgumentException.class, () -> ModelTests.verify(folder));
    }

    /** M/M/1 at load 0.5. */
    private void write(String name, double promised) throws IOException {
        Element promise = Element.of("expect")
                .set("node", "Desk")
                .set("measure", "utilization")
                .set("value", promised);
        Element network = Element.network(name)
                .add(
                        Element.source("In", "exp(rate=1)"),
                        Element.station("Desk", "1", "exp(rate=2)"),
                        Element.sink("Out"),
                        Element.link("In", "Desk"),
                        Element.link("Desk", "Out"),
                        Element.of("experiment").set("name", "promise").add(promise));
        Files.writeString(folder.resolve(name + ".qnet"), network.toString());
    }
}
