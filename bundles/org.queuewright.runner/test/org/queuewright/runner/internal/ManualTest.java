package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Checks each whole model in the manual, and runs each {@code ./qw} command that needs no display. Its {@code model.qnet} is the model shown last. */
class ManualTest {
    private static final Path ROOT = Path.of("../..");
    private static final Pattern MODEL = Pattern.compile("(?s)```xml\n((?:<\\?xml|<network).*?)```");
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^\\./qw (?!ide|verify examples)([^#\n]*)(?:#.*exit code (\\d))?");
    private static final Pattern FILE = Pattern.compile("models|.*\\.(qnet|jsimg|csv|json|xml|html|svg|png)");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> theManualIsTrue() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md"), ROOT.resolve("examples/README.md")));
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            docs.filter(page -> page.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        writeTheReadersFiles();
        List<DynamicTest> tests = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Path page : pages) {
            String text = Files.readString(page);
            MODEL.matcher(text)
                    .results()
                    .forEach(model -> tests.add(DynamicTest.dynamicTest(
                            "a model in " + page,
                            () -> Invocation.qw(
                                            "check", Files.writeString(folder.resolve("model.qnet"), model.group(1)))
                                    .exits(0))));
            COMMAND.matcher(text)
                    .results()
                    .filter(command -> seen.add(command.group(1).strip()))
                    .forEach(command -> tests.add(DynamicTest.dynamicTest(
                            command.group(1) + " in " + page,
                            () -> run(
                                    command.group(1),
                                    command.group(2) == null ? 0 : Integer.parseInt(command.group(2))))));
        }
        assertTrue(tests.size() > pages.size(), "the patterns have stopped matching");
        return tests.stream();
    }

    private void writeTheReadersFiles() throws IOException {
        Path desk = Path.of("test/models/help-desk.qnet");
        Files.copy(desk, Files.createDirectory(folder.resolve("models")).resolve("help-desk.qnet"));
        Files.copy(Path.of("test/models/kiosk.jsimg"), folder.resolve("bank.jsimg"));
        Files.writeString(
                folder.resolve("calls.csv"),
                IntStream.rangeClosed(1, 200)
                        .mapToObj(call -> call + "," + -Math.log(call * 77 % 201 / 201.0) + "\n")
                        .collect(Collectors.joining("", "arrived,talk\n", "")));
    }

    private void run(String command, int code) {
        List<Object> words =
                Arrays.stream(command.strip().split(" +")).map(this::placed).collect(Collectors.toList());
        // Other tests hold the examples to their figures; here a few replications show that the command is right.
        if (command.startsWith("run examples/") && !command.contains("--replications")) {
            words.addAll(List.of("--replications", 2, "--precision", 0.5));
        }
        // A slow machine must not leave a check undecided.
        if (command.startsWith("verify")) {
            words.addAll(List.of("--budget", "10m"));
        }
        Invocation.qw("", words.toArray()).exits(code);
    }

    private Object placed(String word) {
        if (word.startsWith("examples/")) {
            return ROOT.resolve(word);
        }
        return FILE.matcher(word).matches() ? folder.resolve(word) : word;
    }
}
