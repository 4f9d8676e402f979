package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.experiment.Expectation;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.model.qnet.QnetPackage;

class BindingTest {
    private final ModelFile everything = ModelFile.parse(Models.EVERYTHING, Models.FILE);

    @Test
    void bindsEveryKindOfNode() {
        Scenario scenario = everything.bind(Map.of());
        assertEquals(List.of(), everything.check());
        assertEquals("Café & bar", scenario.name());
        assertEquals("min", scenario.timeUnit());
        assertEquals(
                List.of("Door", "Hall", "Line[1]", "Line[2]", "Rest", "Order", "Tray", "Till", "Out"),
                scenario.nodes().stream().map(Node::name).toList());
        assertEquals(
                List.of(
                        new JobClass("Guest", 2, Optional.empty()),
                        new JobClass("Owner", 1, Optional.empty()),
                        new JobClass("Waiter", 1, Optional.of(new JobClass.Population(3, 4)))),
                scenario.classes());
        Source door = (Source) scenario.nodes().get(0);
        assertEquals(
                List.of(2.0, 2.0),
                List.of(door.interarrival().mean(), door.batch().mean()));
        assertEquals(
                new Routing(Routing.Rule.SHORTEST_QUEUE, Routing.Ties.RANDOM),
                scenario.nodes().get(1).routing());
        Station line = (Station) scenario.nodes().get(3);
        assertEquals(
                new Queue(3, WhenFull.DROP, Discipline.PRIORITY, Preemption.RESUME, Optional.of(new Constant(5))),
                line.queue());
        // The Erlang default has a variance of 1/2, and the owners' Coxian one of 1.
        assertEquals(0.5, line.groups().get(0).service().get(0).orElseThrow().variance(), 1e-12);
        assertEquals(1, line.groups().get(0).service().get(1).orElseThrow().variance(), 1e-12);
        assertEquals(Node.UNLIMITED, ((Station) scenario.nodes().get(4)).servers());
        SqnNode till = (SqnNode) scenario.nodes().get(7);
        assertEquals(4, till.binCapacity());
        assertEquals(WhenFull.BLOCK, till.whenFull());
        assertEquals(
                new Link(3, 1, OptionalDouble.of(0.1), OptionalInt.of(0), OptionalInt.of(1), Link.Trigger.DONE),
                scenario.links().get(4));
    }

    @Test
    void bindsExperiments() {
        MeasureKey wait =
                MeasureKey.of("Line[2]", Measure.WAIT_AT_MOST).forClass("Guest").at(2);
        assertEquals(
                List.of(new Experiment(
                        "day",
                        "",
                        OptionalDouble.of(480),
                        OptionalDouble.of(60),
                        OptionalInt.of(5),
                        OptionalDouble.of(0.05),
                        OptionalDouble.of(0.1),
                        OptionalDouble.of(0.9),
                        OptionalDouble.of(0.03),
                        OptionalLong.of(7),
                        List.of(new MeasureRequest(Measure.WAIT_AT_MOST, 2)),
                        List.of(new Sweep("N", List.of(2.0, 3.0, 4.0))),
                        List.of(
                                new Expectation(wait, 0.5, 1),
                                new Expectation(MeasureKey.ofNetwork(Measure.THROUGHPUT), 1.5, 2.5)))),
                everything.experiments());
    }

    @Test
    void settingsFollowOverridesAndSeedsStayExact() {
        ModelFile model = Models.model("""
                <parameter name='T' value='10'/>
                <sqnNode name='M' service='exp(rate=1)'/>
                <experiment name='e' horizon='2 * T' seed='9007199254740993'/>
                """);
        assertEquals(20, model.experiments().get(0).horizon().getAsDouble());
        assertEquals(
                6,
                model.experiment(model.experiments().get(0).name(), Map.of("T", 3.0), true)
                        .horizon()
                        .getAsDouble());
        assertEquals(9007199254740993L, model.experiments().get(0).seed().getAsLong());
    }

    @Test
    void overrideReachesTheParametersThatUseIt() {
        assertEquals(List.of("N", "rate"), List.copyOf(everything.parameters().keySet()));
        Scenario scenario = everything.bind(Map.of("N", 8.0));
        assertEquals(Map.of("N", 8.0, "rate", 2.0), scenario.parameters());
        assertEquals(15, scenario.nodes().size());
        assertEquals(Map.of("N", 2.0, "rate", 0.5), everything.parameters());
    }

