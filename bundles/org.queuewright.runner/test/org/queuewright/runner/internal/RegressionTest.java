package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** What a CI job does with {@code verify}, and {@code optimize}. */
class RegressionTest {
    private static final String DESK = """
            <source name="In" interarrival="exp(rate=1)"/>
            <station name="Desk &amp; till"><queue capacity="1"/><server service="exp(mean=1)"/></station>
            <sink name="Out"/><link from="In" to="Desk &amp; till"/><link from="Desk &amp; till" to="Out"/>
            """;

    @TempDir
    Path folder;

    /** One job in three is lost. */
    @Test
    void aFailureInTheJunitReportSaysAllThatIsNeededToRepeatIt() throws IOException, XPathExpressionException {
        Invocation.model(folder.resolve("good.qnet"), "", DESK);
        Invocation.model(folder.resolve("typo.qnet"), "", "<staton/>");
        Path model = Invocation.model(
                folder.resolve("promise.qnet"),
                "",
                DESK + "<experiment name='e'><expect measure='lossProbability' atMost='0.2'/></experiment>");
        Path report = folder.resolve("report.xml");
        Invocation.qw("verify --tolerance 0.1 --seed 7 --junit", report, folder).exits(2);
        assertEquals("3 1 1", read(report, "concat(count(//testsuite), ' ', /*/@failures, ' ', /*/@errors)"));
        assertEquals(read(report, "count(//testcase)"), read(report, "/*/@tests"));
        assertTrue(read(report, "//error/@message").contains("typo.qnet:2:"));
        String failure = read(report, "//failure");
        for (String part : List.of(
                "Model: " + model,
                "Measure: lossProbability of the network",
                "Interval: [0.3",
                "Required: at most 0.2",
                "Exact value: 0.33333")) {
            assertTrue(failure.contains(part), failure);
        }
        String reason = read(report, "//failure/@message");
        Invocation.qw(failure.split("Repeat: qw ")[1]).exits(1).prints(reason);
    }

    @Test
    void aBaselinePassesAnotherSeedAndFailsAnotherModel() throws IOException {
        Path model = Invocation.model(folder.resolve("desk.qnet"), "", DESK);
        Invocation.qw("verify --tolerance 0.1 --update-baseline", folder)
                .exits(0)
                .tells("desk.baseline.json: The baseline is stored");
        Invocation.qw("verify --tolerance 0.1 --seed 2", folder).exits(0).prints("baseline");
        Invocation.qw("verify -o", folder.resolve("desk.baseline.json"), folder)
                .exits(2)
                .tells("it is the model, its baseline");
        Invocation.model(model, "", DESK.replace("mean=1", "mean=1.2"));
        Invocation.qw("verify --tolerance 0.1", folder).exits(1).prints("excludes the baseline's");
    }

    @Test
    void optimizeFindsTheAgentsThatKeepThePromise() {
        String model = Invocation.CALL_CENTRE;
        Invocation.qw("optimize --minimize S=1..30", model)
                .exits(0)
                .prints("19 misses theory", "S = 20 is the smallest");
        Invocation.qw("optimize --minimize S=1..30 --format json", model)
                .exits(0)
                .prints("\"best\": 20,");
        Invocation.qw("optimize --minimize S=18..30 --format csv", model)
                .exits(0)
                .prints(",best,");
        Invocation.qw("optimize --minimize S=1..19", model).exits(1);
        Invocation.qw("optimize --minimize T=1..19", model).exits(2).tells("no parameter named 'T'");
    }

    private static String read(Path xml, String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, new InputSource(xml.toUri().toString()));
    }
}
