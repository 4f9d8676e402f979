package org.queuewright.simulation.internal.event;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.simulation.Footprint;
import org.queuewright.simulation.internal.Halt;
import org.queuewright.simulation.internal.job.Jobs;
import org.queuewright.simulation.internal.time.TimeGrid;

/** The words for runs that cannot go on. */
final class Halts {

    private static final MathContext DIGITS = new MathContext(7);

    private Halts() {}

    static Halt deadlock(Network network, List<String> cycle, List<String> waits) {
        String message = "Deadlock at time " + now(network) + ", in the cycle " + String.join(" -> ", cycle) + " -> "
                + cycle.get(0) + ": " + String.join("; ", waits) + ".";
        return halt(network, Diagnosis.Kind.DEADLOCK, message, cycle);
    }

    static Halt zeroTimeLoop(Network network, List<String> nodes) {
        String message = "The clock stands still at time " + now(network) + ": jobs keep passing "
                + String.join(", ", nodes) + " in a loop that takes no time. Give one of its steps a duration.";
        return halt(network, Diagnosis.Kind.ZERO_TIME_LOOP, message, nodes);
    }

    static Halt tooManyJobs(Network network) {
        ActiveNode fullest =
                Collections.max(Arrays.asList(network.nodes), Comparator.comparingInt(node -> node.total.present()));
        String message = String.format(
                Locale.ROOT,
                network.jobs.limit() == Jobs.LIMIT
                        ? "At time %s the network holds %,d jobs, which is the limit; %,d of them are at %s."
                        : "At time %s the network holds %,d jobs, and no more fit in memory; %,d of them are at %s. "
                                + Footprint.ADVICE + ".",
                now(network),
                network.jobs.limit(),
                fullest.total.present(),
                fullest.name);
        return halt(network, Diagnosis.Kind.LIMIT, message, List.of(fullest.name));
    }

    static Halt clockRange(TimeGrid grid) {
        double last = grid.time(TimeGrid.LAST);
        String message =
                "The clock cannot pass time " + format(last) + " and still resolve this model's shortest times."
                        + " Give a horizon below that, or bring the rates closer together.";
        return new Halt(new Diagnosis(Diagnosis.Kind.LIMIT, message, List.of(), OptionalDouble.of(last)));
    }

    private static Halt halt(Network network, Diagnosis.Kind kind, String message, List<String> nodes) {
        return new Halt(new Diagnosis(kind, message, nodes, OptionalDouble.of(network.grid.time(network.now))));
    }

    private static String now(Network network) {
        return format(network.grid.time(network.now));
    }

    private static String format(double time) {
        return new BigDecimal(time, DIGITS).stripTrailingZeros().toPlainString();
    }
}