    @Test
    void badOverridesAreRefused() {
        assertEquals(
                "test.qnet: unknown parameter 'n'; did you mean 'N'?",
                assertThrows(InvalidModelException.class, () -> everything.bind(Map.of("n", 1.0)))
                        .getMessage());
        assertEquals(
                "test.qnet:13:37: interarrival: rate must be above 0, but is -1 (with rate = -1)",
                assertThrows(InvalidModelException.class, () -> everything.bind(Map.of("rate", -1.0)))
                        .getMessage());
    }

    @Test
    void copiesShareAGivenProbabilityAndOtherwiseCountAsLinks() {
        Scenario scenario = Models.scenario("""
                <source name='In' interarrival='exp(rate=1)'/>
                <station name='A' copies='2'><server service='exp(rate=1)'/></station>
                <station name='B' copies='0.1 * 30'><server service='exp(rate=1)'/></station>
                <sink name='Out'/>
                <link from='In' to='A' probability='0.2'/><link from='In' to='B'/><link from='In' to='Out'/>
                <link from='A' to='B'/><link from='B' to='Out'/>
                """);
        assertEquals(
                List.of(0.1, 0.1, 0.2, 0.2, 0.2, 0.2),
                new Topology(scenario)
                        .branches(0, 0, Link.Trigger.DONE).stream()
                                .map(Branch::probability)
                                .toList());
        assertEquals(
                List.of("1>3", "1>4", "1>5", "2>3", "2>4", "2>5"),
                scenario.links().subList(6, 12).stream()
                        .map(link -> link.from() + ">" + link.to())
                        .toList());
    }

    @Test
    void keywordsAndNamesAreTakenAsTyped() {
        Scenario scenario = Models.scenario("""
                <link from=' In ' to='Cafe\u0301  bar'/><link from='Café bar' to='Out' on=' Done'/>
                <source name='In' interarrival=' Exp( RATE = 1 )' routing='Round Robin' batch='2'/>
                <station name='Café bar'><queue discipline=' LCFS ' capacity='∞'/><server service='exp(rate=1)'/></station>
                <sink name='Out'/>
                """);
        assertEquals("test", scenario.name());
        assertEquals(Routing.Rule.ROUND_ROBIN, scenario.nodes().get(0).routing().rule());
        assertEquals(new Constant(2), ((Source) scenario.nodes().get(0)).batch());
        assertEquals(
                Queue.DEFAULT.withDiscipline(Discipline.LCFS, Preemption.NONE),
                ((Station) scenario.nodes().get(1)).queue());
    }

    @Test
    void everyKeywordAttributeOffersItsWords() {
        assertEquals(List.of("drop", "block"), Keywords.choices(QnetPackage.Literals.SQN_NODE__WHEN_FULL));
        for (Measure measure : Measure.values()) {
            assertEquals(measure.key(), Keywords.spelling(measure));
        }
        Elements.kinds().stream()
                .flatMap(kind -> Elements.attributes(kind).stream())
                .forEach(attribute -> assertEquals(
                        attribute.getEType() != QnetPackage.Literals.KEYWORD,
                        Keywords.choices(attribute).isEmpty(),
                        attribute.getName()));
    }

    @Test
    void anEditedNetworkIsCheckedAsItIsNowAndAnEarlierModelKeepsItsContent() throws IOException {
        Network network = Models.open(Models.EVERYTHING).network();
        ModelFile before = ModelFile.of(network, Models.FILE);
        Parameter rate = Elements.children(network, Parameter.class).get(1);
        network.getElements().move(0, rate);
        rate.setValue("N /");

        Problem problem = ModelFile.check(network, Models.FILE).get(0);
        assertSame(rate, problem.element());
        assertSame(QnetPackage.Literals.PARAMETER__VALUE, problem.feature());
        assertEquals(List.of(6, 14), List.of(problem.line(), problem.column()));
        assertEquals(0.5, before.bind(Map.of()).parameters().get("rate"));
    }
}
