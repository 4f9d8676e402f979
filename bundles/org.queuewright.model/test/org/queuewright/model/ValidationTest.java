package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ValidationTest {
    private static final String MARK = " ## ";

    /** The file's own heading tells how a case is written. */
    @TestFactory
    Stream<DynamicTest> eachCaseHasExactlyItsMarkedProblems() throws IOException {
        return Arrays.stream(
                        Files.readString(Path.of("test/validation-cases.txt")).split("\n== "))
                .skip(1)
                .map(block -> block.lines().toList())
                .map(lines -> DynamicTest.dynamicTest(lines.get(0), () -> check(lines.subList(1, lines.size()))));
    }

    private static void check(List<String> lines) {
        StringBuilder elements = new StringBuilder();
        List<Integer> places = new ArrayList<>();
        List<String> causes = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = lines.get(i).split(MARK);
            elements.append(expand(parts[0])).append('\n');
            for (int part = 1; part < parts.length; part++) {
                places.add(i + 2);
                causes.add(parts[part]);
            }
        }
        List<Problem> problems = Models.problems(Models.network(elements.toString()));
        assertEquals(places, problems.stream().map(Problem::line).toList(), problems::toString);
        for (int i = 0; i < problems.size(); i++) {
            Problem problem = problems.get(i);
            assertTrue(problem.message().contains(causes.get(i).replace("warning: ", "")), problem::toString);
            assertEquals(causes.get(i).startsWith("warning: "), !problem.isError(), problem::toString);
        }
    }

    private static String expand(String line) {
        return line.replace("$LINE", "$ENDS<station name='S'>$SERVER</station>")
                .replace("$ENDS", "$IN$OUT{In>S}{S>Out}")
                .replace("$IN", "<source name='In' interarrival=$TIME/>")
                .replace("$OUT", "<sink name='Out'/>")
                .replace("$SERVER", "<server service=$TIME/>")
                .replace("$TIME", "'exp(rate=1)'")
                .replaceAll("\\{(\\w+)>(\\w+)([^}]*)}", "<link from='$1' to='$2'$3/>");
    }

    @Test
    void allProblemsComeAtOnceWithLineAndColumn() {
        List<Problem> problems = Models.problems("""
                <network>
                  <source name="In" interarrival="exp(rate=-1)"/>
                  <station name="Desk">
                    <queue capcity="3"/>
                    <server service="exp(2)"/>
                  </station>
                  <sink name="Out"/>
                  <link from="In" to="Desk" probability="1.5"/>
                  <link from="Desk" to="Uot"/>
                </network>
                """);
        assertEquals(
                List.of(
                        "test.qnet:2:21: interarrival: rate must be above 0, but is -1",
                        "test.qnet:4:12: unknown attribute 'capcity' on <queue>; did you mean 'capacity'?",
                        "test.qnet:5:13: service: every argument needs its name; write exp(rate=2) or exp(mean=2)",
                        "test.qnet:8:29: probability must be from 0 to 1, but is 1.5",
                        "test.qnet:9:21: unknown node 'Uot'; did you mean 'Out'?"),
                problems.stream().map(Problem::toString).toList());
    }

    @Test
    void aNetworkNeedsJobs() {
        assertTrue(Models.problems("<network/>").get(0).message().startsWith("nothing creates jobs"));
    }

    @Test
    void slotsAllowGapsOfZeroButNotProcessorSharing() {
        List<Problem> problems = Models.problems(expand("<network slot='1'>$OUT{In>S}{S>Out}"
                + "<source name='In' interarrival='const(value=0)'/>"
                + "<station name='S'><queue discipline='ps'/>$SERVER</station></network>"));
        assertEquals(1, problems.size());
        assertTrue(problems.get(0).message().contains("slotted time"));
    }
}
