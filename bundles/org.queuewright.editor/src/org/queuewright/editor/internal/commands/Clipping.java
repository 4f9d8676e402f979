package org.queuewright.editor.internal.commands;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.queuewright.diagram.Wiring;
import org.queuewright.model.Drawing;
import org.queuewright.model.Elements;
import org.queuewright.model.QnetResource;
import org.queuewright.model.References;
import org.queuewright.model.References.Reference;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.NetworkElement;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.QnetFactory;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Nodes on their way through the clipboard. The text is a model file, so any editor can take it or give it. */
final class Clipping {
    private Clipping() {}

    static String copy(Collection<? extends EObject> selection, Function<Node, Optional<Drawing.Point>> positions) {
        Set<Element> chosen = selection.stream()
                .filter(element -> element instanceof Node && element.eContainer() != null)
                .map(Element.class::cast)
                .collect(Collectors.toCollection(HashSet::new));
        Network clipping = QnetFactory.eINSTANCE.createNetwork();
        if (!chosen.isEmpty()) {
            Network network = (Network) chosen.iterator().next().eContainer();
            References references = new References(network);
            Wiring wiring = new Wiring(network);
            chosen.addAll(wiring.links().stream()
                    .filter(link -> chosen.contains(wiring.from(link)) && chosen.contains(wiring.to(link)))
                    .toList());
            addNeeded(chosen, references, needed -> true);
            for (NetworkElement element : network.getElements()) {
                if (chosen.contains(element)) {
                    NetworkElement copy = EcoreUtil.copy(element);
                    if (element instanceof Node node) {
                        positions.apply(node).ifPresent(point -> new Changes().place((Node) copy, point));
                    }
                    clipping.getElements().add(copy);
                }
            }
        }
        return QnetResource.text(clipping);
    }

    /** Empty unless the text is a model with a node. */
    static Optional<Network> read(String text) {
        if (text == null) {
            return Optional.empty();
        }
        QnetResource resource = new QnetResource(URI.createURI("clipboard.qnet"));
        try {
            resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
        } catch (IOException e) {
            return Optional.empty();
        }
        return Optional.of(resource.network())
                .filter(network -> !Elements.children(network, Node.class).isEmpty());
    }

    static void paste(Changes changes, Network network, Network original, int right, int down) {
        Network clipping = EcoreUtil.copy(original);
        References present = new References(network);
        References clipped = new References(clipping);
        Set<Element> chosen = new HashSet<>(Elements.children(clipping, Node.class));
        chosen.addAll(Elements.children(clipping, Link.class));
        addNeeded(
                chosen,
                clipped,
                needed -> present.find(needed.eClass(), needed.getName()).isEmpty());

        Map<NamedElement, String> names = new HashMap<>();
        Set<String> given = new HashSet<>();
        for (Node node : Elements.children(clipping, Node.class)) {
            String wish = References.normal(node.getName());
            String name = Naming.fresh(
                    wish.isEmpty() ? node.eClass().getName() : wish,
                    other -> given.contains(other)
                            || present.find(Literals.NODE, other).isPresent()
                            || !other.equals(wish)
                                    && clipped.find(Literals.NODE, other).isPresent());
            given.add(name);
            names.put(node, name);
        }
        // The clipping is not part of the model yet, so what is done to it needs no undoing.
        Changes preparation = new Changes();
        preparation.rewrite(clipped.within(clipping), names);
        names.forEach(NamedElement::setName);
        UnaryOperator<Drawing.Point> shift = point -> point.moved(right, down);
        for (NetworkElement element : List.copyOf(clipping.getElements())) {
            if (element instanceof Node node) {
                Drawing.position(node).map(shift).ifPresent(point -> preparation.place(node, point));
            } else if (element instanceof Link link) {
                link.setBendpoints(Drawing.text(
                        Drawing.bendpoints(link).stream().map(shift).toList()));
            }
            if (chosen.contains(element)) {
                changes.add(network, element);
            }
        }
    }

    /** Adds the classes and parameters that the chosen elements use, and those that these use in turn. */
    private static void addNeeded(Set<Element> chosen, References references, Predicate<NamedElement> wanted) {
        Deque<Element> pending = new ArrayDeque<>(chosen);
        while (!pending.isEmpty()) {
            for (Reference reference : references.within(pending.pop())) {
                NamedElement target = reference.target();
                if (!(target instanceof Node) && wanted.test(target) && chosen.add(target)) {
                    pending.push(target);
                }
            }
        }
    }
}
