package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.scenario.Breakdowns;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Feature;
import org.queuewright.core.scenario.Features;
import org.queuewright.core.scenario.Interruption;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Queue.ClassRules;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Shifts;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.model.qnet.Network;

class FeatureBindingTest {
    private static final Distribution UNIT = new Exponential(1);
    private static final String MODEL = """
    <parameter name='N' value='3'/>
    <class name='A' population='N + 2' start='Think'/>
    <class name='B'/>
    <source name='In' class='B' interarrival='exp(rate=1)'/>
    <station name='Think' speeds='1, N'>
      <queue discipline='priority' within='dps'/>
      <classQueue class='A' weight='N'/>
      <server service='exp(rate=1)'><service from='N' time='const(value=2)'/></server>
      <route class='B' routing='shortestQueue' choices='2'/>
    </station>
    <fork name='Fork' tasks='N'/>
    <station name='Disk' copies='2'>
      <balk class='B' from='N' probability='0.5'/>
      <server service='exp(rate=1)' shifts='N, 0' shiftLengths='8' atShiftEnd='resume'/>
      <server service='exp(rate=1)' uptime='exp(rate=1)' repair='exp(rate=1)' fails='whileBusy'/>
      <initial class='A' jobs='1'/>
    </station>
    <join name='Join' quorum='2'/>
    <sink name='Out'/>
    <link from='In' to='Think'/>
    <link from='Think' to='Fork' class='A'/>
    <link from='Think' to='Out' class='B'/>
    <link from='Fork' to='Disk' probability='0.5'/>
    <link from='Disk' to='Join'/>
    <link from='Join' to='Think'/>
    <region name='Pool' capacity='N' whenFull='wait'>
      <member node='Disk'/>
      <limit class='B' capacity='1' whenFull='drop' size='2'/>
    </region>
    <experiment name='e' measures='residenceTime, waitAtMost(1)'>
      <expect node='Pool' measure='dropRate' atMost='1'/>
    </experiment>
    """;

    private final Scenario scenario = Models.scenario(MODEL);

    @Test
    void stationsGetTheirRules() {
        Station think = (Station) scenario.nodes().get(1);
        assertEquals(List.of(1.0, 3.0), think.speeds());
        assertEquals(Discipline.DPS, think.queue().order());
        assertEquals(
                Map.of(0, new ClassRules(WhenFull.DROP, Optional.empty(), 3)),
                think.queue().byClass());
        assertEquals(
                List.of(
                        new ServerGroup.LoadStep(0, 3, new Constant(2)),
                        new ServerGroup.LoadStep(1, 3, new Constant(2))),
                think.groups().get(0).byLoad());
        assertEquals(
                Routing.of(Routing.Rule.SHORTEST_QUEUE).withChoices(2),
                think.routing().forClass(1));

        Station disk = (Station) scenario.nodes().get(4);
        assertEquals(List.of(new Queue.Balk(1, 3, 0.5)), disk.queue().balking());
        assertEquals(4, disk.servers());
        assertEquals(
                Optional.of(new Shifts(List.of(3, 0), List.of(8.0, 8.0), Interruption.RESUME)),
                disk.groups().get(0).shifts());
        assertEquals(
                Optional.of(new Breakdowns(UNIT, UNIT, Breakdowns.Fails.WHILE_BUSY, Interruption.RESUME)),
                disk.groups().get(1).breakdowns());
    }

    @Test
    void eachCopyHasItsInitialJobsItsTasksAndItsPlaceInTheRegion() {
        assertEquals(Map.of(1, 3, 3, 1, 4, 1), scenario.startingJobs(0));
        for (Link link : scenario.links().subList(3, 5)) {
            assertEquals(OptionalDouble.of(0.5), link.probability());
            assertEquals(new Constant(3), link.tasks());
        }
        assertEquals(
                new Region(
                        "Pool",
                        List.of(3, 4),
                        3,
                        List.of(
                                new Region.Limit(Node.UNLIMITED, Region.Excess.WAIT, 1),
                                new Region.Limit(1, Region.Excess.DROP, 2))),
                scenario.nodes().get(7));
    }

    @Test
    void theScenarioTellsWhichFeaturesItUses() {
        Features features = new Features(scenario);
        assertEquals(
                EnumSet.complementOf(EnumSet.of(
                        Feature.QUEUE_BY_CLASS,
                        Feature.LONGEST_FIRST,
                        Feature.ORDER_BY_MEAN,
                        Feature.WEIGHTED_ROUND_ROBIN,
                        Feature.ROUTING_BY_EXPECTATION,
                        Feature.ROUTING_BY_HISTORY)),
                features.uses().stream().map(Features.Use::feature).collect(Collectors.toSet()));
        assertEquals(
                Optional.of("Disk[1] has shifts"),
                features.objection(EnumSet.complementOf(EnumSet.of(Feature.SHIFTS))));
    }

    @Test
    void aRenameFindsEveryUse() throws IOException {
        Network network = Models.open(Models.network(MODEL)).network();
        Map<String, Long> uses = new References(network)
                .within(network).stream()
                        .collect(Collectors.groupingBy(use -> use.target().getName(), Collectors.counting()));
        assertEquals(
                List.of(8L, 3L, 5L, 3L, 1L),
                Stream.of("N", "A", "B", "Disk", "Pool").map(uses::get).toList());
    }
}
