package org.queuewright.editor.internal.commands;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.queuewright.diagram.Wiring;
import org.queuewright.model.Drawing;
import org.queuewright.model.Elements;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.QnetFactory;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Queue;
import org.queuewright.model.qnet.Station;

/** Every way to change a model. Nothing changes until the {@link Edit} is executed, as a rule by a command stack. */
public final class Edits {
    /** An element says nothing once what it names here is gone. */
    private static final Set<EAttribute> MEANINGLESS_ALONE = Set.of(
            Literals.MEMBER__NODE,
            Literals.LIMIT__JOB_CLASS,
            Literals.ROUTE__JOB_CLASS,
            Literals.CLASS_QUEUE__JOB_CLASS,
            Literals.BALK__JOB_CLASS,
            Literals.INITIAL__JOB_CLASS,
            Literals.SERVICE__JOB_CLASS);

    private Edits() {}

    /** Null removes the attribute. Setting a name is {@link #rename}. */
    public static Edit set(Element element, EAttribute feature, String value) {
        return feature == Literals.NAMED_ELEMENT__NAME
                ? rename((NamedElement) element, value)
                : new Edit("Change " + Elements.name(feature), changes -> changes.set(element, feature, value));
    }

    /** Sets an attribute of a station's queue, whose element comes with its first attribute and goes with its last. */
    public static Edit setQueue(Station station, EAttribute feature, String value) {
        return new Edit("Change " + Elements.name(feature), changes -> {
            if (Elements.children(station, Queue.class).isEmpty()) {
                changes.add(station, QnetFactory.eINSTANCE.createQueue());
            }
            Queue queue = Elements.children(station, Queue.class).get(0);
            changes.set(queue, feature, value);
            if (Elements.attributes(Literals.QUEUE).stream().noneMatch(queue::eIsSet)) {
                changes.remove(queue);
            }
        });
    }

    /** Links, starts, sweeps, expectations and expressions follow the new name. */
    public static Edit rename(NamedElement element, String name) {
        return new Edit("Rename", changes -> Naming.rename(changes, element, name)).unless(nameRefusal(element, name));
    }

    /** Why the element cannot have this name. */
    public static Optional<String> nameRefusal(NamedElement element, String name) {
        return Naming.refusal(element, name);
    }

    /** Adds a new child of a kind, with a fresh name and valid values, after the others of its kind. */
    public static Edit add(Element parent, EClass kind) {
        return new Edit("Add " + Elements.tag(kind), changes -> changes.add(parent, NewElements.create(parent, kind)));
    }

    /** Moves a child to where a sibling is now. */
    public static Edit reorder(Element child, Element sibling) {
        return new Edit("Reorder", changes -> changes.reorder(child, sibling));
    }

    /**
     * Deletes elements of any kind, the links of the nodes among them and their membership of regions, and the rules that
     * hold only for a class among them. Other references stay for validation to point at, so that no expectation vanishes
     * unseen.
     */
    public static Edit delete(Collection<? extends Element> elements) {
        Set<Element> doomed = new LinkedHashSet<>(elements);
        return new Edit("Delete", changes -> {
            doomed.stream()
                    .filter(element -> element instanceof Node && element.eContainer() != null)
                    .findFirst()
                    .ifPresent(
                            node -> linksOf((Network) node.eContainer(), doomed).forEach(changes::remove));
            doomed.stream()
                    .filter(element -> element instanceof NamedElement && element.eContainer() != null)
                    .findFirst()
                    .ifPresent(named ->
                            dependents((Network) named.eContainer(), doomed).forEach(changes::remove));
            doomed.forEach(changes::remove);
        });
    }

    public static Edit addNode(Network network, EClass kind, Drawing.Point place) {
        return new Edit("Add node", changes -> addNode(changes, network, kind, place));
    }

    /** Adds a node and a link to it; {@link Edit#created} gives them in this order. */
    public static Edit addLinkedNode(Node from, EClass kind, Drawing.Point place) {
        Network network = (Network) from.eContainer();
        return new Edit(
                        "Add node",
                        changes -> changes.add(network, NewElements.link(from, addNode(changes, network, kind, place))))
                .unless(startRefusal(from))
                .unless(
                        LinkRules.TARGETS.contains(kind)
                                ? Optional.empty()
                                : Optional.of("A link cannot lead into a source"));
    }

