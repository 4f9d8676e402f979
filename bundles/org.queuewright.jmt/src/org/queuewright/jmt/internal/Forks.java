package org.queuewright.jmt.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.queuewright.jmt.internal.Choice.Move;
import org.queuewright.model.internal.syntax.Names;

/** Translates the strategies of JMT's forks and joins. */
record Forks(Routings routings) {
    private static final int FINEST = 1000;
    private static final double ROUNDING = 1e-9;

    /** The tasks for every link, unless the strategy gives them link by link. */
    static OptionalInt tasksPerLink(Site fork) {
        List<Tag> parts = fork.output().parts();
        // Before 2015 there were no strategies, and only the first two parameters.
        boolean simple = parts.size() <= 2 || fork.output().parts(4).get(2).flag();
        return simple ? OptionalInt.of(fork.output().part(0).whole()) : OptionalInt.empty();
    }

    static void requireUnlimited(Site fork) {
        if (fork.output().parts().size() > 1 && fork.output().part(1).whole() >= 0) {
            throw Refusal.unsupported(fork.output().part(1), "a limit on the jobs between a fork and its join");
        }
    }

    /** Null when all tasks are awaited. */
    static String quorum(Site join, Collection<UserClass> classes) {
        if (join.input().parts().isEmpty()) {
            return null;
        }
        Set<Integer> required = new HashSet<>();
        for (UserClass jobs : classes) {
            Tag strategy = join.input().parts(1).get(0).forClass(jobs.name());
            required.add(
                    switch (strategy.type()) {
                        case "NormalJoin" -> -1;
                        case "PartialJoin" ->
                            Math.max(-1, strategy.parts(1).get(0).whole());
                        default -> throw Refusal.unsupported(strategy, "the strategy " + Names.quote(strategy.type()));
                    });
        }
        if (required.size() > 1) {
            throw Refusal.unsupported(join.input(), "a quorum that differs between classes");
        }
        return required.stream()
                .filter(tasks -> tasks >= 0)
                .map(String::valueOf)
                .findFirst()
                .orElse(null);
    }

    Choice choice(Site fork, UserClass jobs) {
        if (tasksPerLink(fork).isPresent()) {
            return Choice.among(fork.targets().stream().map(Move::to).toList());
        }
        Tag strategy = fork.output().part(3).forClass(jobs.name());
        if (!"ProbabilitiesFork".equals(strategy.type())) {
            throw Refusal.unsupported(strategy, "the strategy " + Names.quote(strategy.type()));
        }
        List<Move> moves = new ArrayList<>();
        for (Tag path : strategy.parts(1).get(0).parts()) {
            List<Tag> branch = path.parts(2).get(0).parts(2);
            double share = Routings.share(branch.get(1));
            String tasks = share > 0 ? tasks(fork, jobs, path.part(1)) : "0";
            if (!"0".equals(tasks)) {
                moves.add(new Move(
                        routings.target(fork, branch.get(0)),
                        null,
                        share == 1 ? null : share,
                        null,
                        "1".equals(tasks) ? null : tasks));
            }
        }
        return Choice.among(moves);
    }

    /** A number, or a list in which each number of tasks is repeated in proportion to its probability. */
    private String tasks(Site fork, UserClass jobs, Tag entries) {
        Map<Integer, Double> given = new TreeMap<>();
        entries.parts()
                .forEach(entry ->
                        given.merge(entry.parts(2).get(0).whole(), Routings.share(entry.part(1)), Double::sum));
        Map<Integer, Double> shares = routings.normalized(fork, entries, jobs, given);
        int length = IntStream.rangeClosed(1, FINEST)
                .filter(size -> shares.values().stream()
                        .allMatch(share -> Math.abs(share * size - Math.rint(share * size)) < ROUNDING))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.unsupported(entries, "a number of tasks with probabilities finer than 1/" + FINEST));
        List<String> values = new ArrayList<>();
        shares.forEach((tasks, share) ->
                values.addAll(Collections.nCopies((int) Math.rint(share * length), tasks.toString())));
        return length == 1 ? values.get(0) : "empirical(values=[" + String.join(", ", values) + "])";
    }
}
