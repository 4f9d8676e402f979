package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerbsTest {
    private static final String MODEL = Invocation.CALL_CENTRE;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --precision 0.05 --format json",
                "run --experiment staffing --sweep S=14..16",
                "run --horizon 50 --precision 0.1 --format csv",
                "verify --experiment promise --set S=15 --tolerance 0.05 --format json"
            })
    void outputIsTheSameWithOneThreadAndWithFour(String command) {
        Invocation one = Invocation.qw(command + " --threads 1", MODEL).prints("lossProbability");
        assertEquals(one, Invocation.qw(command + " --threads 4", MODEL));
    }

    @Test
    void aDeadlockIsNoAnswerAndNamesItsCycle() {
        String model = "test/models/assembly-line-deadlock.qnet";
        Invocation.qw("run", model).exits(3).tells("eadlock", "M0", "M2");
        Invocation.qw("run --format json", model).exits(3).prints("\"kind\": \"deadlock\"");
        Invocation.qw("verify", model).exits(3).prints("no answer");
    }

    @Test
    void anUnstableModelHasAFiniteRunButNoSteadyState() {
        String model = Invocation.EXAMPLES + "post-office.qnet";
        Invocation.qw("run --set N=2 --replications 4", model).exits(0).tells("warning", "Line");
        Invocation steady = Invocation.qw("run --set N=2 --experiment long-run", model);
        assertFalse(steady.exits(3).tells("Line").out().contains("waitingTime"));
    }

    @Test
    void onlyVerifyNeedsTheCopiesThatAnExperimentExpects() throws IOException {
        String text = Files.readString(Path.of(Invocation.EXAMPLES, "post-office.qnet"));
        String last =
                "<experiment name='last'><expect node='Line[6]' measure='utilization' atMost='0.5'/></experiment>";
        Path model = Files.writeString(folder.resolve("office.qnet"), text.replace("</network>", last + "</network>"));
        Invocation.qw("run --set N=5 --experiment last --precision 0.5", model).exits(0);
        Invocation.qw("verify --experiment lines --sweep N=2 --horizon 1", model)
                .prints("lines")
                .tells("N = 2: warning");
        Invocation.qw("verify --set N=5 --experiment last", model).exits(2).tells("there is no 'Line[6]'");
    }

    @Test
    void theValuesUpToAHorizonAreShownAsTheoryAndNotAsSimulated() {
        Invocation.qw("solve --horizon 10", MODEL).exits(0).prints("From an empty start to 10 min", "offered jobs 300");
        String finite =
                Invocation.qw("run --horizon 10 --replications 4", MODEL).out().split("10 min, by theory")[1];
        assertTrue(finite.contains("transient Markov chain") && !finite.matches("(?s).*(simulated|steady).*"), finite);
    }

    @Test
    void solveGivesValuesAndTheirMethod() {
        Invocation.qw("solve", MODEL).exits(0).prints("lossProbability 0.0178251", "birth-death");
        Invocation.qw("solve --sweep S=1,15", MODEL).exits(0).prints("0.933335", "0.117016");
    }

    @Test
    void aBrokenPromiseFailsWithItsDetails() {
        Invocation.qw("verify --experiment promise --set S=15 --tolerance 0.1", MODEL)
                .exits(1)
                .prints("fail: lossProbability of Agents", "at most 0.02");
    }

    @Test
    void jsonHasTheDocumentedShape() throws IOException {
        Set<String> run = fields(Invocation.qw("run --precision 0.2 --format json --measure waitAtMost(0.1)", MODEL));
        List<String> expected = new ArrayList<>(List.of("/format", "/model", "/experiment", "/seed", "/confidence"));
        Stream.of("parameters/S", "engine", "replications", "completions", "warnings")
                .forEach(field -> expected.add("/points/" + field));
        Stream.of("node", "class", "measure", "at", "mean", "low", "high", "variance", "exact", "method")
                .forEach(field -> expected.add("/points/measures/" + field));
        assertTrue(run.containsAll(expected), run.toString());
        assertFalse(run.contains("/points/measures/verdict"));
        assertFalse(fields(Invocation.qw("solve --format json", MODEL)).contains("/points/measures/mean"));
        Set<String> verify = fields(Invocation.qw("verify --experiment promise --tolerance 0.2 --format json", MODEL));
        assertTrue(verify.containsAll(List.of("/format", "/results/format", "/results/points/measures/verdict")));
    }

    @Test
    void anInterruptedRunPrintsWhatItHasAsPartial() {
        int[] looks = {0};
        Invocation.qw(() -> ++looks[0] > 3, new StringWriter(), "run --precision 0.00001", MODEL)
                .exits(3)
                .prints("Partial results");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 3, true", "No space left on device, 2, false"})
    void aClosedPipeKeepsTheExitCodeAndAFullDiskIsAnError(String failure, int code, boolean quiet) {
        Writer failing = new FilterWriter(Writer.nullWriter()) {
            @Override
            public void flush() throws IOException {
                throw new IOException(failure);
            }
        };
        assertEquals(
                quiet,
                Invocation.qw(() -> false, failing, "solve --set S=1 --set Q=inf", MODEL)
                        .exits(code)
                        .err()
                        .lines()
                        .noneMatch(line -> line.startsWith("qw:")));
    }

    @Test
    void aGeneratedModelRunsIntoAFileOfTheExtensionsFormat() throws IOException {
        Path model = folder.resolve("línea 1.qnet");
        Path results = folder.resolve("results.csv");
        Invocation.qw("generate sqn --nodes 6 --bins 2 --seed 7 -o", model).exits(0);
        assertEquals(
                "",
                Invocation.qw("run --precision 0.5", model, "-o", results)
                        .exits(0)
                        .out());
        assertTrue(Files.readString(results).startsWith("model,experiment,point,node,class,measure,"));
    }

    @Test
    void theExamplesHaveNoProblems() {
        Invocation.qw("check", Invocation.EXAMPLES).exits(0).prints("no problems");
    }

    /** The paths of all fields, without the indices of arrays. */
    private static Set<String> fields(Invocation run) throws IOException {
        Set<String> fields = new TreeSet<>();
        try (JsonParser json = new JsonFactory().createParser(run.exits(0).out())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                fields.add(json.getParsingContext().pathAsPointer().toString().replaceAll("/\\d+", ""));
            }
        }
        return fields;
    }
}
