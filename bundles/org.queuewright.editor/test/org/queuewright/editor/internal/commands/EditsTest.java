package org.queuewright.editor.internal.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.queuewright.model.Drawing;
import org.queuewright.model.Elements;
import org.queuewright.model.ModelFile;
import org.queuewright.model.Problem;
import org.queuewright.model.QnetResource;
import org.queuewright.model.References;
import org.queuewright.model.qnet.JobClass;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Station;

class EditsTest {
    private static final Drawing.Point PLACE = new Drawing.Point(300, 40);

    private final Network shop = Samples.network(Samples.SHOP);

    @Test
    void theSampleIsValid() {
        assertEquals(List.of(), errors(shop));
    }

    @Test
    void aMoveChangesOnlyTheNumbers() {
        Edits.move(node("Line"), PLACE).execute();
        assertShop("x='100' y='20'", "x='300' y='40'");
    }

    @Test
    void aNewLinkIsOneNewLine() {
        Edits.addLink(node("Door"), node("Out")).execute();
        assertShop("  <experiment", "  <link from=\"Door\" to=\"Out\"/>\n  <experiment");
    }

    @Test
    void theQueueComesAndGoesWithItsAttributes() {
        Station line = (Station) node("Line");
        Edits.setQueue(line, Literals.QUEUE__CAPACITY, "4").execute();
        assertShop("    <!-- No queue", "    <queue capacity=\"4\"/>\n    <!-- No queue");
        Edits.setQueue(line, Literals.QUEUE__CAPACITY, null).execute();
        assertShop();
    }

    @Test
    void linksStartsAndExpectationsFollowANode() {
        Edits.rename(node("Line"), " Till  $1 ").execute();
        assertShop("Line", "Till $1");
    }

    @Test
    void sourcesServicesLinksAndExpectationsFollowAClass() {
        Edits.rename(named(Literals.JOB_CLASS, "Gold"), "VIP").execute();
        assertShop("\"Gold\"", "\"VIP\"");
    }

    @Test
    void expressionsFollowAParameterButArgumentsAndLongerNamesDoNot() {
        Edits.rename(named(Literals.PARAMETER, "mean"), "T").execute();
        assertShop("name=\"mean\"", "name=\"T\"", "2*mean", "2*T", "=mean", "=T", "step mean", "step T");
    }

    @Test
    void sweepsAndBatchesFollowAParameter() {
        Edits.rename(named(Literals.PARAMETER, "mean load"), "rho").execute();
        Edits.rename(named(Literals.PARAMETER, "N"), "Crew").execute();
        assertShop("mean load", "rho", "\"N\"", "\"Crew\"");
    }

    @Test
    void namesThatWouldBreakReferencesAreRefused() {
        assertEquals(
                Optional.of("The name 'Door' is already taken"),
                Edits.rename(node("Out"), "Door ").refusal());
        assertFalse(Edits.rename(node("Out"), " ").canExecute());
        assertFalse(Edits.rename(named(Literals.PARAMETER, "N"), "a-b").canExecute());
        assertFalse(Edits.rename(named(Literals.PARAMETER, "N"), "inf").canExecute());
        assertTrue(Edits.rename(node("Out"), "Gold").canExecute());
    }

    @Test
    void illegalLinksAreRefused() {
        assertEquals(Optional.of("A link cannot lead out of a sink"), Edits.linkRefusal(node("Out"), node("Line")));
        assertEquals(Optional.of("A link cannot lead into a source"), Edits.linkRefusal(node("Line"), node("Door")));
        assertFalse(Edits.addLink(node("Door"), node("Line")).canExecute(), "the same link twice");
        assertTrue(Edits.addLink(node("Line"), node("Out")).canExecute(), "the other is for one class");
        assertEquals(List.of(), Edits.targetKinds(node("Out")));
        assertFalse(Edits.addLinkedNode(node("Line"), Literals.SOURCE, PLACE).canExecute());
    }

    @Test
    void aNodeTakesItsLinksWithIt() {
        Edits.delete(List.of(node("Out"))).execute();
        assertShop(
                "  <sink name=\"Out\"></sink>\n",
                "",
                "  <link from=\"Line\" to=\"Out\" class=\"Gold\" becomes=\"Gold\"/>\n",
                "");
    }

