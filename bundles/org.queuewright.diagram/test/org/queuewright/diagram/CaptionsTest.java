package org.queuewright.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuewright.model.ModelFile;

class CaptionsTest {
    private static final String PLAIN = "><server service='exp(mean=1)'/>";

    private static Diagram diagram(String desk, String more) {
        return Diagram.of(
                ModelFile.parse("""
                <network>
                  <source name="In" interarrival="exp(rate=1)" x="0" y="0"/>
                  <station name="Desk" x="200" y="0" %s</station>
                  <sink name="Out" x="800" y="0"/>
                  <link from="In" to="Desk"/>
                  <link from="Desk" to="Out"/>%s
                </network>""".formatted(desk, more), Path.of("test.qnet")).network());
    }

    private static List<String> captions(String desk, String more) {
        return List.copyOf(diagram(desk, more).nodes()).get(1).details();
    }

    @Test
    void kendallShowsWhatDependsOnLoadAndOnTime() {
        assertEquals(
                List.of("M(n)/M(n)/1", "mean 1", "speeds 1, 2", "balking from 3 present"),
                captions("speeds='1, 1 + 1'><server service='exp(mean=1)'/><balk from='5'/><balk from='3'/>", ""));
        assertEquals(
                List.of("M/M/c(t)/(c+4)", "mean 1", "shifts of 3, 0"),
                captions("><queue capacity='4'/><server shifts='3, 0' shiftLengths='8' service='exp(mean=1)'/>", ""));
    }

    @Test
    void arrivalsThatARegionLetsInAreNotPoisson() {
        assertEquals(
                "•/M/1",
                captions(PLAIN, "<region name='R' capacity='2'><member node='Desk'/></region>")
                        .get(0));
    }

    @Test
    void anOutlineTakesInNoOtherNode() {
        String more = """
                <router name="Between" x="400" y="%d"/>
                <router name="Far" x="600" y="0"/>
                <region name="Pool" capacity="2"><member node="Desk"/><member node="Far"/></region>""";
        RegionShape whole = diagram(PLAIN, more.formatted(300)).regions().get(0);
        assertEquals("Pool: at most 2", whole.label());
        assertEquals(
                List.of(true),
                whole.outlines().stream()
                        .map(box -> box.contains(200, 0) && box.contains(600, 0))
                        .toList());
        assertEquals(
                List.of(false, false),
                diagram(PLAIN, more.formatted(0)).regions().get(0).outlines().stream()
                        .map(box -> box.contains(400, 0))
                        .toList());
    }
}
