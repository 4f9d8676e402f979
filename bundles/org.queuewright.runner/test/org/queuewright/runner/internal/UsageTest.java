package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "verfy MODEL|did you mean 'verify'?",
                "run MODEL --horizn 5|did you mean '--horizon'?",
                "run|MODEL",
                "run MODEL MODEL|too many",
                "run nowhere.qnet|nowhere.qnet:",
                "run MODEL --engine markov --horizon 5|because it has a horizon",
                "run MODEL --engine markov --trace 1|cannot record",
                "run MODEL --format xml|table, json, csv",
                "run MODEL --set S|as in S=15",
                "run MODEL --set Z=1|Z",
                "run MODEL --sweep S=a..b|--sweep S=a..b",
                "run MODEL --experiment stafing|staffing",
                "run MODEL --replications 2.5|whole number",
                "run MODEL --confidence 95|0.95",
                "run MODEL --budget soon|60s",
                "run MODEL --measure waitAtMost|waitAtMost(0.5)",
                "run MODEL --trace loud|jobs, steps, states",
                "run MODEL -o nowhere/results.csv|folder does not exist",
                "solve MODEL --seed 2|not an option of qw solve",
                "optimize MODEL --maximize S=1..3|only a search for the smallest",
                "generate sqm|did you mean 'sqn'?",
                "generate sqn --nodes 0|nodes"
            })
    void badUsageNamesItsCause(String command, String cause) {
        Invocation run = Invocation.qw(command.replace("MODEL", Invocation.CALL_CENTRE));
        assertEquals("", run.exits(2).tells(cause).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "run", "solve", "verify", "check", "generate", "generate sqn", "ide"})
    void everyVerbHasHelpWithExamples(String verb) {
        Invocation help = Invocation.qw(verb + " --help").exits(0).prints("Usage: qw " + verb, "Examples: qw");
        assertTrue(help.out().lines().allMatch(line -> line.length() <= 100), help.out());
    }

    @Test
    void noVerbIsBadUsage() {
        Invocation.qw("").exits(2).tells("Verbs: run");
    }

    @Test
    void theVersionHasThreeNumbers() {
        String version = Invocation.qw("--version").exits(0).out();
        assertTrue(version.matches("Queuewright \\d+\\.\\d+\\.\\d+\n"), version);
    }
}
