package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static final String PRODUCER = "<sqnNode name='M' service='exp(rate=1)'/>";

    private static String times(int count, IntFunction<String> element) {
        return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining("\n"));
    }

    private static String station(String name, int copies) {
        return "<station name='" + name + "' copies='" + copies + "'><server service='exp(rate=1)'/></station>";
    }

    private static void assertRefused(String cause, String elements) {
        List<Problem> problems = Models.problems(Models.network(elements));
        assertTrue(
                problems.stream()
                        .anyMatch(problem ->
                                problem.isError() && problem.message().contains(cause)),
                () -> problems.stream().limit(3).toList().toString());
    }

    @Test
    void fileSize(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("large.qnet"), new byte[Limits.FILE_BYTES + 1]);
        assertTrue(ModelFile.check(file).get(0).message().contains("limit of 16 MiB"));
    }

    @Test
    void elements() {
        assertRefused("more elements than the limit", "<sink/>".repeat(Limits.ELEMENTS));
        assertRefused("nested deeper", "<a>".repeat(Limits.ELEMENT_NESTING) + "</a>".repeat(Limits.ELEMENT_NESTING));
        assertRefused("more classes", times(Limits.CLASSES + 1, i -> "<class name='C" + i + "'/>"));
    }

    @Test
    void copies() {
        assertRefused("copies must be", station("A", Limits.NODES + 1));
        assertRefused("more nodes than the limit", PRODUCER + station("A", Limits.NODES));
        assertRefused("more links than the limit", station("A", 1001) + "<link from='A' to='A'/>");
        assertRefused(
                "pairs of a class", PRODUCER + station("A", 5001) + times(1000, i -> "<class name='C" + i + "'/>"));
    }

    @Test
    void experiments() {
        assertRefused("more experiments", times(Limits.EXPERIMENTS + 1, i -> "<experiment name='E" + i + "'/>"));
        assertRefused("500 characters", "<experiment name='E' measures='" + "waitAtMost(1),".repeat(36) + "'/>");
    }

    @Test
    void forks() {
        assertRefused(
                "nested in more forks",
                PRODUCER + "<join name='J'/><link from='M' to='F0'/>"
                        + times(5000, i -> "<fork name='F" + i + "'/><link from='F" + i + "' to='F" + (i + 1) + "'/>"));
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        List<Problem> problems = Models.problems(Models.network("<sink/>".repeat(2 * Limits.PROBLEMS)));
        assertEquals(Limits.PROBLEMS + 1, problems.size());
        assertEquals(
                "only the first 1,000 errors are listed",
                problems.get(Limits.PROBLEMS).message());
    }

    @Test
    void longChainsNeedNoDeepStack() {
        int length = 10_000;
        ModelFile model = Models.model(PRODUCER
                + times(length, i -> "<parameter name='p" + i + "' value='p" + (i + 1) + " + 1'/>")
                + times(length, i -> station("S" + i, 1) + "<link from='S" + i + "' to='S" + (i + 1) + "'/>")
                + "<parameter name='p10000' value='0'/><sink name='S10000'/><link from='M' to='S0'/>");
        assertEquals(length, model.parameters().get("p0"));
        assertEquals(List.of(), model.warnings());
    }
}
