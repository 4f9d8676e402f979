package org.queuewright.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.fit.Fit;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.internal.html.FitPage;
import org.queuewright.report.internal.html.Page;
import org.queuewright.report.plot.Theme;

/** One self-contained page. It has no script and loads nothing. */
public final class HtmlReport {
    private HtmlReport() {}

    /**
     * One experiment of one model.
     *
     * @param diagram an SVG element for each theme that there is one for. It is trusted, and goes in as it is.
     */
    public record Part(PlotData data, Map<Theme, String> diagram) {
        public Part {
            diagram = Map.copyOf(diagram);
        }

        public static Part of(PlotData data, List<String> lightAndDark) {
            return new Part(data, Map.of(Theme.LIGHT, lightAndDark.get(0), Theme.DARK, lightAndDark.get(1)));
        }
    }

    /** Whether its page takes a closer look at points. The paths of many models would make it too large to open. */
    public static boolean hasDetails(Verification verification) {
        return verification.results().stream()
                        .map(StudyResult::model)
                        .distinct()
                        .count()
                == 1;
    }

    /** Writes the page of a run or of theory. If it has no plots because this machine cannot draw, returns why. */
    public static Optional<String> write(Part part, Writer out) throws IOException {
        return new Page(out).write(List.of(part), Optional.empty());
    }

    /** Likewise, for distributions that were fitted to data. */
    public static Optional<String> write(Fit fit, Writer out) throws IOException {
        return FitPage.write(fit, out);
    }

    /** Likewise, for a verification and a part for each of its results. */
    public static Optional<String> write(Verification verification, List<Part> parts, Writer out) throws IOException {
        return new Page(out).write(parts, Optional.of(verification));
    }
}
