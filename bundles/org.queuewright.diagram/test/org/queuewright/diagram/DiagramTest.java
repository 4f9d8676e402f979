package org.queuewright.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.model.Drawing;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.Elements;
import org.queuewright.model.ModelFile;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.SqnNode;
import org.queuewright.model.qnet.Station;
import org.w3c.dom.Document;

class DiagramTest {
    private static final Overlay FIGURES = new Overlay() {
        @Override
        public NodeMark mark(Node node) {
            List<String> lines = List.of("73.7% busy", "wait 0.0123 min", "queue 0.364", "1.82% lost");
            return node instanceof Station || node instanceof SqnNode
                    ? new NodeMark(0.7, new Note(Note.Tone.PLAIN, "", lines, 0.7, 0, ""), 0, 0, 0)
                    : NodeMark.NONE;
        }

        @Override
        public LinkMark mark(Link link) {
            return new LinkMark(1, "29.5/min", false, 0);
        }
    };

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
            return files.filter(file -> file.toString().endsWith(".qnet"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void nothingOverlapsInAnExample(Path file) {
        Network network = ModelFile.load(file).network();
        checkClear(Diagram.of(network), Overlay.NONE);
        checkClear(Diagram.of(unplaced(network)), FIGURES);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyNodeOfAnExampleHasRoomForItsCard(Path file) {
        Diagram diagram = Diagram.of(ModelFile.load(file).network());
        Map<Element, PlacedNote> notes = Notes.of(diagram, FIGURES).placed();
        assertEquals(
                List.of(),
                diagram.wiring().nodes().stream()
                        .filter(node -> !FIGURES.mark(node).note().isEmpty() && !notes.containsKey(node))
                        .map(Node::getName)
                        .toList());
        checkClear(diagram, FIGURES);
    }

    @Test
    void aLayoutLeavesRoomForTheFlowOfALinkWithoutALabel() {
        Diagram diagram = Diagram.of(
                ModelFile.load(Path.of("../../examples/assembly-line.qnet")).network());
        assertTrue(Notes.of(diagram, FIGURES)
                .placed()
                .keySet()
                .containsAll(diagram.wiring().links()));
    }

    @Test
    void notesCoverNothingInACrowd() throws IOException {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < 12; i++) {
            body.append(
                    "<station name='Q" + i + "' x='" + (60 + 130 * (i % 4)) + "' y='" + (30 + 110 * (i / 4)) + "'/>");
            body.append(i % 4 == 3 ? "" : "<link from='Q" + i + "' to='Q" + (i + 1) + "'/>");
        }
        Diagram diagram = Diagram.of(network(body.toString()));
        assertNotEquals(Map.of(), Notes.of(diagram, FIGURES).placed());
        checkClear(diagram, FIGURES);
    }

    @Test
    void aLargeNetworkHasNoLinkThroughANode() throws IOException {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < 160; i++) {
            body.append("<station name='Q" + i + "'><server service='exp(rate=1)'/></station>");
            body.append("<link from='Q" + i + "' to='Q" + (i + 1) % 160 + "'/><link from='Q" + i + "' to='Q"
                    + (7 * i + 3) % 160 + "'/>");
        }
        Diagram diagram = Diagram.of(network(body.toString()));
        checkApart(diagram.nodes().stream().map(NodeShape::bounds).toList());
        checkApart(diagram.links().stream().map(LinkShape::labelBox).toList());
        checkLinksAvoid(diagram, diagram.nodes().stream().map(NodeShape::bounds).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "exp(rate=30)|<queue capacity='3'/><server count='20' service='exp(rate=2)'/>|M/M/20/23",
                "const(value=1)|<server service='lognormal(mean=1, cv=2)'/>|D/G/1",
                "exp(rate=1)|<server count='inf' service='const(value=1)'/>|M/D/∞",
                "exp(rate=1)|<queue discipline='ps'/><server service='exp(mean=1)'/>|M/M/1 PS",
                "exp(rate=1)|<queue patience='exp(mean=1)'/><server count='2' service='exp(mean=1)'/>|M/M/2+M",
                "exp(|<server count='unknown'/>|?/?/?"
            })
    void aStationShowsItsKendallNotation(String arrivals, String inside, String notation) throws IOException {
        Diagram diagram = Diagram.of(network("<source name='A' interarrival='" + arrivals + "'/><station name='B'>"
                + inside + "</station><link from='A' to='B'/>"));
        assertEquals(
                notation, diagram.shape(diagram.wiring().find("B")).details().get(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 160})
    void aDraftLooksAsTheEditWill(int size) throws IOException {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < size; i++) {
            body.append("<sqnNode name='M" + i + "' x='" + 200 * i + "' y='" + 150 * (i % 3) + "'/>");
            body.append("<link from='M" + i + "' to='M" + (i + 1) % size + "'/><link from='M" + i + "' to='M"
                    + (i + 2) % size + "'/>");
        }
        Network network = network(body.toString());
        Diagram before = Diagram.of(network);
        Node moved = before.wiring().find("M1");
        Diagram draft = before.with(new Layout(Map.of(moved, new Point(200, -300)), Map.of()));
        moved.setY("-300");
        assertEquals(List.copyOf(Diagram.of(network).links()), List.copyOf(draft.links()));
    }

    @Test
    void aLinkWithoutAProbabilityShowsTheRest() throws IOException {
        Diagram diagram = Diagram.of(
                network(
                        "<router name='R'/><sink name='A'/><sink name='B'/><link from='R' to='A' probability='1/4'/><link from='R' to='B'/><link from='R' to='Nowhere'/>"));
        assertEquals(
                List.of("0.25", "0.75"),
                diagram.links().stream().map(LinkShape::label).toList());
        assertEquals(1, diagram.wiring().loose().size());
    }

    @Test
    void theSvgIsWellFormedWhateverTheNames() throws Exception {
        Network network = network("<sink name='&lt;b&gt; &amp; 出口'/>");
        String before = QnetResource.text(network);
        String svg = Svg.of(Diagram.of(network), Theme.LIGHT, Overlay.NONE);
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        assertEquals("<b> & 出口", document.getElementsByTagName("text").item(0).getTextContent());
        assertEquals(before, QnetResource.text(network), "drawing changes nothing");
    }

    @Test
    void aLayoutCanBeCancelled() throws IOException {
        Diagram diagram = Diagram.of(network("<router name='A'/><sink name='B'/><link from='A' to='B'/>"), Layout.NONE);
        assertThrows(CancellationException.class, () -> AutoLayout.of(diagram, share -> false));
    }

    @Test
    void draggingAStraightLinkMakesADetourAtRightAngles() {
        List<Point> straight = List.of(new Point(0, 0), new Point(100, 0));
        List<Point> detour = RouteEdits.moveSegment(straight, 0, new Point(50, 40));
        assertEquals("0,0 18,0 18,40 82,40 82,0 100,0", Drawing.text(detour));
        assertEquals(straight, RouteEdits.moveSegment(detour, 2, new Point(50, 0)));
        assertEquals(
                "0,0 30,0 30,60 82,60 82,0 100,0", Drawing.text(RouteEdits.moveCorner(detour, 2, new Point(30, 60))));
    }

    private static void checkClear(Diagram diagram, Overlay overlay) {
        List<Box> solids = new ArrayList<>();
        Notes.of(diagram, overlay).placed().values().forEach(note -> solids.add(note.box()));
        diagram.nodes().forEach(node -> solids.add(node.captionBox()));
        diagram.links().stream().filter(link -> !link.label().isEmpty()).forEach(link -> solids.add(link.labelBox()));
        checkLinksAvoid(diagram, solids);
        diagram.nodes().forEach(node -> solids.add(node.symbolBox()));
        checkApart(solids);
    }

    private static void checkApart(List<Box> boxes) {
        for (int i = 0; i < boxes.size(); i++) {
            assertEquals(
                    List.of(),
                    boxes.subList(0, i).stream().filter(boxes.get(i)::overlaps).toList());
        }
    }

    private static void checkLinksAvoid(Diagram diagram, List<Box> boxes) {
        for (LinkShape link : diagram.links()) {
            assertEquals(
                    List.of(),
                    boxes.stream()
                            .filter(box -> link.segments().stream().anyMatch(box::overlaps))
                            .toList(),
                    link::toString);
        }
    }

    private static Network unplaced(Network network) {
        Network copy = EcoreUtil.copy(network);
        Elements.children(copy, Node.class).forEach(node -> node.setX(null));
        return copy;
    }

    private static Network network(String body) throws IOException {
        QnetResource resource = new QnetResource(URI.createURI("test.qnet"));
        resource.load(
                new ByteArrayInputStream(("<network xmlns='urn:queuewright:model:1'>" + body + "</network>")
                        .getBytes(StandardCharsets.UTF_8)),
                null);
        return resource.network();
    }
}
