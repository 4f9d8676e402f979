package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.model.EditingTest.pick;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Topology;

/** Damaged input gives a message or a sound result, and nothing else. The property {@code mutations} sets the count. */
class MutationTest {
    private static final List<String> PIECES =
            List.of(("< > / \" ' & = , . .. ( ) [ ] - ^ * e 0 9 1e308 inf ∞ \0 \r \n \t é"
                            + " <!-- --> <? ?> <![CDATA[ ]]> &#0; &amp; <queue/> </station> step : xmlns:")
                    .split(" "));
    private static final List<String> FORMULAS = List.of(
            "-(N + 2) ^ 3 / 1e-3",
            "0.1..0.9 step 0.1, 5",
            "gamma(mean=N, cv=0.5)",
            "triangular(min=1, mode=N, max=4)",
            "mmpp(rates=[9, 1], switching=[[0, 2], [1, 0]])",
            "piecewise(rates=[2, 0], durations=[6, 3])",
            "trace(values=[1, 0.5])",
            "phaseType(start=[1, 0], rates=[[-3, 2], [1, -2]])");
    /** A long run takes the model of everything only so often, and else small ones, which are many times quicker. */
    private static final int LARGE_EVERY = 50;

    private static final List<String> SMALL = List.of(
            "<?xml version='1.0' encoding='UTF-8'?><network><sqnNode name='é' service='exp(mean=1)'/></network>",
            "<network xmlns='urn:queuewright:model:1'><source name='A' interarrival='exp(rate=1)'/><sink name='B'/>"
                    + "<link from='A' to='B'/></network>",
            "<network><class name='C' population='2' start='S'/><station name='S'><queue capacity='3'/>"
                    + "<server count='2' service='const(value=1)'/></station><link from='S' to='S'/></network>",
            "<network><parameter name='N' value='2'/><sqnNode name='M' service='exp(rate=N)'/><!-- c -->"
                    + "<experiment name='e' horizon='9'><sweep parameter='N' values='1..2'/></experiment></network>");
    private static final List<MatchResult> VALUES = Pattern.compile("(?<==\")[^\"]*")
            .matcher(Models.EVERYTHING)
            .results()
            .toList();

    @Test
    void damagedBytesAreRefusedOrKept() {
        mutate(2000, (trial, random) -> {
            try {
                load(trial % LARGE_EVERY == 0 || trial < 2000 ? Models.EVERYTHING : pick(SMALL, random), random);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static void load(String original, Random random) throws IOException {
        byte[] bytes = damage(original, random)
                .getBytes(random.nextInt(10) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (random.nextBoolean()) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        QnetResource resource;
        try {
            resource = Models.open(bytes);
        } catch (IOException e) {
            assertInstanceOf(InvalidModelException.class, e.getCause())
                    .problems()
                    .forEach(MutationTest::assertClear);
            return;
        }
        assertArrayEquals(bytes, Models.saved(resource));
        ModelFile.check(resource.network(), Models.FILE).forEach(MutationTest::assertClear);
    }

    @Property(seed = "2", tries = 2000)
    void swappedValuesAreRefusedOrLeaveEveryJobAWayOn(@ForAll long seed) {
        Random random = new Random(seed);
        MatchResult target = pick(VALUES, random);
        List<String> lines = new ArrayList<>(new StringBuilder(Models.EVERYTHING)
                .replace(target.start(), target.end(), pick(VALUES, random).group())
                .toString()
                .lines()
                .toList());
        if (random.nextBoolean()) {
            lines.remove(random.nextInt(lines.size()));
        }
        String text = String.join("\n", lines);
        List<Problem> problems = Models.problems(text);
        problems.forEach(MutationTest::assertClear);
        if (problems.stream().noneMatch(Problem::isError)) {
            assertWaysOn(ModelFile.parse(text, Models.FILE).bind(Map.of()));
        }
    }

    @Test
    void damagedFormulasGiveANumberOrAMessage() {
        mutate(10_000, (trial, random) -> evaluate(random));
    }

    private static void mutate(int usualCount, BiConsumer<Integer, Random> attempt) {
        int count = Integer.getInteger("mutations", usualCount);
        SplittableRandom seeds = new SplittableRandom(1);
        for (int trial = 0; trial < count; trial++) {
            try {
                attempt.accept(trial, new Random(seeds.nextLong()));
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("mutation " + trial + ": " + e, e);
            }
        }
    }

    private static void evaluate(Random random) {
        int kind = random.nextInt(FORMULAS.size());
        String text = damage(FORMULAS.get(kind), random);
        Map<String, Double> parameters = Map.of("N", 2.0);
        try {
            List<Double> values =
                    switch (kind) {
                        case 0 -> List.of(Expressions.evaluate(text, parameters));
                        case 1 -> SweepValues.parse(text);
                        default ->
                            List.of(Expressions.distribution(text, parameters, Path.of(""))
                                    .mean());
                    };
            assertFalse(values.isEmpty() || values.contains(Double.NaN), text);
        } catch (IllegalArgumentException e) {
            assertEquals(IllegalArgumentException.class, e.getClass(), text);
            assertEquals(1, e.getMessage().lines().count(), text);
        }
    }

    private static String damage(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int cuts = 1 + random.nextInt(3); cuts > 0; cuts--) {
            int start = random.nextInt(damaged.length());
            damaged.replace(start, start + random.nextInt(3), random.nextInt(4) == 0 ? "" : pick(PIECES, random));
        }
        return damaged.toString();
    }

    private static void assertClear(Problem problem) {
        assertTrue(problem.line() > 0 && problem.column() > 0, problem::toString);
        assertEquals(1, problem.message().lines().count(), problem::toString);
        assertFalse(problem.message().matches(".*(Exception|\\bnull\\b|java\\.).*"), problem::toString);
    }

    private static void assertWaysOn(Scenario scenario) {
        Topology topology = new Topology(scenario);
        for (int node = 0; node < scenario.nodes().size(); node++) {
            boolean end = scenario.nodes().get(node) instanceof Sink
                    || scenario.nodes().get(node) instanceof SqnNode;
            for (int jobClass = 0; !end && jobClass < scenario.classes().size(); jobClass++) {
                if (topology.visits(node, jobClass)) {
                    double sum = topology.branches(node, jobClass, Link.Trigger.DONE).stream()
                            .mapToDouble(branch -> branch.probability())
                            .sum();
                    assertEquals(1, sum, 1e-9);
                }
            }
        }
    }
}
