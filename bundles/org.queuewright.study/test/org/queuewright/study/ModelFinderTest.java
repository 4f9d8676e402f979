package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFinderTest {
    @TempDir
    Path folder;

    @Test
    void findsEachModelOnceByName() throws IOException {
        Path last = create("c.qnet");
        Path nested = create("b/model.qnet");
        Path first = create("a.qnet");
        create("notes.txt");
        create(".git/hidden.qnet");
        assertEquals(List.of(first, nested, last), ModelFinder.find(List.of(folder)));
        assertEquals(List.of(last, first, nested), ModelFinder.find(List.of(last, folder)));
    }

    @Test
    void aFolderWithoutModelsIsAnError() {
        assertThrows(InvalidOptionException.class, () -> ModelFinder.find(List.of(folder)));
    }

    private Path create(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.createFile(file);
    }
}