    public static Edit addLink(Node from, Node to) {
        return new Edit("Add link", changes -> changes.add((Network) from.eContainer(), NewElements.link(from, to)))
                .unless(linkRefusal(from, to));
    }

    /** Gives a link these ends, and drops its bend points if an end changes. */
    public static Edit reconnect(Link link, Node from, Node to) {
        return new Edit("Reconnect link", changes -> {
                    setEnd(changes, link, Literals.LINK__FROM, from);
                    setEnd(changes, link, Literals.LINK__TO, to);
                })
                .unless(LinkRules.between(from, to, link));
    }

    /** Why no link can start here. */
    public static Optional<String> startRefusal(Node from) {
        return LinkRules.start(from);
    }

    /** Why a new link cannot join these nodes. */
    public static Optional<String> linkRefusal(Node from, Node to) {
        return LinkRules.between(from, to, null);
    }

    /** The kinds of new node that a link from this one may lead to. */
    public static List<EClass> targetKinds(Node from) {
        return startRefusal(from).isPresent() ? List.of() : LinkRules.TARGETS;
    }

    public static Edit move(Node node, Drawing.Point place) {
        return arrange("Move", Map.of(node, place), Map.of());
    }

    /** An empty list makes the link straight. */
    public static Edit bend(Link link, List<Drawing.Point> bendpoints) {
        return arrange("Bend link", Map.of(), Map.of(link, bendpoints));
    }

    /** Places many nodes and bends many links in one step. */
    public static Edit arrange(
            String label, Map<Node, Drawing.Point> places, Map<Link, List<Drawing.Point>> bendpoints) {
        return new Edit(label, changes -> {
            places.forEach(changes::place);
            bendpoints.forEach((link, points) -> changes.set(link, Literals.LINK__BENDPOINTS, Drawing.text(points)));
        });
    }

    /** The selected nodes as text, with the links among them and the classes and parameters that they use. */
    public static String copy(Collection<? extends EObject> selection) {
        return copy(selection, Drawing::position);
    }

    /** As {@link #copy(Collection)}, for a drawing that shows nodes at places that the file does not hold. */
    public static String copy(
            Collection<? extends EObject> selection, Function<Node, Optional<Drawing.Point>> positions) {
        return Clipping.copy(selection, positions);
    }

    /**
     * Adds the nodes and links of a copied text, shifted, and renamed where their names are taken. A class or parameter
     * that they use is added unless the network has one of that name. Any other text, or null, is refused.
     */
    public static Edit paste(Network network, String text, int right, int down) {
        Optional<Network> clipping = Clipping.read(text);
        return new Edit("Paste", changes -> Clipping.paste(changes, network, clipping.orElseThrow(), right, down))
                .unless(clipping.isPresent() ? Optional.empty() : Optional.of("The clipboard holds no nodes"));
    }

    /** Where the nodes of a copied text were. */
    public static List<Drawing.Point> copiedPlaces(String text) {
        return Clipping.read(text).stream()
                .flatMap(clipping -> Elements.children(clipping, Node.class).stream())
                .flatMap(node -> Drawing.position(node).stream())
                .toList();
    }

    private static Node addNode(Changes changes, Network network, EClass kind, Drawing.Point place) {
        Node node = (Node) NewElements.create(network, kind);
        changes.place(node, place);
        changes.add(network, node);
        return node;
    }

    private static void setEnd(Changes changes, Link link, EAttribute end, Node node) {

        if (new Wiring((Network) link.eContainer()).find((String) link.eGet(end)) != node) {
            changes.set(link, end, node.getName());
            changes.set(link, Literals.LINK__BENDPOINTS, null);
        }
    }

    private static List<Element> dependents(Network network, Set<Element> doomed) {
        return new References(network)
                .within(network).stream()
                        .filter(reference ->
                                doomed.contains(reference.target()) && MEANINGLESS_ALONE.contains(reference.feature()))
                        .map(References.Reference::element)
                        .toList();
    }

    private static List<Link> linksOf(Network network, Set<Element> nodes) {
        Wiring wiring = new Wiring(network);
        return Elements.children(network, Link.class).stream()
                .filter(link ->
                        Stream.of(link.getFrom(), link.getTo()).anyMatch(end -> nodes.contains(wiring.find(end))))
                .toList();
    }
}
