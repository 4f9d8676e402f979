package org.queuewright.ide.internal.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.util.SafeRunnable;
import org.queuewright.core.result.PointResult;
import org.queuewright.study.Options;

/** The runs since the workbench started, and which of them is looked at. Use it on the UI thread. */
public final class Runs {
    /** Beyond so many, the oldest that has ended makes room. */
    public static final int KEPT = 50;

    private static final Runs SHARED = new Runs();

    private final NavigableMap<Integer, Run> runs = new TreeMap<>();
    private final Map<Integer, Place> chosen = new HashMap<>();
    private final Map<Path, Content> contents = new HashMap<>();
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private int started;
    private int current;

    private record Place(int part, int point) {}

    private Runs() {}

    public static Runs shared() {
        return SHARED;
    }

    /** Newest first. */
    public List<Run> all() {
        return List.copyOf(runs.descendingMap().values());
    }

    public Optional<Run> find(int number) {
        return Optional.ofNullable(runs.get(number));
    }

    public Optional<Run> current() {
        return find(current);
    }

    /** Adds a run without results, and makes it the current one. */
    public Run begin(Run.Kind kind, Path target, Options options) {
        if (runs.size() >= KEPT) {
            runs.values().stream()
                    .filter(run -> run.state() != Run.State.RUNNING)
                    .findFirst()
                    .ifPresent(this::forget);
        }
        Run run = Run.begun(++started, kind, target, options);
        runs.put(run.number(), run);
        select(run);
        return run;
    }

    /** Replaces the run of this number, unless that has been removed. */
    public void update(Run run) {
        if (runs.replace(run.number(), run) != null) {
            announce();
        }
    }

    public void remove(Run run) {
        forget(run);
        if (current().isEmpty() && !runs.isEmpty()) {
            current = runs.lastKey();
        }
        announce();
    }

    public void select(Run run) {
        current = run.number();
        announce();
    }

    /** Makes a run the current one, and one of its points the one in focus. Both places count from 0. */
    public void select(Run run, int part, int point) {
        chosen.put(run.number(), new Place(part, point));
        select(run);
    }

    /**
     * What to show on the diagram of a file: a point of the current run, or if that has none of this file, of the newest
     * that has. It is the point that was selected, or else the best of a search, the one with the file's own values, or
     * the last. It may be {@linkplain #stale stale}.
     */
    public Optional<Focus> focus(Path file) {
        return Stream.concat(current().stream(), all().stream())
                .flatMap(this::candidates)
                .filter(focus -> focus.part().file().equals(file))
                .findFirst();
    }

    /** Likewise for a run, whatever its files. */
    public Optional<Focus> focus(Run run) {
        return candidates(run).findFirst();
    }

    /** Whether the model has changed since. Undoing the change makes the results fresh again. */
    public boolean stale(Run.Part part) {
        return !contents.getOrDefault(part.file(), part.content()).equals(part.content());
    }

    /** Tells what a model says now. */
    public void modelIs(Path file, Content content) {
        if (!content.equals(contents.put(file, content))) {
            announce();
        }
    }

    /** Hears when a run begins, advances, ends, goes stale, is selected or is removed. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private Stream<Focus> candidates(Run run) {
        List<Focus> candidates = new ArrayList<>();
        Place place = chosen.get(run.number());
        if (place != null && place.part() < run.parts().size()) {
            candidates.add(new Focus(run, run.parts().get(place.part()), place.point()));
        }
        run.parts().forEach(part -> candidates.add(new Focus(run, part, typicalPoint(run, part))));
        return candidates.stream()
                .filter(focus -> focus.point() < focus.part().result().points().size());
    }

    private static int typicalPoint(Run run, Run.Part part) {
        List<PointResult> points = part.result().points();
        Map<String, Double> inFile = part.study().model().parameters();
        return IntStream.range(0, points.size())
                .filter(point -> run.kind() != Run.Kind.OPTIMIZE
                        && points.get(point).parameters().equals(inFile))
                .findFirst()
                .orElse(Math.max(0, points.size() - 1));
    }

    private void forget(Run run) {
        runs.remove(run.number());
        chosen.remove(run.number());
    }

    private void announce() {
        listeners.forEach(listener -> SafeRunnable.run(listener::run));
    }
}
