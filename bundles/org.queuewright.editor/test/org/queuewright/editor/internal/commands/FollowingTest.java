package org.queuewright.editor.internal.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.model.Elements;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.NamedElement;

/** Renames and deletes reach into regions and into the rules for single classes. */
class FollowingTest {
    private final QnetResource resource = Samples.load(Samples.POOL.getBytes(StandardCharsets.UTF_8));

    @ParameterizedTest
    @ValueSource(strings = {"N", "Gold", "Line", "Hall"})
    void everyMentionTakesTheNewName(String name) throws IOException {
        Edits.rename(named(name), "Other").execute();
        assertEquals(Samples.POOL.replaceAll("\\b" + name + "\\b", "Other"), saved());
    }

    @Test
    void aClassTakesItsRulesWithIt() throws IOException {
        Edits.delete(List.of(named("Gold"))).execute();
        assertEquals(
                Samples.POOL.lines().filter(line -> !line.contains("Gold")).collect(Collectors.joining("\n", "", "\n")),
                saved());
    }

    @Test
    void aStationLeavesItsRegion() throws IOException {
        Edits.delete(List.of(named("Line"))).execute();
        assertEquals(
                List.of(), saved().lines().filter(line -> line.contains("Line")).toList());
    }

    private NamedElement named(String name) {
        return Elements.children(resource.network(), NamedElement.class).stream()
                .filter(element -> element.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private String saved() throws IOException {
        return new String(Samples.save(resource), StandardCharsets.UTF_8);
    }
}
