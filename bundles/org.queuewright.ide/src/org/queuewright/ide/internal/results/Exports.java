package org.queuewright.ide.internal.results;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.queuewright.core.io.OutputFile;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.report.Format;
import org.queuewright.report.Style;
import org.queuewright.report.Verification;

/** Results as text, by the writers that the runner uses. */
public final class Exports {
    private Exports() {}

    /** All of a run that has ended. */
    public static void write(Run run, Format format, Path file) throws IOException {
        try (OutputFile output = new OutputFile(file)) {
            write(run, format, output.writer());
            output.commit();
        }
    }

    static String text(Run run, Format format) {
        StringWriter text = new StringWriter();
        try {
            write(run, format, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Puts these rows on the clipboard. Those of a run under way are marked as partial. */
    static void copy(Display display, Run run, List<Row> rows, Format format) {
        Set<Row.Place> places = rows.stream().map(Row::place).collect(Collectors.toSet());
        List<Run.Part> parts = new ArrayList<>();
        for (int index = 0; index < run.parts().size(); index++) {
            Run.Part part = run.parts().get(index);
            List<PointResult> points = narrowed(part.result(), index, places);
            if (!points.isEmpty()) {
                parts.add(new Run.Part(
                        part.study(),
                        part.content(),
                        part.result().with(points, part.result().cancelled())));
            }
        }
        if (!parts.isEmpty()) {
            Run narrow = Run.begun(run.number(), run.kind(), run.target(), run.options())
                    .with(run.state(), parts);
            if (run.kind() == Run.Kind.VERIFY) {
                narrow = narrow.with(new Verification(
                        parts.stream().map(Run.Part::result).toList(), List.of(), run.state() != Run.State.DONE));
            }
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text(narrow, format)}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    private static List<PointResult> narrowed(StudyResult result, int part, Set<Row.Place> places) {
        List<PointResult> points = new ArrayList<>();
        for (int index = 0; index < result.points().size(); index++) {
            int place = index;
            PointResult point = result.points().get(index);
            List<MeasureResult> figures = point.measures().stream()
                    .filter(figure -> places.contains(new Row.Place(part, place, Optional.of(figure.key()))))
                    .toList();
            if (!figures.isEmpty() || places.contains(new Row.Place(part, place, Optional.empty()))) {
                points.add(point.withMeasures(figures));
            }
        }
        return points;
    }

    private static void write(Run run, Format format, Writer out) throws IOException {
        if (run.verification().isPresent()) {
            format.write(run.verification().get(), Style.PLAIN, out);
        } else if (run.optimization().isPresent()) {
            format.write(run.optimization().get(), Style.PLAIN, out);
        } else {
            for (Run.Part part : run.parts()) {
                format.write(part.result(), Style.PLAIN, out);
            }
        }
    }
}
