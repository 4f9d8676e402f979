package org.queuewright.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuewright.core.result.Optimization;
import org.queuewright.model.ModelFile;

class OptimizeTest {
    private static final List<Double> SERVERS = List.of(6.0, 5.0, 4.0, 3.0, 2.0, 1.0);

    /** By Erlang C, two erlangs wait 4/9 on three servers, 2/23 on four and 4/201 on five. */
    @ParameterizedTest
    @CsvSource({"0.45, 3", "0.44, 4", "2/23, 4", "0.0869, 5"})
    void theoryAnswersWithoutSimulating(String wait, double servers) {
        Optimization search =
                minimize(Models.desk(waitAtMost(wait, "")), Options.builder().set("L", 2));
        assertEquals(OptionalDouble.of(servers), search.best());
        assertEquals(List.of(1.0, 2.0), search.valuesThat(Optimization.Status.SKIPPED));
        assertTrue(search.study().points().stream()
                .allMatch(point -> point.effort().isEmpty()));
        assertEquals(Outcome.DONE, Outcome.ofOptimize(search));
    }

    @Test
    void aValueMustServeEveryPointOfASweep() {
        ModelFile model = Models.desk(waitAtMost("0.1", "<sweep parameter='L' values='0.5, 2'/>"));
        assertEquals(OptionalDouble.of(4), minimize(model, Options.builder()).best());
    }

    @Test
    void itFailsWhenNoValueIsEnough() {
        Optimization search =
                minimize(Models.desk(waitAtMost("1e-9", "")), Options.builder().set("L", 2));
        assertEquals(OptionalDouble.empty(), search.best());
        assertEquals(Outcome.FAILED, Outcome.ofOptimize(search));
    }

    /** Constant service about halves the waits above, to 0.23 and 0.05. */
    @Test
    void simulationAnswersWhereTheoryCannot() {
        ModelFile model = Models.parse("""
                <parameter name="S" value="1"/><source name="In" interarrival="exp(rate=2)"/>
                <station name="Desk"><server count="S" service="const(value=1)"/></station>
                <sink name="Out"/><link from="In" to="Desk"/><link from="Desk" to="Out"/>
                """ + waitAtMost("0.07", ""));
        Optimization search = minimize(model, Options.builder());
        assertEquals(OptionalDouble.of(4), search.best());
        assertTrue(search.study().points().get(3).effort().isPresent());
    }

    @Test
    void itNeedsAnExpectationAndAFreeParameter() {
        assertThrows(InvalidOptionException.class, () -> minimize(Models.desk(""), Options.builder()));
        assertThrows(
                InvalidOptionException.class,
                () -> minimize(
                        Models.desk(waitAtMost("1", "")), Options.builder().set("S", 2)));
    }

    private static String waitAtMost(String wait, String more) {
        return "<experiment name='e'>" + more + "<expect node='Desk' measure='waitingTime' atMost='" + wait
                + "'/></experiment>";
    }

    private static Optimization minimize(ModelFile model, Options.Builder options) {
        return new Study(model, options.build()).optimize("S", SERVERS, Monitor.NONE);
    }
}
