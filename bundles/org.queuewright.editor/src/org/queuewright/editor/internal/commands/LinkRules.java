package org.queuewright.editor.internal.commands;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.queuewright.model.Elements;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Fork;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Sink;
import org.queuewright.model.qnet.Source;
import org.queuewright.model.qnet.SqnNode;
import org.queuewright.model.qnet.Station;

/** Which links may be drawn. What depends on the whole network is left to validation, so a drawing may be unfinished. */
final class LinkRules {
    static final List<EClass> TARGETS =
            List.of(Literals.STATION, Literals.SQN_NODE, Literals.ROUTER, Literals.FORK, Literals.JOIN, Literals.SINK);

    private LinkRules() {}

    static Optional<String> start(Node from) {
        return from instanceof Sink ? Optional.of("A link cannot lead out of a sink") : unnamed(from);
    }

    /** The link is the one being reconnected, or null for a new one. */
    static Optional<String> between(Node from, Node to, Link link) {
        return start(from).or(() -> end(from, to)).or(() -> unnamed(to)).or(() -> repeated(from, to, link));
    }

    private static Optional<String> end(Node from, Node to) {
        if (to instanceof Source) {
            return Optional.of("A link cannot lead into a source");
        }
        return from == to && !(from instanceof Station || from instanceof SqnNode)
                ? Optional.of("Only a station or an SQN node can send jobs back to itself")
                : Optional.empty();
    }

    private static Optional<String> unnamed(Node node) {
        return References.normal(node.getName()).isEmpty()
                ? Optional.of("Give the node a name before you link it")
                : Optional.empty();
    }

    /** A second link means a second task out of a fork and a second bin at an SQN node; elsewhere it must differ. */
    private static Optional<String> repeated(Node from, Node to, Link link) {
        if (from instanceof Fork || to instanceof SqnNode || link != null && !plain(link)) {
            return Optional.empty();
        }
        String start = References.normal(from.getName());
        String end = References.normal(to.getName());
        return Elements.children((Element) from.eContainer(), Link.class).stream()
                .filter(other -> other != link && plain(other))
                .filter(other -> References.normal(other.getFrom()).equals(start)
                        && References.normal(other.getTo()).equals(end))
                .findFirst()
                .map(other -> start + " already leads to " + end + "; give that link a class or a probability first");
    }

    private static boolean plain(Link link) {
        return Stream.of(link.getJobClass(), link.getBecomes(), link.getOn(), link.getProbability())
                .allMatch(Objects::isNull);
    }
}
