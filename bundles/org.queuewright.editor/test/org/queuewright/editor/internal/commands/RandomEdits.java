package org.queuewright.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.queuewright.model.Drawing;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Station;

/** Makes edits of every kind, sensible or not. */
final class RandomEdits {
    private static final int KINDS = 13;
    private static final List<String> TEXTS = List.of(
            "3", "Line", "Door", "N", "mean", "Gold", "a <b> & \"c\" 'd'", "Łódź 東京", "exp(mean=N)", "two\nlines", " ");

    private final Network network;
    private final Random random;

    RandomEdits(Network network, Random random) {
        this.network = network;
        this.random = random;
    }

    /** Null when the model has nothing for the kind of edit that was drawn. */
    Command next() {
        Optional<? extends Command> edit =
                switch (random.nextInt(KINDS)) {
                    case 0 ->
                        any(Element.class)
                                .map(element ->
                                        Edits.set(element, pick(Elements.attributes(element.eClass())), text()));
                    case 1 ->
                        any(Station.class)
                                .map(station ->
                                        Edits.setQueue(station, pick(Elements.attributes(Literals.QUEUE)), text()));
                    case 2 -> any(NamedElement.class).map(element -> Edits.rename(element, text()));
                    case 3 ->
                        any(Element.class)
                                .filter(parent -> Elements.containment(parent.eClass()) != null)
                                .map(this::addChild);
                    case 4 ->
                        child().map(child ->
                                Edits.reorder(child, pick(Elements.childList((Element) child.eContainer()))));
                    case 5 -> child().map(child -> Edits.delete(List.of(child)).chain(Edits.delete(some(Node.class))));
                    case 6 -> Optional.of(Edits.addNode(network, pick(kinds(Literals.NODE)), point()));
                    case 7 ->
                        any(Node.class).map(from -> Edits.addLinkedNode(from, pick(kinds(Literals.NODE)), point()));
                    case 8 -> any(Node.class).map(from -> Edits.addLink(from, pick(all(Node.class))));
                    case 9 ->
                        any(Link.class)
                                .flatMap(link -> any(Node.class)
                                        .map(from -> Edits.reconnect(link, from, pick(all(Node.class)))));
                    case 10 -> any(Node.class).map(node -> Edits.move(node, point()));
                    case 11 ->
                        any(Link.class)
                                .map(link -> Edits.bend(
                                        link,
                                        Stream.generate(this::point)
                                                .limit(random.nextInt(3))
                                                .toList()));
                    default ->
                        Optional.of(Edits.paste(
                                network,
                                random.nextBoolean()
                                        ? pick(List.of(Samples.SHOP, Samples.POOL))
                                        : Edits.copy(some(Node.class)),
                                20,
                                20));
                };
        return edit.orElse(null);
    }

    private Edit addChild(Element parent) {
        return Edits.add(
                parent, pick(kinds(Elements.containment(parent.eClass()).getEReferenceType())));
    }

    private static List<EClass> kinds(EClass family) {
        return Elements.kinds().stream().filter(family::isSuperTypeOf).toList();
    }

    private Optional<Element> child() {
        return any(Element.class).filter(element -> element != network);
    }

    private <T> List<T> all(Class<T> type) {
        List<EObject> elements = new ArrayList<>(List.of(network));
        network.eAllContents().forEachRemaining(elements::add);
        return elements.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private <T> Optional<T> any(Class<T> type) {
        return Optional.of(all(type)).filter(list -> !list.isEmpty()).map(this::pick);
    }

    private <T> List<T> some(Class<T> type) {
        return all(type).stream().filter(element -> random.nextInt(4) == 0).toList();
    }

    private <T> T pick(List<T> list) {
        return list.get(random.nextInt(list.size()));
    }

    private String text() {
        return random.nextInt(4) == 0 ? null : pick(TEXTS);
    }

    private Drawing.Point point() {
        return new Drawing.Point(random.nextInt(-50, 900), random.nextInt(-50, 500));
    }
}
