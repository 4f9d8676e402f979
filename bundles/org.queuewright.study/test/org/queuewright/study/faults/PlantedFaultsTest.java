package org.queuewright.study.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Check;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.result.Verdict;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.simulation.Engines;
import org.queuewright.simulation.internal.event.EventEngine;
import org.queuewright.study.Models;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.study.Outcome;
import org.queuewright.study.internal.Plan;
import org.queuewright.study.internal.Scheduler;
import org.queuewright.study.internal.verdict.BaselineUse;
import org.queuewright.study.internal.verdict.Verification;

/**
 * Each fault is planted in the engine alone, so theory and the laws still see the true model. It must fail a check of
 * the named kind on the named measure. The same model must pass without it, which a false alarm spoils once in 1,000.
 */
class PlantedFaultsTest {
    private static final String CLASSES = """
            <class name="Urgent" priority="1"/><class name="Routine" priority="2"/>
            <source name="In" class="Urgent" interarrival="exp(rate=0.25)"/>
            <source name="Also in" class="Routine" interarrival="exp(rate=0.25)"/>
            <station name="Desk"><queue discipline="priority" preemption="resume"/><server service="uniform(min=0.5, max=1.5)"/></station>
            <sink name="Out"/><link from="In" to="Desk"/><link from="Also in" to="Desk"/><link from="Desk" to="Out"/>
            """;
    private static final String FINITE = desk("capacity='4'", "exp(mean=1.5)");
    private static final String PLAIN = desk("", "exp(mean=1)");
    /** No method solves two constant-time servers. */
    private static final String BEYOND_THEORY = desk("", "const(value=2.5)").replace("<server ", "<server count='2' ");

    private static final String LINES = """
            <source name="In" interarrival="exp(rate=1.2)" routing="shortestQueue"/>
            <station name="Line" copies="2"><queue capacity="3"/><server service="exp(mean=1)"/></station>
            <sink name="Out"/><link from="In" to="Line"/><link from="Line" to="Out"/>
            """;
    private static final String ASSEMBLY = """
            <sqnNode name="M0" service="exp(mean=1)"/><sqnNode name="M1" service="exp(mean=1)"/>
            <sqnNode name="M2" service="exp(mean=0.8)" binCapacity="3"/>
            <link from="M0" to="M2"/><link from="M1" to="M2"/>
            """;
    private static final String LOOP = """
            <class name="Jobs" population="10" start="Think"/>
            <station name="Think"><server count="inf" service="exp(mean=10)"/></station>
            <station name="Desk"><server service="exp(mean=1)"/></station>
            <link from="Think" to="Desk"/><link from="Desk" to="Think"/>
            """;
    private static final String SPLIT = PLAIN + "<sink name='Scrap'/><link from='Desk' to='Scrap' probability='0.3'/>";

    private static final Set<String> SOUND = new HashSet<>();

    /** The engines are made from those that the model would get. */
    record Fault(
            String model, UnaryOperator<Engines> engines, Check.Against against, MeasureKey key, double tolerance) {
        Fault by(Check.Against other) {
            return new Fault(model, engines, other, key, tolerance);
        }

        Fault atTheDefaultTolerance() {
            return new Fault(model, engines, against, key, Options.DEFAULT_TOLERANCE);
        }

        Fault onTheEventEngine() {
            return new Fault(model, unused -> engines.apply(Engines.EVENT), against, key, tolerance);
        }
    }

