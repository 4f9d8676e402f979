package org.queuewright.ide.internal.playback;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.queuewright.ide.internal.overlay.Marks;
import org.queuewright.ide.internal.overlay.Subject;
import org.queuewright.study.Moment;
import org.queuewright.study.Playback;

/** Drives a playback in a job, since a far seek simulates all the way there. It is used, and answers, on the UI thread. */
final class Player {
    private final Subject subject;
    private final int replication;
    private final Consumer<Frame> receiver;
    private final Display display = Display.getCurrent();
    private final Deque<Move> moves = new ArrayDeque<>();
    private final Job job = Job.createSystem("Playing back", monitor -> {
        work();
    });

    /** Raised to give up the move in hand. */
    private volatile int round;

    private Playback playback;
    private Frames frames;

    /** @param pace the mean time between steps */
    record Frame(double time, double end, double pace, Marks marks) {}

    private record Move(int round, BiFunction<Playback, BooleanSupplier, Moment> action) {}

    /** @param replication from 0 */
    Player(Subject subject, int replication, Consumer<Frame> receiver) {
        this.subject = subject;
        this.replication = replication;
        this.receiver = receiver;
    }

    /** Gives up any move that has not been shown yet. */
    void seek(double time) {
        stop();
        add((target, cancelled) -> target.seek(time, cancelled));
    }

    void step(boolean forward) {
        add(forward ? Playback::forward : Playback::back);
    }

    void stop() {
        synchronized (moves) {
            moves.clear();
            round++;
        }
    }

    private void add(BiFunction<Playback, BooleanSupplier, Moment> action) {
        synchronized (moves) {
            moves.add(new Move(round, action));
        }
        job.schedule();
    }

    private Move next() {
        synchronized (moves) {
            return moves.poll();
        }
    }

    private void work() {
        if (playback == null) {
            playback = new Playback(subject.scenario(), subject.seed(), subject.point(), replication);
            frames = new Frames(subject);
        }
        for (Move move = next(); move != null; move = next()) {
            int own = move.round();
            Moment moment = move.action().apply(playback, () -> own != round);
            Frame frame = new Frame(moment.time(), playback.end(), playback.pace(), frames.of(moment));
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (own == round) {
                        receiver.accept(frame);
                    }
                });
            }
        }
    }
}
