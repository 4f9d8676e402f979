package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.runner.internal.Invocation.qw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Turkish has a dotless i, German a decimal comma, and Arabic digits of its own. */
class LocaleTest {
    private static final String BODY = """
            <parameter name="N" value="1e3"/>
            <source name="In" interarrival=" TRACE ( FILE = 'données (2)/log.csv' ) "/>
            <station name="Café">
              <queue capacity="∞" discipline=" PRIORITY " within="FCFS"/>
              <server service="TRIANGULAR(MIN=1e-3, MODE=0.5, MAX=N/500)"/>
            </station>
            <sink name="Out"/>
            <link from="In" to="Café"/><link from="Café" to="Out"/>
            """;

    @TempDir
    Path folder;

    @Test
    void outputIsTheSameInEveryLocaleAndTimeZone() throws IOException {
        // Berlin's clocks went forward in this night, and New York's three weeks before.
        StringBuilder log = new StringBuilder("TIME\n10 APRIL 2024 00:00\n");
        for (int hour = 11; hour >= 0; hour--) {
            log.append(hour % 2 == 0 ? "31 MAR" : "31 March")
                    .append(" 2024 " + hour + ":" + (10 + hour * hour % 50) + "\n");
        }
        log.append("9 MAR 2024 23:00\n");
        Path data = Files.createDirectory(folder.resolve("données (2)")).resolve("log.csv");
        Files.writeString(data, log);
        Path model = Invocation.model(folder.resolve("mon modèle.qnet"), "timeUnit='H'", BODY);
        Path broken = Files.writeString(folder.resolve("broken.qnet"), "<network name='a' name='b'/>");
        List<String> expected = outputs("en-US", "UTC", model, broken, data);
        assertEquals(expected, outputs("tr-TR", "America/New_York", model, broken, data));
        assertEquals(expected, outputs("de-DE", "Europe/Berlin", model, broken, data));
        assertEquals(expected, outputs("ar-EG-u-nu-arab", "Asia/Kathmandu", model, broken, data));
    }

    private List<String> outputs(String language, String zone, Path model, Path broken, Path data) throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone timeZone = TimeZone.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            Path page = folder.resolve("page.html");
            Path jobs = folder.resolve("jobs.csv");
            List<String> outputs = new ArrayList<>();
            for (Invocation each : List.of(
                    qw("run --horizon 2000 --replications 3 --trace STATES --report", page, "--jobs", jobs, model)
                            .exits(0),
                    qw("run --horizon 2000 --replications 3 --format JSON", model)
                            .exits(0),
                    qw("solve --sweep S=18..20", Invocation.CALL_CENTRE).exits(0),
                    qw("solve --format csv", Invocation.EXAMPLES + "assembly-line.qnet")
                            .exits(0),
                    qw("run --set S=1,5", Invocation.CALL_CENTRE).exits(2),
                    qw("fit --column time --time-unit MIN", data),
                    qw("generate sqn").exits(0),
                    qw("run --help").exits(0),
                    qw("run --seed 1 --seed 2", model).exits(2),
                    qw("check", broken).exits(2))) {
                outputs.add(each.out() + each.err());
            }
            outputs.addAll(Files.readAllLines(page));
            outputs.addAll(Files.readAllLines(jobs));
            return outputs;
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(timeZone);
        }
    }
}