    static Stream<Named<Fault>> faults() {
        Fault slow = slip(PLAIN, "exp(mean=1)", "exp(mean=1.03)", at(Measure.UTILIZATION))
                .atTheDefaultTolerance();
        return Stream.of(
                Named.of("service is 3% slow", slow),
                Named.of("service is 3% slow on the event engine", slow.onTheEventEngine()),
                Named.of(
                        "service is 3% slow where there is no theory",
                        slip(BEYOND_THEORY, "2.5", "2.575", at(Measure.UTILIZATION))
                                .atTheDefaultTolerance()
                                .by(Check.Against.LAW)),
                Named.of("the capacity is one too large", slip(FINITE, "'4'", "'5'", at(Measure.LOSS_PROBABILITY))),
                Named.of("the capacity is one too small", slip(FINITE, "'4'", "'3'", at(Measure.LOSS_PROBABILITY))),
                Named.of(
                        "time averages have the wrong weights",
                        fault(desk("", "const(value=1)"), LateWeights.at("Desk"), at(Measure.NUMBER_WAITING))),
                Named.of(
                        "time averages have the wrong weights where there is no theory",
                        fault(BEYOND_THEORY, LateWeights.at("Desk"), at(Measure.NUMBER_WAITING))
                                .by(Check.Against.LAW)),
                Named.of(
                        "priorities are reversed",
                        slip(
                                CLASSES,
                                "priority=\"1\"",
                                "priority=\"3\"",
                                at(Measure.WAITING_TIME).forClass("Urgent"))),
                Named.of(
                        "resume is treated as restart",
                        slip(
                                CLASSES,
                                "resume",
                                "restart",
                                at(Measure.RESPONSE_TIME).forClass("Routine"))),
                Named.of(
                        "nobody is preempted",
                        slip(CLASSES, "resume", "none", at(Measure.WAITING_TIME).forClass("Urgent"))),
                Named.of("one job in 5,000 is lost", leak(PLAIN)),
                Named.of("one job in 5,000 is lost where there is no theory", leak(BEYOND_THEORY)),
                Named.of(
                        "an SQN node takes from only one bin",
                        slip(ASSEMBLY, "<link from=\"M1\" to=\"M2\"/>", "", MeasureKey.of("M2", Measure.THROUGHPUT))),
                Named.of(
                        "a full bin blocks when it should drop",
                        slip(
                                ASSEMBLY,
                                "binCapacity",
                                "whenFull='block' binCapacity",
                                MeasureKey.of("M0", Measure.THROUGHPUT))),
                Named.of(
                        "the shortest queue overlooks the job in service",
                        slip(LINES, "shortestQueue", "fewestWaiting", MeasureKey.ofNetwork(Measure.RESPONSE_TIME))),
                Named.of(
                        "ties go to any line",
                        slip(LINES, "routing", "ties='random' routing", MeasureKey.of("Line[1]", Measure.UTILIZATION))),
                Named.of(
                        "the last is served first",
                        slip(
                                PLAIN + "<experiment name='e' measures='waitAtMost(1)'/>",
                                "<queue ",
                                "<queue discipline='lcfs'",
                                at(Measure.WAIT_AT_MOST).at(1))),
                Named.of(
                        "the cv is taken for its square",
                        slip(desk("", "gamma(mean=1, cv=0.7)"), "0.7", "0.7^0.5", at(Measure.WAITING_TIME))),
                Named.of(
                        "patience runs out too late",
                        slip(
                                desk("patience='exp(mean=2)'", "exp(mean=2)"),
                                "'exp(mean=2)'/><server",
                                "'exp(mean=2.5)'/><server",
                                at(Measure.ABANDON_PROBABILITY))),
                Named.of(
                        "a branch is taken too often",
                        slip(SPLIT, "0.3", "0.32", MeasureKey.of("Scrap", Measure.THROUGHPUT))),
                Named.of(
                        "a closed class lacks a job",
                        slip(
                                        LOOP,
                                        "population=\"10\"",
                                        "population=\"9\"",
                                        MeasureKey.ofNetwork(Measure.NUMBER_PRESENT))
                                .by(Check.Against.LAW)),
                Named.of(
                        "the warm-up is measured",
                        fault(
                                        FINITE + "<experiment name='e' warmup='5' horizon='15'/>",
                                        keepingTheWarmup(),
                                        at(Measure.NUMBER_PRESENT))
                                .by(Check.Against.TRANSIENT)),
                Named.of(
                        "replications share their random numbers",
                        fault(
                                PLAIN,
                                FaultyEngine.starting((sound, keys, seed, number) -> sound.start(seed, 0)),
                                at(Measure.WAITING_TIME))));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void isCaught(Fault fault) {
        if (SOUND.add(fault.model())) {
            List<StudyResult> sound = verify(fault, UnaryOperator.identity());
            assertEquals(Outcome.DONE, Outcome.ofVerify(sound), Models.objections(sound));
        }
        List<StudyResult> results = verify(fault, fault.engines());
        List<Check> checks =
                Models.find(Models.first(results.get(0)), fault.key()).checks();
        assertTrue(
                checks.stream()
                        .anyMatch(check -> check.against() == fault.against() && check.verdict() == Verdict.FAIL),
                checks.toString());
        assertEquals(Outcome.FAILED, Outcome.ofVerify(results));
    }

    private static List<StudyResult> verify(Fault fault, UnaryOperator<Engines> engines) {
        Options options = Options.builder()
                .tolerance(fault.tolerance())
                .budget(Duration.ofMinutes(5))
                .build();
        return new Verification(
                        Plan.all(Models.parse(fault.model()), options),
                        BaselineUse.NONE,
                        engines,
                        new Scheduler(options, Monitor.NONE))
                .execute();
    }

    private static Fault fault(String model, Engines engines, MeasureKey key) {
        return new Fault(model, unused -> engines, Check.Against.THEORY, key, 0.05);
    }

    /** The engine behaves as if the model had one text in place of another. */
    private static Fault slip(String model, String right, String wrong, MeasureKey key) {
        Scenario other = Models.parse(model.replace(right, wrong)).bind(Map.of());
        return new Fault(
                model, sound -> (scenario, keys) -> sound.prepare(other, keys), Check.Against.THEORY, key, 0.05);
    }

    /** Some jobs leave the desk for a sink that no measure sees. That is far too few for statistics to notice. */
    private static Fault leak(String model) {
        Scenario leaking = Models.parse(model + "<sink name='Void'/><link from='Desk' to='Void' probability='1/5000'/>")
                .bind(Map.of());
        UnaryOperator<MeasureKey> atTheSink =
                key -> key.equals(MeasureKey.ofNetwork(Measure.SERVED)) ? MeasureKey.of("Out", Measure.SERVED) : key;
        Engines hidden = (scenario, keys) -> new FaultyEngine(
                new EventEngine(leaking, keys.stream().map(atTheSink).toList()),
                keys,
                (sound, same, seed, number) -> new Relay(sound.start(seed, number)) {
                    @Override
                    public double[] presentAreas() {
                        return Arrays.copyOf(
                                super.presentAreas(), scenario.nodes().size());
                    }
                });
        return fault(model, hidden, MeasureKey.ofNetwork(Measure.THROUGHPUT)).by(Check.Against.LAW);
    }

    private static Engines keepingTheWarmup() {
        return FaultyEngine.starting((sound, keys, seed, number) -> new Relay(sound.start(seed, number)) {
            @Override
            public void startMeasuring() {
                // The fault: nothing is forgotten.
            }
        });
    }

    private static MeasureKey at(Measure measure) {
        return MeasureKey.of("Desk", measure);
    }

    private static String desk(String queue, String service) {
        return "<source name='In' interarrival='exp(rate=0.5)'/><station name='Desk'><queue " + queue
                + "/><server service='" + service
                + "'/></station><sink name='Out'/><link from='In' to='Desk'/><link from='Desk' to='Out'/>";
    }
}
