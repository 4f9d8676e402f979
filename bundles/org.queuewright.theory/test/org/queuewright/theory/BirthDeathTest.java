package org.queuewright.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.queuewright.core.measure.Measure.ABANDON_PROBABILITY;
import static org.queuewright.core.measure.Measure.DELAY_PROBABILITY;
import static org.queuewright.core.measure.Measure.LOSS_PROBABILITY;
import static org.queuewright.core.measure.Measure.NUMBER_PRESENT;
import static org.queuewright.core.measure.Measure.RESPONSE_TIME;
import static org.queuewright.core.measure.Measure.RESPONSE_TIME_PERCENTILE;
import static org.queuewright.core.measure.Measure.SERVICE_LEVEL;
import static org.queuewright.core.measure.Measure.STATE_PROBABILITY;
import static org.queuewright.core.measure.Measure.THROUGHPUT;
import static org.queuewright.core.measure.Measure.UTILIZATION;
import static org.queuewright.core.measure.Measure.WAITING_TIME;
import static org.queuewright.core.measure.Measure.WAITING_TIME_PERCENTILE;
import static org.queuewright.core.measure.Measure.WAIT_AT_MOST;
import static org.queuewright.theory.Models.assertDeclined;
import static org.queuewright.theory.Models.assertExact;
import static org.queuewright.theory.Models.atDesk;
import static org.queuewright.theory.Models.desk;
import static org.queuewright.theory.Models.dropping;
import static org.queuewright.theory.Models.exact;
import static org.queuewright.theory.Models.exp;
import static org.queuewright.theory.Models.lines;
import static org.queuewright.theory.Models.ordered;
import static org.queuewright.theory.Models.tandem;
import static org.queuewright.theory.Models.twoClasses;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Erlang;
import org.queuewright.core.distribution.Gamma;
import org.queuewright.core.distribution.Hyperexponential;
import org.queuewright.core.distribution.Lognormal;
import org.queuewright.core.distribution.Weibull;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;

class BirthDeathTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.5, 0.9, 0.999999999})
    void singleServerFollowsTheTextbook(double load) {
        ScenarioBuilder model = desk(exp(load), Queue.DEFAULT, 1, exp(1));
        assertExact(load / (1 - load), model, atDesk(WAITING_TIME));
        assertExact(load, model, atDesk(DELAY_PROBABILITY));
        assertExact(
                (1 - load) * Math.pow(load, 7), model, atDesk(STATE_PROBABILITY).at(7));
        assertExact(
                1 - load * Math.exp(-(1 - load) * 3),
                model,
                atDesk(WAIT_AT_MOST).at(3));
        assertExact(
                Math.log(20) / (1 - load),
                model,
                atDesk(RESPONSE_TIME_PERCENTILE).at(95));
        assertExact(
                Math.max(0, Math.log(20 * load) / (1 - load)),
                model,
                atDesk(WAITING_TIME_PERCENTILE).at(95));
        assertExact(1 / (1 - load), model, MeasureKey.ofNetwork(RESPONSE_TIME));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "20, 15", "10000, 9900", "10000, 20000", "1000000, 999000"})
    void lossAndDelayFollowErlangsRecursion(int servers, double offered) {
        double loss = 1;
        for (int count = 1; count <= servers; count++) {
            loss = offered * loss / (count + offered * loss);
        }
        assertExact(loss, desk(exp(offered), dropping(0), servers, exp(1)), atDesk(LOSS_PROBABILITY));
        if (offered < servers) {
            assertExact(
                    loss / (1 - offered / servers * (1 - loss)),
                    desk(exp(offered), Queue.DEFAULT, servers, exp(1)),
                    atDesk(DELAY_PROBABILITY));
        }
    }

    @Test
    void aFiniteQueueAtLoadOneIsUniform() {
        ScenarioBuilder model = desk(exp(2), dropping(999), 1, exp(2));
        assertExact(500, model, atDesk(NUMBER_PRESENT));
        assertExact(1.0 / 1001, model, MeasureKey.ofNetwork(LOSS_PROBABILITY));
        assertExact(2000.0 / 1001, model, MeasureKey.ofNetwork(THROUGHPUT));
        assertExact(1.0 / 1001, model, MeasureKey.ofNetwork(STATE_PROBABILITY).at(17));
    }

    @Test
    void aHugeFiniteQueueIsSolvedFromItsFullEnd() {
        assertExact(0.5, desk(exp(2), dropping(1_000_000_000), 1, exp(1)), atDesk(LOSS_PROBABILITY));
    }

    @Test
    void waitsInAFiniteQueueAreAMixOfErlangTimes() {
        // Admitted jobs find 0, 1 or 2 jobs, in the ratio 1 : 2 : 4.
        ScenarioBuilder model = desk(exp(2), dropping(2), 1, exp(1));
        assertExact(
                (1 + 2 * exp(1).cdf(1.5) + 4 * new Erlang(2, 2).cdf(1.5)) / 7,
                model,
                atDesk(WAIT_AT_MOST).at(1.5));
        double time =
                exact(model, MeasureKey.ofNetwork(RESPONSE_TIME_PERCENTILE).at(90));
        assertEquals(
                0.9, (exp(1).cdf(time) + 2 * new Erlang(2, 2).cdf(time) + 4 * new Erlang(3, 3).cdf(time)) / 7, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 2.5})
    void aLongFiniteQueueHasTheTimesOfAnUnlimitedOne(double rate) {
        for (MeasureKey key : List.of(
                atDesk(WAIT_AT_MOST).at(0.7), atDesk(RESPONSE_TIME_PERCENTILE).at(80))) {
            assertExact(
                    exact(desk(exp(rate), Queue.DEFAULT, 3, exp(1)), key),
                    desk(exp(rate), dropping(400), 3, exp(1)),
                    key);
        }
    }

    @Test
    void unlimitedServersHoldAPoissonNumber() {
        ScenarioBuilder model = desk(exp(6), Queue.DEFAULT, Node.UNLIMITED, exp(2));
        assertExact(Math.exp(-3) * 4.5, model, atDesk(STATE_PROBABILITY).at(2));
        assertExact(0, model, atDesk(DELAY_PROBABILITY));
        assertExact(0.5, model, atDesk(RESPONSE_TIME));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4})
    void patienceAsLongAsServiceMakesEveryStayExponential(int servers) {
        ScenarioBuilder model = desk(exp(10), Queue.DEFAULT.withPatience(exp(2)), servers, exp(2));
        assertExact(5, model, atDesk(NUMBER_PRESENT));
        assertExact(Math.log(10) / 2, model, atDesk(RESPONSE_TIME_PERCENTILE).at(90));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 1000})
    void thoseWhoGiveUpOrAreTurnedAwayCountAgainstTheServiceLevel(double time) {
        // Arrivals find 0, 1 or 2 jobs in the ratio 2 : 4 : 2. The one who waits is served at rate 1 and gives up at 3.
        assertExact(
                0.25 + 0.5 * 0.25 * exp(4).cdf(time),
                desk(exp(2), dropping(1).withPatience(exp(3)), 1, exp(1)),
                atDesk(SERVICE_LEVEL).at(time));
        // Without patience the ratio is 1 : 2 : 4.
        assertExact(
                (1 + 2 * exp(1).cdf(time)) / 7,
                desk(exp(2), dropping(1), 1, exp(1)),
                atDesk(SERVICE_LEVEL).at(time));
    }

    @Test
    void theWaitsOfImpatientJobsIntegrateToTheirMean() {
        Scenario model =
                desk(exp(5), dropping(6).withPatience(exp(0.7)), 3, exp(1.3)).build();
        List<MeasureKey> keys = IntStream.range(0, 4000)
                .mapToObj(i -> atDesk(WAIT_AT_MOST).at((i + 0.5) * 0.002))
                .toList();
        double integral = Theory.solve(model, keys).values().values().stream()
                .mapToDouble(share -> (1 - share.value()) * 0.002)
                .sum();
        assertEquals(
                Theory.solve(model, List.of(atDesk(WAITING_TIME)))
                        .values()
                        .get(atDesk(WAITING_TIME))
                        .value(),
                integral,
                1e-6);
    }

    @Test
    void theNetworkTimesOnlyJobsThatFinish() {
        // States 0, 1, 2 weigh 1, 1, 1/2. Half of those who wait are served, after a wait of 1/2.
        ScenarioBuilder model = desk(exp(1), dropping(1).withPatience(exp(1)), 1, exp(1));
        assertExact(1 + 0.5 * 0.5 / 1.5, model, MeasureKey.ofNetwork(RESPONSE_TIME));
        assertExact(0.4, model, MeasureKey.ofNetwork(LOSS_PROBABILITY));
        assertExact(0.25, model, atDesk(ABANDON_PROBABILITY));
        assertDeclined(
                "responseTimePercentile",
                model,
                MeasureKey.ofNetwork(RESPONSE_TIME_PERCENTILE).at(90));
    }

    @Test
    void nobodyWaitsUnderProcessorSharing() {
        ScenarioBuilder model =
                desk(exp(3), ordered(Discipline.PS, Preemption.NONE).withPatience(exp(9)), 1, exp(4));
        assertExact(0, model, atDesk(WAITING_TIME));
        assertExact(1, model, atDesk(RESPONSE_TIME));
        assertExact(0.75, model, atDesk(UTILIZATION));
    }

    @Test
    void aClassAmongEqualsHasAGeometricNumber() {
        ScenarioBuilder model = twoClasses(0.2, 0.4, Queue.DEFAULT, 1, exp(1));
        double ratio = 0.2 / (1 - 0.4);
        assertExact(
                (1 - ratio) * ratio * ratio,
                model,
                atDesk(STATE_PROBABILITY).at(2).forClass("P1"));
        assertExact(0.5, model, MeasureKey.ofNetwork(NUMBER_PRESENT).forClass("P1"));
    }

    @Test
    void theLawDecidesAndNotItsSpelling() {
        for (Distribution service :
                List.of(new Erlang(1, 0.5), new Gamma(0.5, 1), new Weibull(1, 0.5), new Hyperexponential(0.5, 1))) {
            assertExact(0.2, desk(exp(2), dropping(0), 2, service), atDesk(LOSS_PROBABILITY));
        }
        assertDeclined(
                "not exponential", desk(exp(2), dropping(1), 2, new Lognormal(0.5, 1)), atDesk(LOSS_PROBABILITY));
    }

    @Test
    void streamsStayPoissonThroughPlainStationsAndRandomSplits() {
        assertExact(
                1.5, tandem(exp(1), Queue.DEFAULT, exp(2), Queue.DEFAULT, exp(3)), MeasureKey.ofNetwork(RESPONSE_TIME));
        assertExact(
                0.5, lines(Routing.Rule.RANDOM, exp(3), 3, Queue.DEFAULT, exp(3)), MeasureKey.ofNetwork(RESPONSE_TIME));
    }

    @Test
    void sinksGetWhatIsServedAndWhatOverflows() {
        ScenarioBuilder model =
                desk(exp(3), dropping(0), 1, exp(1)).sink("Away").link("Desk", "Away", Link.Trigger.OVERFLOW);
        assertExact(2.25, model, MeasureKey.of("Away", THROUGHPUT));
        assertExact(0.75, model, MeasureKey.of("Out", THROUGHPUT));
    }
}
