package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.model.qnet.QnetFactory;
import org.queuewright.model.qnet.Source;
import org.queuewright.model.qnet.Station;

class SavingTest {
    private static final QnetFactory FACTORY = QnetFactory.eINSTANCE;

    private Network network;

    @BeforeEach
    void open() throws IOException {
        network = Models.open(Models.EVERYTHING).network();
    }

    private void assertChange(String before, String after) {
        assertTrue(Models.EVERYTHING.contains(before));
        assertEquals(Models.EVERYTHING.replace(before, after), QnetResource.text(network));
    }

    @Test
    void aChangedValueKeepsItsQuotesAndSpaces() {
        Elements.children(network, Parameter.class).get(1).setValue("\"a\" < b\n");
        assertChange("value = \"N / 4\"", "value = \"&quot;a&quot; &lt; b&#10;\"");
    }

    @Test
    void attributesAreAddedAtTheEndAndRemovedInPlace() {
        Link link = Elements.children(network, Link.class).get(0);
        link.setBendpoints(null);
        link.setProbability("1");
        assertChange(" bendpoints=\"1,2 3,4\"/>", " probability=\"1\"/>");
    }

    @Test
    void aNewElementFollowsItsKind() {
        Parameter parameter = FACTORY.createParameter();
        parameter.setValue("1");
        parameter.setName("p");
        Elements.add(network, parameter);
        assertChange("name=\"rate\" />\n", "name=\"rate\" />\n  <parameter name=\"p\" value=\"1\"/>\n");
    }

    @Test
    void aOneLineElementStaysOnOneLine() {
        Elements.add(Elements.children(network, Station.class).get(1), FACTORY.createQueue());
        assertChange("<station name=\"Rest\">", "<station name=\"Rest\"><queue/>");
    }

    @Test
    void aCommentOnItsOwnLineOutlivesTheElementBelow() {
        Source door = Elements.children(network, Source.class).get(0);
        network.getElements().remove(door);
        assertChange(
                Models.EVERYTHING
                                .lines()
                                .filter(line -> line.contains("<source"))
                                .findFirst()
                                .orElseThrow() + "\n",
                "");
    }

    @Test
    void aRemarkGoesWithItsLine() {
        network.getElements().remove(0);
        assertChange("  <parameter name=\"N\" value=\"2\"/> <!-- counters -->\n", "");
    }

    @Test
    void newLinesImitateTheFile() throws IOException {
        Network tabbed = Models.open("<network name='n'>\r\n\t<station name='A' />\r\n</network>")
                .network();
        Elements.add(tabbed.getElements().get(0), FACTORY.createServer());
        Station station = FACTORY.createStation();
        station.setName("B");
        Elements.add(station, FACTORY.createQueue());
        Elements.add(tabbed, station);
        assertEquals(
                "<network name='n'>\r\n\t<station name='A'>\r\n\t\t<server/>\r\n\t</station>"
                        + "\r\n\t<station name='B'>\r\n\t\t<queue/>\r\n\t</station>\r\n</network>",
                QnetResource.text(tabbed));
    }

    @Test
    void anUnfinishedDrawingIsSavedAndOpenedAgain(@TempDir Path folder) throws IOException {
        Network fresh = FACTORY.createNetwork();
        Link link = FACTORY.createLink();
        link.setFrom("Gone");
        link.setBendpoints(Drawing.text(List.of(new Point(1, -2), new Point(3, 4))));
        Elements.add(fresh, link);
        Station station = FACTORY.createStation();
        station.setY("6");
        station.setX("5");
        station.setCopies("2 *");
        Elements.add(fresh, station);
        Path file = folder.resolve("a b #1 100%.qnet");
        QnetResource resource = new QnetResource(file);
        resource.getContents().add(fresh);
        resource.save(null);

        assertEquals("""
                <?xml version="1.0" encoding="UTF-8"?>
                <network xmlns="urn:queuewright:model:1">
                  <station copies="2 *" x="5" y="6"/>
                  <link from="Gone" bendpoints="1,-2 3,4"/>
                </network>
                """, Files.readString(file));
        QnetResource reopened = new QnetResource(file);
        reopened.load(null);
        assertEquals(Optional.of(new Point(5, 6)), Drawing.position((Station)
                reopened.network().getElements().get(0)));
        assertEquals(List.of(new Point(1, -2), new Point(3, 4)), Drawing.bendpoints((Link)
                reopened.network().getElements().get(1)));
        assertFalse(ModelFile.check(file).isEmpty());
    }

    @Test
    void unknownContentSurvivesAnEdit() throws IOException {
        String text = "<network>\n <sink name='A' colour='red'/>\n <note>a <b/> &amp; c</note>\n</network>";
        Network odd = Models.open(text).network();
        odd.setName("n");
        assertEquals(text.replace("<network>", "<network name=\"n\">"), QnetResource.text(odd));
    }

    @Test
    void aFileThatDoesNotParseGivesItsPlaceAndCannotBeOverwritten(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("broken.qnet"), "<network>\n<sink>\n</network>");
        QnetResource resource = new QnetResource(file);
        IOException failure = assertThrows(IOException.class, () -> resource.load(null));
        assertEquals(
                3,
                ((InvalidModelException) failure.getCause()).problems().get(0).line());
        assertThrows(IOException.class, () -> resource.save(null));
        assertEquals("<network>\n<sink>\n</network>", Files.readString(file));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsLinksAndPermissionsAndLeavesNoDraft(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("real.qnet"), "<network/>");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        QnetResource resource = new QnetResource(Files.createSymbolicLink(folder.resolve("link.qnet"), file));
        resource.load(null);
        resource.network().setName("n");
        resource.save(null);
        assertEquals("<network name=\"n\"/>", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }
}
