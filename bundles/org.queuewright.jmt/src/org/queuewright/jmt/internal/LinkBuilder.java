package org.queuewright.jmt.internal;

import static org.queuewright.jmt.internal.Context.MAKE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.queuewright.jmt.internal.Choice.Move;
import org.queuewright.model.Elements;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.qnet.Fork;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Route;
import org.queuewright.model.qnet.RoutingNode;

/** Makes the links and sets the routing. What all classes do alike is said once. */
final class LinkBuilder {
    private final Context context;
    private final Function<Site, String> entries;
    private final Map<Link, Site> unresolved = new LinkedHashMap<>();

    /** The function names the node at which jobs enter a site, once all nodes are made. */
    LinkBuilder(Context context, Function<Site, String> entries) {
        this.context = context;
        this.entries = entries;
    }

    void connect(Node from, Site site, Node to) {
        link(from, site, Move.to(null), null).setTo(to.getName());
    }

    void leave(Node from, Site site, Map<UserClass, Choice> choices) {
        Set<Site> unused = new LinkedHashSet<>(site.targets());
        links(from, site, choices).forEach((link, move) -> {
            unresolved.put(link, move.target());
            unused.remove(move.target());
        });
        // A connection that no job takes stays in the picture, where the routing allows that.
        if (choices.values().stream().allMatch(choice -> choice.rule() == null)) {
            unused.forEach(target -> unresolved.put(
                    link(from, site, new Move(target, null, choices.isEmpty() ? null : 0.0, null, null), null),
                    target));
        }
        if (from instanceof RoutingNode node) {
            setRules(node, choices);
        }
    }

    /** As {@link #leave}, but every link leads to one node of the same site. */
    void leaveFor(Node from, Site site, Map<UserClass, Choice> choices, Node to) {
        links(from, site, choices).keySet().forEach(link -> link.setTo(to.getName()));
    }

    void finish() {
        unresolved.forEach((link, target) -> link.setTo(target == null ? null : entries.apply(target)));
    }

    private Map<Link, Move> links(Node from, Site site, Map<UserClass, Choice> choices) {
        Map<Move, List<UserClass>> takers = new LinkedHashMap<>();
        choices.forEach((jobs, choice) -> {
            List<Move> moves = from instanceof Fork ? choice.moves() : merged(choice.moves());
            moves.forEach(move ->
                    takers.computeIfAbsent(move, absent -> new ArrayList<>()).add(jobs));
        });
        Map<Link, Move> made = new LinkedHashMap<>();
        takers.forEach((move, classes) -> {
            if (classes.equals(List.copyOf(choices.keySet()))) {
                made.put(link(from, site, move, null), move);
            } else {
                classes.forEach(jobs -> made.put(link(from, site, move, jobs), move));
            }
        });
        return made;
    }

    /** One move for each target and class, and no probability on the only one. */
    private static List<Move> merged(List<Move> moves) {
        if (moves.stream().anyMatch(move -> move.probability() == null)) {
            return moves;
        }
        Map<Move, Double> shares = new LinkedHashMap<>();
        moves.forEach(move -> shares.merge(
                new Move(move.target(), move.becomes(), null, null, null), move.probability(), Double::sum));
        return shares.entrySet().stream()
                .map(entry -> shares.size() == 1
                        ? entry.getKey()
                        : new Move(entry.getKey().target(), entry.getKey().becomes(), entry.getValue(), null, null))
                .toList();
    }

    private Link link(Node from, Site site, Move move, UserClass only) {
        Link link = MAKE.createLink();
        link.setFrom(from.getName());
        link.setJobClass(only == null ? null : only.name());
        link.setBecomes(move.becomes() == null ? null : move.becomes().name());
        link.setProbability(move.probability() == null ? null : Numbers.show(move.probability()));
        link.setWeight(move.weight());
        link.setTasks(move.tasks());
        return context.add(site.tag(), link);
    }

    /** In JMT ties fall at random, and each class has its own turn in a round robin. */
    private static void setRules(RoutingNode node, Map<UserClass, Choice> choices) {
        boolean shared = choices.size() == 1
                || choices.values().stream().allMatch(Choice::compares)
                        && choices.values().stream()
                                        .map(choice -> choice.rule() + choice.sampled())
                                        .distinct()
                                        .count()
                                == 1;
        choices.forEach((jobs, choice) -> {
            String ties = choice.compares() ? "random" : null;
            if (shared) {
                node.setRouting(choice.rule());
                node.setTies(ties);
                node.setChoices(choice.sampled());
            } else if (choice.rule() != null) {
                Route route = MAKE.createRoute();
                route.setJobClass(jobs.name());
                route.setRouting(choice.rule());
                route.setTies(ties);
                route.setChoices(choice.sampled());
                Elements.childList(node).add(route);
            }
        });
    }
}
