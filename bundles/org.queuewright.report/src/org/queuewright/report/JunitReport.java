package org.queuewright.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.TransientValue;
import org.queuewright.core.result.Verdict;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Wording;

/**
 * A verification as JUnit XML, which CI servers show: a suite for each model and experiment, and a case for each
 * measure. What is unchecked is skipped, and what is undecided or has no answer is an error.
 */
public final class JunitReport {
    private final XMLStreamWriter xml;

    /** The element that says what became of a case. One that passed has none. */
    private enum Result {
        PASSED,
        FAILURE,
        ERROR,
        SKIPPED
    }

    private record Case(String name, Result result, String message, String detail) {}

    private record Suite(String name, List<Case> cases) {}

    private JunitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** Writes UTF-8 text. {@code command} gives, for a model, the command line that verifies it again. */
    public static void write(Verification verification, UnaryOperator<String> command, Writer out) throws IOException {
        List<Suite> suites = new ArrayList<>();
        verification.results().forEach(result -> suites.add(suite(result, command.apply(result.model()))));
        for (Verification.Rejected rejected : verification.rejected()) {
            String detail = rejected.message() + "\nRepeat: " + command.apply(rejected.model());
            suites.add(new Suite(
                    rejected.model(),
                    List.of(new Case("the file can be verified", Result.ERROR, rejected.message(), detail))));
        }
        if (verification.partial()) {
            suites.add(new Suite(
                    "qw verify", List.of(new Case("the work comes to its end", Result.ERROR, "It was stopped.", ""))));
        }
        try {
            new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).document(suites);
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private static Suite suite(StudyResult result, String command) {
        String name = result.model()
                + result.experiment()
                        .map(experiment -> ", experiment " + experiment)
                        .orElse("");
        List<Case> cases = new ArrayList<>();
        for (PointResult point : result.points()) {
            String where = result.swept().isEmpty() ? "" : " at " + Wording.parameters(point, result.swept());
            String model = "Model: " + name + where + ", seed " + result.seed() + "\n";
            String repeat = "Repeat: " + command;
            point.diagnosis()
                    .ifPresent(diagnosis -> cases.add(
                            new Case("there is an answer" + where, Result.ERROR, diagnosis.message(), model + repeat)));
            for (MeasureResult figure : point.measures()) {
                Verdict verdict = Check.worst(figure.checks());
                List<Check> behind = figure.checks().stream()
                        .filter(check -> check.verdict() == verdict)
                        .toList();
                String detail = model + "Measure: " + figure.key() + "\n"
                        + behind.stream().map(JunitReport::lines).collect(Collectors.joining()) + exact(figure, behind)
                        + repeat;
                String reason = behind.stream().map(Check::reason).collect(Collectors.joining(" "));
                cases.add(
                        switch (verdict) {
                            case PASS -> new Case(figure.key() + where, Result.PASSED, "", "");
                            case FAIL -> new Case(figure.key() + where, Result.FAILURE, reason, detail);
                            case UNDECIDED ->
                                new Case(figure.key() + where, Result.ERROR, "Undecided. " + reason, detail);
                            case UNCHECKED ->
                                new Case(
                                        figure.key() + where,
                                        Result.SKIPPED,
                                        "No exact theory, expectation or baseline applies"
                                                + (figure.checks().isEmpty() ? "." : "; the laws hold."),
                                        "");
                        });
            }
        }
        return new Suite(name, cases);
    }

    private static String lines(Check check) {
        Estimate estimate = check.estimate();

        String label =
                switch (check.against()) {
                    case THEORY, TRANSIENT -> "Exact value";
                    case BASELINE -> "Baseline";
                    case ESTIMATE -> "The other tool's interval";
                    case LAW, EXPECT -> "Required";
                };
        return "Interval: [" + Digits.plain(estimate.low()) + ", " + Digits.plain(estimate.high()) + "] around "
                + Digits.plain(estimate.mean()) + "\n" + label + ": " + required(check) + "\n" + check.reason() + "\n";
    }

    private static String required(Check check) {
        String least = Digits.plain(check.atLeast());
        String most = Digits.plain(check.atMost());
        if (Double.isInfinite(check.atLeast())) {
            return Double.isInfinite(check.atMost()) ? "none" : "at most " + most;
        }
        if (Double.isInfinite(check.atMost())) {
            return "at least " + least;
        }
        return check.atMost() > check.atLeast() ? least + " to " + most : least;
    }

    /** Theory's value, where it is not the one that was missed. */
    private static String exact(MeasureResult figure, List<Check> behind) {
        return figure.transientValue()
                .map(TransientValue::theory)
                .or(figure::theory)
                .filter(value -> value.exact()
                        && behind.stream()
                                .noneMatch(check -> check.against() == Check.Against.THEORY
                                        || check.against() == Check.Against.TRANSIENT))
                .map(value -> "Exact value: " + Digits.plain(value.value())
                        + (figure.transientValue().isPresent() ? " up to the horizon (" : " in the steady state (")
                        + value.method() + ")\n")
                .orElse("");
    }

    private void document(List<Suite> suites) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        start(
                0,
                "testsuites",
                "qw verify",
                suites.stream().flatMap(suite -> suite.cases().stream()).toList());
        for (Suite suite : suites) {
            start(1, "testsuite", suite.name(), suite.cases());
            for (Case each : suite.cases()) {
                testCase(suite, each);
            }
            end(1);
        }
        end(0);
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void start(int depth, String element, String name, List<Case> cases) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
        xml.writeAttribute("name", legal(name));
        xml.writeAttribute("tests", Integer.toString(cases.size()));
        xml.writeAttribute("failures", count(cases, Result.FAILURE));
        xml.writeAttribute("errors", count(cases, Result.ERROR));
        xml.writeAttribute("skipped", count(cases, Result.SKIPPED));
    }

    private void end(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }

    private void testCase(Suite suite, Case each) throws XMLStreamException {
        xml.writeCharacters("\n    ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal(suite.name()));
        xml.writeAttribute("name", legal(each.name()));
        if (each.result() != Result.PASSED) {
            xml.writeStartElement(Wording.lowerCase(each.result()));
            xml.writeAttribute("message", legal(each.message()));
            xml.writeCharacters(legal(each.detail()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static String count(List<Case> cases, Result result) {
        return Long.toString(
                cases.stream().filter(each -> each.result() == result).count());
    }

    /** XML cannot hold most control characters, even escaped, and a file's name may. */
    private static String legal(String text) {
        return text.replaceAll("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "?");
    }
}
