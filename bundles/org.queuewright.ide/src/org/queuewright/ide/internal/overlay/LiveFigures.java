package org.queuewright.ide.internal.overlay;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.queuewright.diagram.Wiring;
import org.queuewright.editor.ModelEditor;
import org.queuewright.ide.internal.runs.Content;
import org.queuewright.ide.internal.runs.Focus;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;

/**
 * Keeps the figures of an editor up to date: those of the run in focus while it fits the model, and else theory's. The
 * UI thread only writes the model out when edits pause. A job does the rest, and an answer that is outdated is dropped.
 */
final class LiveFigures {
    private static final int PAUSE_MILLISECONDS = 300;

    private final ModelEditor editor;
    private final Consumer<Answer> receiver;
    private final Display display = Display.getCurrent();
    private final Runnable edited = this::edited;
    private final Runnable paused = this::paused;
    private final Runnable ask = this::ask;
    private final Job job = Job.createSystem("Working out the diagram's figures", monitor -> {
        work();
    });

    /** Null while edits go on. */
    private Content content;

    private volatile Question question;

    /** @param subject empty while the model is being edited, or has errors */
    record Answer(Optional<Subject> subject, Marks marks) {
        static Answer saying(String legend) {
            return new Answer(Optional.empty(), new Marks(Map.of(), Map.of(), Map.of(), legend));
        }
    }

    private record Question(Content content, Optional<Focus> focus, Function<BooleanSupplier, Subject> subject) {}

    LiveFigures(ModelEditor editor, Consumer<Answer> receiver) {
        this.editor = editor;
        this.receiver = receiver;
        editor.addChangeListener(edited);
        Runs.shared().addListener(ask);
        display.timerExec(0, paused);
    }

    void dispose() {
        editor.removeChangeListener(edited);
        Runs.shared().removeListener(ask);
        display.timerExec(-1, paused);
        question = null;
    }

    private void edited() {
        content = null;
        question = null;
        receiver.accept(Answer.saying(""));
        display.timerExec(PAUSE_MILLISECONDS, paused);
    }

    private void paused() {
        content = Content.of(editor.network());
        ask();
    }

    private void ask() {
        Wiring wiring = editor.diagram().wiring();
        if (content == null || wiring.nodes().isEmpty()) {
            return;
        }
        Content now = content;
        Path file = editor.file();
        Optional<Focus> focus = Optional.ofNullable(file)
                .flatMap(Runs.shared()::focus)
                .filter(found -> found.part().content().equals(now))
                .filter(found -> !found.result().measures().isEmpty()
                        || found.result().diagnosis().isPresent());
        if (question == null || !same(question.focus(), focus)) {
            question = new Question(
                    now,
                    focus,
                    outdated -> focus.map(found -> Subject.of(found, wiring, outdated))
                            .orElseGet(() -> Subject.of(ModelFile.parse(now.text(), file), wiring, outdated)));
            job.schedule();
        }
    }

    /** Results are values that progress replaces, so there is no need to look into them. */
    private static boolean same(Optional<Focus> a, Optional<Focus> b) {
        return a.isEmpty() || b.isEmpty()
                ? a.isEmpty() && b.isEmpty()
                : a.get().result() == b.get().result()
                        && a.get().run().state() == b.get().run().state();
    }

    private void work() {
        Question asked = question;
        if (asked == null) {
            return;
        }
        try {
            Subject subject = asked.subject().apply(() -> question != asked);
            deliver(asked, new Answer(Optional.of(subject), Means.of(subject)));
        } catch (InvalidModelException e) {
            deliver(asked, Answer.saying("Figures appear here once the model is complete and has no errors."));
        } catch (CancellationException outdated) {
            // The job is already scheduled for the question that took this one's place.
        }
    }

    /** Answers come in order, so one that a run has overtaken may still show: a fast run would else show none. */
    private void deliver(Question asked, Answer answer) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (question != null && question.content() == asked.content()) {
                    receiver.accept(answer);
                }
            });
        }
    }
}
