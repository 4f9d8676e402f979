package org.queuewright.ide.internal.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.core.result.Optimization;
import org.queuewright.core.result.StudyResult;
import org.queuewright.diagram.Placement;
import org.queuewright.ide.internal.runs.Content;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.jmt.JmtFile;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;
import org.queuewright.report.Verification;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.ModelFinder;
import org.queuewright.study.ModelLoader;
import org.queuewright.study.Monitor;
import org.queuewright.study.Progress;
import org.queuewright.study.Study;

/** Does what the runner's verb of the same name does, and passes on the estimates as they come. */
final class RunJob extends BackgroundJob {
    private static final int TICKS = 1000;

    private final Run begun;
    private final Request request;
    private final Map<Path, Draft> drafts;
    private final Delivery delivery;
    private final List<Run.Part> parts = new ArrayList<>();
    private volatile boolean entered;
    private IProgressMonitor bar;
    private int models = 1;
    private int modelsDone;
    private int ticks;

    /** What an editor held when the run began. */
    record Draft(String text, Content content) {}

    RunJob(Run begun, Request request, Map<Path, Draft> drafts, Delivery delivery) {
        super(begun.kind().verb() + " " + begun.target().getFileName());
        this.begun = begun;
        this.request = request;
        this.drafts = drafts;
        this.delivery = delivery;
        addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (!entered) {
                delivery.end(begun.with(Run.State.PARTIAL, List.of()));
            }
        }));
    }

    int number() {
        return begun.number();
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        entered = true;
        bar = progress;
        bar.beginTask(getName(), TICKS);
        Optional<Run> ended = Optional.empty();
        try {
            ended = Optional.of(begun.kind() == Run.Kind.VERIFY ? verify() : study());
        } catch (InvalidModelException | InvalidOptionException e) {
            delivery.refuse(e);
        } finally {
            // After a fault of the program, too, no run may be left as running.
            delivery.end(ended.orElseGet(() -> begun.with(Run.State.PARTIAL, parts)));
        }
        return Status.OK_STATUS;
    }

    private Run study() {
        Subject subject = new Subject(request.target());
        if (begun.kind() == Run.Kind.OPTIMIZE) {
            Sweep range = request.range().orElseThrow();
            Optimization search = subject.study.optimize(range.parameter(), range.values(), subject);
            parts.add(subject.part(search.study()));
            return ended(search.study().cancelled()).with(search);
        }
        StudyResult result = begun.kind() == Run.Kind.RUN ? subject.study.run(subject) : subject.study.solve(subject);
        parts.add(subject.part(result));
        return ended(result.cancelled());
    }

    private Run verify() {
        List<Path> files = ModelFinder.find(request.paths());
        List<Verification.Rejected> rejected = new ArrayList<>();
        List<String> missingBaselines = new ArrayList<>();
        for (models = files.size(); modelsDone < models && !bar.isCanceled(); modelsDone++) {
            Path file = files.get(modelsDone);
            try {
                Subject subject = new Subject(file);
                subject.study.verify(subject).forEach(result -> parts.add(subject.part(result)));
                if (!Files.exists(Study.baselineOf(file))) {
                    missingBaselines.add(Study.baselineOf(file).toString());
                }
            } catch (InvalidModelException | InvalidOptionException e) {
                if (file.equals(request.target())) {
                    throw e;
                }
                rejected.add(Verification.Rejected.of(file, Study.baselineOf(file), e.getMessage()));
            }
        }
        List<StudyResult> results = parts.stream().map(Run.Part::result).toList();
        boolean partial = modelsDone < models || results.stream().anyMatch(StudyResult::cancelled);
        return ended(partial).with(new Verification(results, rejected, missingBaselines, partial));
    }

    private Run ended(boolean partial) {
        return begun.with(partial ? Run.State.PARTIAL : Run.State.DONE, parts);
    }

    /** One model while it is studied. It keeps only the latest estimates of each point. */
    private final class Subject implements Monitor {
        private final Study study;
        private final Content content;
        private final int experiments;
        private final Map<Optional<String>, SortedMap<Integer, Progress>> latest = new LinkedHashMap<>();

        Subject(Path file) {
            Draft draft = drafts.get(file);
            ModelFile model = draft == null ? ModelLoader.load(file) : ModelFile.parse(draft.text(), file);
            content = draft == null ? Content.of(model.network()) : draft.content();
            if (JmtFile.matches(file)) {
                Placement.settle(model.network());
            }
            study = new Study(model, request.options());
            boolean all = begun.kind() == Run.Kind.VERIFY
                    && request.options().experiment().isEmpty();
            experiments = all ? Math.max(1, model.experiments().size()) : 1;
        }

        Run.Part part(StudyResult result) {
            return new Run.Part(study, content, result);
        }

        @Override
        public void progress(Progress progress) {
            latest.computeIfAbsent(progress.heading().experiment(), absent -> new TreeMap<>())
                    .put(progress.point(), progress);
            delivery.progress(this::soFar);
        }

        @Override
        public boolean cancelled() {
            return bar.isCanceled();
        }

        private Run soFar() {
            List<Run.Part> all = new ArrayList<>(parts);
            double done = 0;
            for (SortedMap<Integer, Progress> points : latest.values()) {
                StudyResult heading = points.get(points.firstKey()).heading();
                all.add(part(heading.with(
                        points.values().stream().map(Progress::soFar).toList(), true)));
                done += points.values().stream()
                        .mapToDouble(point -> point.fraction() / point.points())
                        .sum();
            }
            // A verification can return to a point that seemed finished, so the bar is never full before the end.
            int reached = Math.max(ticks, (int) (0.99 * TICKS * (modelsDone + done / experiments) / models));
            bar.worked(reached - ticks);
            ticks = reached;
            return begun.advanced((double) ticks / TICKS, all);
        }
    }
}
