package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.model.ModelFile;

/** Each comparison of like with like raises a false alarm with probability 0.002 at most. */
class BaselineTest {
    private static final String DESK = """
            <network xmlns="urn:queuewright:model:1" name="desk">
              <parameter name="Q" value="2"/>
              <source name="In" interarrival="exp(rate=1)"/>
              <station name="Desk"><queue capacity="Q"/><server count="2" service="exp(mean=2)"/></station>
              <sink name="Out"/>
              <link from="In" to="Desk"/>
              <link from="Desk" to="Out"/>
            </network>
            """;

    @TempDir
    Path folder;

    private Path baseline;

    @BeforeEach
    void findBaseline() {
        baseline = folder.resolve("desk.baseline.json");
    }

    @ParameterizedTest
    @CsvSource({"EVENT, EVENT", "EVENT, MARKOV", "MARKOV, EVENT"})
    void anotherSeedOrEnginePasses(EngineChoice stored, EngineChoice later) throws IOException {
        String model = DESK.replace("</network>", "<experiment name='e' measures='waitAtMost(1)'/></network>");
        assertTrue(store(model, options().engine(stored)).written());
        List<StudyResult> results = verify(model, options().engine(later).seed(2));
        assertEquals(Outcome.DONE, Outcome.ofVerify(results), Models.objections(results));
        assertEquals(Set.of(Verdict.PASS), againstBaseline(results));
    }

    /** Each new model agrees with its own theory, so only the baseline can object. */
    @ParameterizedTest
    @CsvSource({"mean=2, mean=2.2", "value=\"2\", value=\"3\"", "exp(mean=2), const(value=2)"})
    void aChangeOfBehaviourFails(String before, String after) throws IOException {
        store(DESK, options());
        List<StudyResult> results = verify(DESK.replace(before, after), options());
        assertEquals(
                Set.of(Check.Against.BASELINE),
                Models.checks(results)
                        .filter(check -> check.verdict() == Verdict.FAIL)
                        .map(Check::against)
                        .collect(Collectors.toSet()));
    }

    @Test
    void aRunToAHorizonHasABaselineToo() throws IOException {
        String model = DESK.replace("</network>", "<experiment name='day' horizon='30'/></network>");
        store(model, options());
        assertEquals(
                Set.of(Verdict.PASS), againstBaseline(verify(model, options().seed(2))));
        assertTrue(againstBaseline(verify(model.replace("rate=1", "rate=1.2"), options()))
                .contains(Verdict.FAIL));
    }

    @Test
    void theFileHasALineForEachMeasureAndTheSameBytesEachTime() throws IOException {
        int measures = Models.first(store(DESK, options().threads(1)).results().get(0))
                .measures()
                .size();
        List<String> lines = Files.readAllLines(baseline);
        assertTrue(lines.get(0).startsWith("{\"format\": 1,"));
        assertEquals(
                measures,
                lines.stream().filter(line -> line.contains("\"mean\"")).count());
        store(DESK, options().threads(3));
        assertEquals(lines, Files.readAllLines(baseline));
    }

    @Test
    void aRenamedStationLeavesItStale() throws IOException {
        store(DESK, options());
        List<StudyResult> results = verify(DESK.replace("\"Desk\"", "\"Counter\""), options());
        assertEquals(Outcome.NO_ANSWER, Outcome.ofVerify(results));
        assertTrue(Models.objections(results).contains("is stale"));
    }

    @Test
    void anUpdateOfOnePointKeepsTheOthers() throws IOException {
        store(DESK, options());
        store(DESK, options().set("Q", 1));
        assertEquals(
                Set.of(Verdict.PASS), againstBaseline(verify(DESK, options().seed(2))));
        assertEquals(
                Set.of(Verdict.PASS),
                againstBaseline(verify(DESK, options().seed(2).set("Q", 1))));
        List<StudyResult> other = verify(DESK, options().set("Q", 0));
        assertEquals(Set.of(), againstBaseline(other));
        assertTrue(Models.first(other.get(0)).warnings().get(0).startsWith("Not compared"));
    }

    @Test
    void aFailedVerificationStoresNothing() throws IOException {
        String promise =
                "<experiment name='e'><expect measure='lossProbability' atMost='0.01'/></experiment></network>";
        assertFalse(store(DESK.replace("</network>", promise), options()).written());
        assertFalse(Files.exists(baseline));
    }

    @Test
    void aDamagedFileIsNamedAndCanBeReplaced() throws IOException {
        store(DESK, options());
        String whole = Files.readString(baseline);
        for (int length = 0; length < whole.strip().length(); length += 37) {
            Files.writeString(baseline, whole.substring(0, length));
            String message = assertThrows(InvalidOptionException.class, () -> verify(DESK, options()))
                    .getMessage();
            assertTrue(message.startsWith(baseline.toString()) && message.contains("damaged"), message);
        }
        store(DESK, options());
        assertEquals(whole, Files.readString(baseline));
    }

    @Test
    void aNewerFileIsNeitherReadNorReplaced() throws IOException {
        Files.writeString(baseline, "{\"format\": 2}");
        assertThrows(InvalidOptionException.class, () -> verify(DESK, options()));
        assertThrows(InvalidOptionException.class, () -> store(DESK, options()));
        assertEquals("{\"format\": 2}", Files.readString(baseline));
    }

    private static Options.Builder options() {
        return Options.builder().tolerance(0.1).budget(Duration.ofMinutes(5));
    }

    private static Set<Verdict> againstBaseline(List<StudyResult> results) {
        return Models.checks(results)
                .filter(check -> check.against() == Check.Against.BASELINE)
                .map(Check::verdict)
                .collect(Collectors.toSet());
    }

    private BaselineUpdate store(String model, Options.Builder options) throws IOException {
        return new Study(saved(model), options.build()).updateBaseline(Monitor.NONE);
    }

    private List<StudyResult> verify(String model, Options.Builder options) throws IOException {
        return Models.verify(saved(model), options);
    }

    private ModelFile saved(String model) throws IOException {
        return ModelFile.load(Files.writeString(folder.resolve("desk.qnet"), model));
    }
}
