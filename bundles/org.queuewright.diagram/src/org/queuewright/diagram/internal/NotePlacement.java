package org.queuewright.diagram.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuewright.diagram.Box;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Lettering;
import org.queuewright.diagram.LinkShape;
import org.queuewright.diagram.NodeShape;
import org.queuewright.diagram.Note;
import org.queuewright.diagram.Overlay;
import org.queuewright.diagram.PlacedNote;
import org.queuewright.diagram.PlacedNote.Card;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;

/** Puts each card at the free place nearest above or below its node, and then each link's note beside the link. */
public final class NotePlacement {
    /** What a layout keeps free above a node that will have a card. */
    static final int ROOM = 44;

    private static final int GAP = 12;
    private static final int STEP = 8;
    private static final int FARTHEST = 128;
    private static final int FARTHEST_ASIDE = 96;
    private static final int BELOW = 44;
    private static final int CLEARANCE = 4;
    private static final int HANDLE = 16;
    private static final List<Shift> SHIFTS = shifts();

    private final Diagram diagram;
    private final Crowd solids = new Crowd();
    private final Crowd lines = new Crowd();
    private final Map<Element, PlacedNote> placed = new LinkedHashMap<>();

    private record Shift(int aside, int away, boolean below) {
        int cost() {
            return Math.abs(aside) + away + (below ? BELOW : 0);
        }
    }

    private NotePlacement(Diagram diagram) {
        this.diagram = diagram;
        diagram.nodes()
                .forEach(node -> List.of(node.symbolBox(), node.captionBox()).forEach(solids::add));
        for (LinkShape link : diagram.links()) {
            link.segments().forEach(lines::add);
            if (!link.label().isEmpty()) {
                solids.add(link.labelBox());
            }
        }
    }

    public static Map<Element, PlacedNote> place(Diagram diagram, Overlay overlay) {
        if (overlay == Overlay.NONE) {
            return Map.of();
        }
        NotePlacement placement = new NotePlacement(diagram);
        // What must stand out has the first choice.
        diagram.nodes().stream()
                .sorted(Comparator.comparing(
                        node -> overlay.mark(node.node()).note().heading().isEmpty()))
                .forEach(node ->
                        placement.placeCard(node, overlay.mark(node.node()).note()));
        if (!diagram.isLarge()) {
            Map<Link, List<Box>> segments = new HashMap<>();
            diagram.links().forEach(link -> segments.put(link.link(), link.segments()));
            diagram.links()
                    .forEach(link ->
                            placement.placeTag(link, overlay.mark(link.link()).note(), segments));
        }
        return placement.placed;
    }

    private void placeCard(NodeShape node, Note note) {
        if (note.isEmpty()) {
            return;
        }
        // A canvas starts at the origin, and what lies beyond that is out of sight until one scrolls.
        freeCards(node, note)
                .filter(card ->
                        card.box().top() >= Math.min(CLEARANCE, node.bounds().top())
                                && card.box().left()
                                        >= Math.min(CLEARANCE, node.bounds().left()))
                .findFirst()
                .or(() -> freeCards(node, note).findFirst())
                .ifPresent(card -> {
                    placed.put(node.node(), card);
                    solids.add(card.box());
                    solids.add(card.stem());
                });
    }

    private Stream<Card> freeCards(NodeShape node, Note note) {
        int width = note.width();
        Box bounds = node.bounds();
        Box near = Box.around(
                bounds.centre(),
                width + bounds.width() + 2 * (FARTHEST_ASIDE + GAP),
                bounds.height() + 2 * (FARTHEST + 2 * GAP + note.height()));
        List<Box> nearSolids = solids.touching(near);
        List<Box> nearLines = lines.touching(near);
        return SHIFTS.stream()
                .map(shift -> card(node, bounds, note, width, shift))
                .flatMap(Optional::stream)
                .filter(card -> nearSolids.stream().noneMatch(card.box().grown(CLEARANCE)::overlaps)
                        && nearLines.stream().noneMatch(card.box().grown(CLEARANCE + 1)::overlaps)
                        && nearSolids.stream().noneMatch(card.stem()::overlaps));
    }

    /** Empty if no upright line joins the card to its node. */
    private static Optional<Card> card(NodeShape node, Box bounds, Note note, int width, Shift shift) {
        int left = node.centre().x() + shift.aside() - width / 2;
        int top = shift.below()
                ? bounds.bottom() + STEP + shift.away()
                : bounds.top() - GAP - shift.away() - note.height();
        Box box = new Box(left, top, left + width, top + note.height());
        int x = Math.max(
                box.left() + STEP, Math.min(box.right() - STEP, node.centre().x()));
        if (Math.abs(x - node.centre().x()) > node.symbol().width() / 3) {
            return Optional.empty();
        }
        Box stem =
                shift.below() ? new Box(x, bounds.bottom() + 1, x, top) : new Box(x, box.bottom(), x, bounds.top() - 2);
        return Optional.of(new Card(note, box, stem));
    }

    private void placeTag(LinkShape link, String text, Map<Link, List<Box>> segments) {
        if (text.isEmpty()) {
            return;
        }
        int width = Lettering.DETAIL.width(text);
        List<Box> taken = Stream.of(
                        diagram.nodes().stream().flatMap(node -> Stream.of(node.symbolBox(), node.captionBox())),
                        diagram.links().stream()
                                .filter(other -> !other.label().isEmpty())
                                .map(LinkShape::labelBox),
                        placed.values().stream().map(PlacedNote::cover))
                .flatMap(boxes -> boxes)
                .toList();
        // An editor puts a frame around a selected node, and a handle on its way out.
        NodeShape from = diagram.shape(diagram.wiring().from(link.link()));
        Box handle = Box.around(
                new Point(from.bounds().right() + HANDLE, from.centre().y()), HANDLE, HANDLE);
        Stream.of(
                        Stream.concat(
                                        taken.stream(),
                                        Stream.of(handle, from.bounds().grown(CLEARANCE)))
                                .toList(),
                        taken)
                .map(avoided -> LabelPlacement.find(link, width, avoided, segments))
                .map(centre -> Box.around(centre, width, Lettering.DETAIL.lineHeight()))
                .filter(box -> taken.stream().noneMatch(box::overlaps)
                        && lines.touching(box).isEmpty())
                .findFirst()
                .ifPresent(box -> placed.put(link.link(), new PlacedNote.Tag(text, box)));
    }

    private static List<Shift> shifts() {
        List<Shift> all = new ArrayList<>();
        for (int away = 0; away <= FARTHEST; away += STEP) {
            for (int aside = -FARTHEST_ASIDE; aside <= FARTHEST_ASIDE; aside += STEP) {
                all.add(new Shift(aside, away, false));
                all.add(new Shift(aside, away, true));
            }
        }
        all.sort(Comparator.comparingInt(Shift::cost));
        return List.copyOf(all);
    }
}
