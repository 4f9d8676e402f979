package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.distribution.Observations;
import org.queuewright.core.distribution.Trace;
import org.queuewright.core.scenario.Source;

/** A model means the same however it is typed, and a decimal comma is never misread. */
class SpellingTest {
    private static final String KEYWORDS = "whenFull|discipline|preemption|routing|ties|on|measure";
    private static final String DISTRIBUTIONS = "interarrival|service|time|patience|batch";

    @TempDir
    Path folder;

    static Stream<Path> examples() throws IOException {
        return Files.list(Path.of("../../examples"))
                .filter(file -> file.toString().endsWith(".qnet"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleMeansTheSameInAnUntidyHand(Path example) throws IOException {
        assertSameWhenUntidy(Files.readString(example));
    }

    @Test
    void soDoesTheModelOfEverything() throws IOException {
        assertSameWhenUntidy(Models.EVERYTHING);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<parameter name='P' value='0,84'/>",
                "<parameter name='P' value='2 * (1 + 0,5)'/>",
                "<parameter name='P' value='1,000'/>",
                "<parameter name='P' value='1,5e-3'/>",
                "<parameter name='P' value='1.234,5'/>",
                "<parameter name='P' value='1,234.5'/>",
                "<sqnNode name='A' service='uniform(min=0,5,max=1)'/>",
                "<sqnNode name='A' service='exp(mean=1,5e-3)'/>",
                "<sqnNode name='A' service='exp(0,84)'/>",
                "<sqnNode name='A' service='0,84'/>",
                "<sqnNode name='A' service='empirical(values=[1,5, 2,5])'/>",
                "<sqnNode name='A' service='empirical(values=[0,5; 2,5])'/>",
                "<sqnNode name='A' service='empirical(values=[1,5e-3, 2])'/>",
                "<station name='A' speeds='1,5'><server service='exp(mean=1)'/></station>",
                "<station name='A'><server shifts='1, 2' shiftLengths='7,5' service='exp(mean=1)'/></station>",
                "<experiment name='e' precision='0,01'/>",
                "<experiment name='e' measures='waitAtMost(0,5)'/>",
                "<experiment name='e'><sweep parameter='N' values='0,1..0,9 step 0,1'/></experiment>",
                "<experiment name='e'><sweep parameter='N' values='1,5..4'/></experiment>",
                "<experiment name='e'><sweep parameter='N' values='1..3 step 1,5'/></experiment>",
                "<experiment name='e'><expect measure='throughput' atMost='0,5'/></experiment>",
                "<experiment name='e'><sweep parameter='N' values='1, 1.5'/><expect measure='throughput' atMost='1' where='N=1,5'/></experiment>"
            })
    void aCommaInANumberIsNamed(String elements) {
        List<Problem> problems = Models.problems(
                Models.network("<parameter name='N' value='1'/><sqnNode name='M' service='exp(rate=N)'/>" + elements));
        assertTrue(
                problems.stream()
                        .anyMatch(problem ->
                                problem.isError() && problem.message().contains("comma")),
                problems::toString);
    }

    @Test
    void dataAreFoundByAWindowsPathAndConvertedToTheModelsUnit() throws IOException {
        Path data = Files.createDirectories(folder.resolve("mes modèles (2)/März daten"));
        Files.writeString(data.resolve("log.csv"), "at\n2024-03-01 08:00\n2024-03-01 08:30\n2024-03-01 10:30\n");
        Path file = Files.writeString(data.resolveSibling("café 1.qnet"), """
                <network timeUnit="h"><source name="In" interarrival="trace(file='März daten\\log.csv')"/>
                <sink name="Out"/><link from="In" to="Out"/></network>""");
        Source source = (Source) ModelFile.load(file).bind(Map.of()).nodes().get(0);
        assertEquals(new Trace(new Observations(0.5, 2)), source.interarrival());
    }

    private void assertSameWhenUntidy(String tidy) throws IOException {
        String text = values(tidy, KEYWORDS, word -> " " + word.toUpperCase(Locale.ROOT) + "\u00a0");
        text = values(
                text,
                DISTRIBUTIONS,
                call -> Pattern.compile("\\w+[(=]")
                        .matcher(call)
                        .replaceAll(word ->
                                " " + word.group().toUpperCase(Locale.ROOT).replaceAll("[(=]", " $0 ")));
        text = values(
                text,
                "count|capacity|binCapacity|value|horizon|probability",
                number -> number.replaceFirst("^inf$", "∞").replaceFirst("^(?<whole>\\d+)$", " ${whole}000e-3 "));
        text = "\r\n \r\n"
                + text.replace(" xmlns=\"urn:queuewright:model:1\"", "").replace("\n", "\r");
        assertNotEquals(tidy, text);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_16);
        Path file = folder.resolve("modèle (copy 2).QNET");
        ModelFile expected = ModelFile.parse(tidy, file);
        ModelFile untidy = ModelFile.load(Files.write(file, bytes));
        assertEquals(expected.bind(Map.of()), untidy.bind(Map.of()));
        assertEquals(expected.experiments(), untidy.experiments());
        assertArrayEquals(bytes, Models.saved(Models.open(bytes)));
    }

    private static String values(String text, String attributes, UnaryOperator<String> change) {
        return Pattern.compile("( (?:" + attributes + ")=\")([^\"]*)")
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1) + change.apply(found.group(2))));
    }
}