    @Test
    void newNodesMakeAValidModelAsTheyStand() {
        Network network = Samples.network("<network/>");
        Edit edit = Edits.addNode(network, Literals.SOURCE, PLACE);
        edit.execute();
        for (EClass kind :
                List.of(Literals.STATION, Literals.ROUTER, Literals.STATION, Literals.SQN_NODE, Literals.SINK)) {
            edit = Edits.addLinkedNode((Node) edit.created().get(0), kind, PLACE);
            edit.execute();
        }
        assertEquals(
                List.of("Source", "Station", "Router", "Station 2", "Machine", "Sink"), names(network, Node.class));
        assertEquals(List.of(), ModelFile.check(network, null));
    }

    @Test
    void aPasteBesideTheOriginalIsRenamedAndShifted() {
        Edits.paste(shop, Edits.copy(List.of(node("Door"), node("Line"))), 5, 100)
                .execute();
        assertEquals(List.of("Door", "Line", "Out", "Door 2", "Line 2"), names(shop, Node.class));
        assertEquals(List.of("mean", "mean load", "N"), names(shop, Parameter.class));
        assertEquals(Optional.of(new Drawing.Point(105, 120)), Drawing.position(node("Line 2")));
        assertEquals(
                List.of("Door 2>Line 2 null", "Line 2>Line 2 125,100 85,100"),
                Elements.children(shop, Link.class).stream()
                        .skip(3)
                        .map(link -> link.getFrom() + ">" + link.getTo().strip() + " " + link.getBendpoints())
                        .toList());
    }

    @Test
    void aPasteElsewhereBringsWhatItNeedsAndNoMore() {
        Network other = Samples.network("<network><parameter name='N' value='7'/></network>");
        Edits.paste(other, Edits.copy(List.of(node("Door"))), 0, 0).execute();
        assertEquals(List.of("N", "mean", "mean load"), names(other, Parameter.class));
        assertEquals("7", Elements.children(other, Parameter.class).get(0).getValue());
        assertEquals(List.of("Gold"), names(other, JobClass.class));
    }

    @Test
    void aPastedClosedClassStartsAtThePastedStation() {
        Network other = Samples.network("<network><sink name='Line'/></network>");
        Edits.paste(other, Edits.copy(shop.getElements()), 0, 0).execute();
        assertEquals(
                "Line 2[2]", Elements.children(other, JobClass.class).get(1).getStart());
        assertEquals(List.of(), errors(other));
    }

    @Test
    void otherTextCannotBePasted() {
        for (String text : Arrays.asList(null, "", "hello", "<html/>", "<network/>")) {
            assertFalse(Edits.paste(shop, text, 0, 0).canExecute(), text);
        }
    }

    /** The file is the sample with these replacements, given in pairs, and no other change. */
    private void assertShop(String... replacements) {
        String expected = Samples.SHOP;
        for (int i = 0; i < replacements.length; i += 2) {
            expected = expected.replace(replacements[i], replacements[i + 1]);
        }
        assertEquals(expected, QnetResource.text(shop));
    }

    private static List<Problem> errors(Network network) {
        return ModelFile.check(network, null).stream().filter(Problem::isError).toList();
    }

    private static List<String> names(Network network, Class<? extends NamedElement> kind) {
        return Elements.children(network, kind).stream()
                .map(NamedElement::getName)
                .toList();
    }

    private Node node(String name) {
        return (Node) named(Literals.NODE, name);
    }

    private NamedElement named(EClass kind, String name) {
        return new References(shop).find(kind, name).orElseThrow();
    }

    @Test
    void aLinkToOneCopyBelongsToItsStation() {
        Network copies = Samples.network("""
                <network xmlns="urn:queuewright:model:1">
                  <router name="A"/><router name="B"/><station name="Line" copies="2"/>
                  <link from="A" to="Line[2]"/>
                </network>""");
        List<Node> nodes = Elements.children(copies, Node.class);
        Link link = Elements.children(copies, Link.class).get(0);
        Edits.reconnect(link, nodes.get(1), nodes.get(2)).execute();
        assertEquals("B Line[2]", link.getFrom() + " " + link.getTo());
        assertTrue(Edits.copy(nodes).contains("Line[2]"));
        Edits.delete(List.of(nodes.get(2))).execute();
        assertEquals(List.of(), Elements.children(copies, Link.class));
    }
}
