package org.queuewright.model.internal.bind;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.function.Function;
import java.util.stream.Stream;

/** The visits that can follow from some first ones, by a given step. */
final class Reach {
    private final Draft draft;
    private final BitSet visited = new BitSet();

    Reach(Draft draft, Collection<Visit> starts, Function<Visit, Stream<Visit>> step) {
        this.draft = draft;
        Deque<Visit> pending = new ArrayDeque<>();
        starts.stream().filter(this::mark).forEach(pending::add);
        while (!pending.isEmpty()) {
            step.apply(pending.poll()).filter(this::mark).forEach(pending::add);
        }
    }

    static Stream<Visit> alongLinks(Visit visit) {
        return visit.ways().stream().map(way -> way.next(visit.jobClass()));
    }

    boolean has(Visit visit) {
        return visited.get(bit(visit));
    }

    boolean has(Place place) {
        int first = bit(new Visit(place, 0));
        return !visited.get(first, first + draft.classCount()).isEmpty();
    }

    /** In the order of the file. */
    Stream<Visit> visits() {
        int classes = draft.classCount();
        return visited.stream().mapToObj(bit -> new Visit(draft.places().get(bit / classes), bit % classes));
    }

    private boolean mark(Visit visit) {
        boolean fresh = !has(visit);
        visited.set(bit(visit));
        return fresh;
    }

    private int bit(Visit visit) {
        return visit.place().index() * draft.classCount() + visit.jobClass();
    }
}
