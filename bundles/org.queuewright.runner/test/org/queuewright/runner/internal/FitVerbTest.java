package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.queuewright.runner.internal.Invocation.qw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitVerbTest {
    @TempDir
    Path folder;

    private Path calls;

    /** Talks last from 61 to 300 seconds, each once. Calls come every 5 minutes, and later every 15. */
    @BeforeEach
    void writeCalls() throws IOException {
        List<Integer> talks =
                new ArrayList<>(IntStream.rangeClosed(61, 300).boxed().toList());
        Collections.shuffle(talks, new Random(1));
        List<String> lines = new ArrayList<>(List.of("Calls in March;", "Arrived;Talk <i>"));
        LocalDateTime time = LocalDateTime.of(2024, 3, 1, 8, 0);
        for (int talk : talks) {
            time = time.plusMinutes(lines.size() < 122 ? 5 : 15).plusSeconds(talk % 50);
            lines.add(time.format(DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss", Locale.ROOT))
                    + String.format(Locale.ROOT, ";0:%02d:%02d", talk / 60, talk % 60));
        }
        calls = Files.write(folder.resolve("calls.csv"), lines);
    }

    @Test
    void theExpressionCanBePastedIntoAModel() throws IOException {
        Invocation fit = qw("fit --column 2 --time-unit min", calls)
                .exits(0)
                .prints("240 values, in min: mean 3.008", "█", "whose timeUnit is min: uniform(min=1.00");
        assertEquals("", fit.err());
        assertUtilization(fit, "0.3008");
    }

    @Test
    void withoutAFitTheDataThemselvesAreOffered() throws IOException {
        qw("fit --column arrived", calls).exits(2).tells("line 3", "add --dates dmy or --dates mdy");
        Invocation fit = qw("fit --column arrived --dates dmy", calls)
                .exits(3)
                .prints("239 gaps between timestamps, in s", "Nothing fits well", "column='arrived', dates='dmy')")
                .tells("No distribution fits well", "The gaps are not independent");
        // The mean gap is 10 minutes and 24.7 seconds.
        Path model = model("exp(mean=100)", pasted(fit));
        qw("solve --format csv", model).exits(0).prints(",utilization,,,,,,0.104");
    }

    @Test
    void programsGetJsonAndCsv() {
        qw("fit --column 2 --format json", calls)
                .exits(0)
                .prints("\"timeUnit\": \"s\", \"gaps\": false, \"count\": 240, \"mean\": 180.5", "\"dependent\": false")
                .prints("\"fits\": [ {\"distribution\": \"uniform\"");
        qw("fit --column 2 --format csv", calls)
                .exits(0)
                .prints(
                        "distribution,expression,fit,distance,bic,mean,cv,timeUnit uniform,",
                        "exp,exp(mean=180.5),poor,");
    }

    @Test
    void theReportHasPlotsAndHeadingsStayText() throws IOException {
        Path report = folder.resolve("fit.html");
        qw("fit --column 2 --report", report, calls).exits(0);
        String page = Files.readString(report);
        assertTrue(page.contains("Talk &lt;i&gt;") && !page.contains("<i>"));
        assertEquals(3, page.split("<figure").length - 1);
    }

    @Test
    void badInputIsExplainedAndTheDataAreNeverReplaced() throws IOException {
        qw("fit", calls).exits(2).tells("has 2 columns ('Arrived', 'Talk <i>')", "--column 2");
        qw("fit --column 2 --time-unit slots", calls).exits(2).tells("--time-unit must be one of");
        qw("fit --column 2 -o", calls, calls).exits(2).tells("cannot be written");
        qw("fit", folder.resolve("none.csv")).exits(2).tells("none.csv does not exist");
        qw("fit", Files.writeString(folder.resolve("few.txt"), "1\n2\n"))
                .exits(2)
                .tells("a fit takes 10");
    }

    private void assertUtilization(Invocation fit, String digits) throws IOException {
        qw("solve --format csv", model("exp(mean=10)", pasted(fit))).exits(0).prints(",utilization,,,,,," + digits);
    }

    private static String pasted(Invocation fit) {
        return fit.out().lines().reduce((first, second) -> second).orElseThrow().strip();
    }

    private Path model(String gaps, String service) throws IOException {
        return Invocation.model(
                folder.resolve("desk.qnet"),
                "timeUnit='min'",
                "<source name='In' interarrival='" + gaps + "'/><station name='Desk'><server service=\"" + service
                        + "\"/></station><sink name='Out'/><link from='In' to='Desk'/><link from='Desk' to='Out'/>");
    }
}
