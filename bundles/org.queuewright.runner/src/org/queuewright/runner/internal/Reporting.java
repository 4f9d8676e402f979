package org.queuewright.runner.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.io.OutputFile;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.result.StudyResult;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Placement;
import org.queuewright.diagram.Svg;
import org.queuewright.jmt.JmtFile;
import org.queuewright.report.HtmlReport;
import org.queuewright.report.Verification;
import org.queuewright.study.Monitor;
import org.queuewright.study.Study;

/** Writes the HTML report, which comes after the results, so that they never wait for it or depend on it. */
final class Reporting {
    private final Path path;
    private final OutputFile file;
    private final Terminal terminal;
    private final Map<Study, List<StudyResult>> verified = new LinkedHashMap<>();

    Reporting(Path path, OutputFile file, Terminal terminal) {
        this.path = path;
        this.file = file;
        this.terminal = terminal;
    }

    void write(Study study, StudyResult result) throws IOException {
        finish(HtmlReport.write(HtmlReport.Part.of(data(study, result), diagram(study)), file.writer()));
    }

    /** Keeps the results of one model of a verification. */
    void add(Study study, List<StudyResult> results) {
        verified.put(study, results);
    }

    void write(Verification verification) throws IOException {
        List<HtmlReport.Part> parts = new ArrayList<>();
        verified.forEach((study, results) -> {
            List<String> diagram = diagram(study);
            results.forEach(result -> parts.add(HtmlReport.Part.of(
                    HtmlReport.hasDetails(verification)
                            ? data(study, result)
                            : study.plotData(result, List.of(), Monitor.NONE),
                    diagram)));
        });
        finish(HtmlReport.write(verification, parts, file.writer()));
    }

    private PlotData data(Study study, StudyResult result) {
        try (ProgressBar bar = new ProgressBar(terminal, "plotting ")) {
            PlotData data = study.plotData(result, bar);
            if (bar.cancelled()) {
                terminal.tell(path + ": warning: The work was stopped, so paths and histograms are missing.");
            }
            return data;
        }
    }

    private static List<String> diagram(Study study) {
        if (JmtFile.matches(study.model().path())) {
            Placement.settle(study.model().network());
        }
        return Svg.lightAndDark(Diagram.of(study.model().network()));
    }

    private void finish(Optional<String> obstacle) throws IOException {
        file.commit();
        obstacle.ifPresent(reason -> terminal.tell(path + ": warning: The report has no plots. " + reason));
    }
}
