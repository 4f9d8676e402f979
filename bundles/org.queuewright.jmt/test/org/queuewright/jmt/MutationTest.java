package org.queuewright.jmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;
import org.queuewright.model.Problem;
import org.queuewright.model.QnetResource;

/** A damaged file gives clear errors or a valid model, and nothing else. The property {@code mutations} sets the count. */
class MutationTest {
    private static final int USUAL_COUNT = 400;
    private static final int COUNT = Integer.getInteger("mutations", USUAL_COUNT);

    /** A long run takes a large file only so often, and else small ones, which are many times quicker. */
    private static final int LARGE_EVERY = 200;

    private static final List<String> SMALL = List.of(
            new Jmt()
                    .open("A", 0)
                    .source("In", Jmt.exp(1))
                    .sink("Out")
                    .path("In", "Out")
                    .text(),
            new Jmt().closed("A", 2, "Q").queue("Q", Jmt.exp(2)).path("Q", "Q").text());
    private static final Pattern VALUE = Pattern.compile("(?<==['\"])[^'\"]*|(?<=<value>|<refClass>)[^<]*");
    private static final List<String> ODD = List.of(
            "",
            " ",
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "1e308",
            "-1e308",
            "1e-320",
            "2147483647",
            "-2147483648",
            "99999999999",
            "NaN",
            "Infinity",
            "1,5",
            "true",
            "false",
            "n",
            "1/0",
            "Q[1]",
            "&#10;",
            "é",
            "open",
            "closed",
            "BAS blocking",
            "waiting queue");

    @TempDir
    Path folder;

    @Test
    void damagedFilesAreRefusedClearlyOrImported() throws IOException {
        List<String> originals = new ArrayList<>(List.of(Jmt.everything().text()));
        for (Path sample : SamplesTest.samples()) {
            originals.add(Files.readString(sample, StandardCharsets.ISO_8859_1));
        }
        int imported = 0;
        for (int seed = 0; seed < COUNT; seed++) {
            Random random = new Random(new Random(seed).nextLong());
            boolean large = seed < USUAL_COUNT || seed % LARGE_EVERY == 0;
            String text = large
                    ? originals.get(random.nextInt(4) > 0 ? 0 : random.nextInt(originals.size()))
                    : pick(SMALL, random);
            for (int cuts = 1 + random.nextInt(2); cuts > 0; cuts--) {
                text = damage(text, random);
            }
            Path file = Files.writeString(folder.resolve("model.jsimg"), text, StandardCharsets.ISO_8859_1);
            try {
                imported += survives(file) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("mutation " + seed + ": " + e, e);
            }
        }
        assertTrue(imported > COUNT / 10 && imported < COUNT * 9L / 10, "imported " + imported);
    }

    private static boolean survives(Path file) {
        ModelFile model;
        try {
            model = JmtFile.read(file).model();
        } catch (InvalidModelException e) {
            assertTrue(e.problems().stream().anyMatch(Problem::isError));
            e.problems().forEach(MutationTest::assertClear);
            return false;
        }
        model.check().forEach(MutationTest::assertClear);
        ModelFile.parse(QnetResource.text(model.network()), file).bind(Map.of());
        return true;
    }

    private static String damage(String text, Random random) {
        List<MatchResult> values = VALUE.matcher(text).results().toList();
        MatchResult target = pick(values, random);
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        StringBuilder damaged = new StringBuilder(text);
        switch (random.nextInt(8)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(line, pick(lines, random));
            case 2 -> {
                int at = random.nextInt(text.length());
                return damaged.replace(at, at + 1, Character.toString(random.nextInt(256)))
                        .toString();
            }
            default -> {
                String other = random.nextBoolean()
                        ? pick(ODD, random)
                        : pick(values, random).group();
                return damaged.replace(target.start(), target.end(), other).toString();
            }
        }
        return String.join("\n", lines);
    }

    private static void assertClear(Problem problem) {
        assertTrue(problem.line() > 0, problem::toString);
        assertEquals(1, problem.message().lines().count(), problem::toString);
        assertFalse(
                problem.message().replaceAll("'[^']*'", "").matches(".*(Exception|\\bnull\\b|java\\.).*"),
                problem::toString);
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
