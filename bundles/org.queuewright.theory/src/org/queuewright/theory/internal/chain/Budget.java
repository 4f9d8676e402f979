package org.queuewright.theory.internal.chain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.queuewright.theory.Reach;

/** Counts the work on one chain against its {@link Reach}, and looks out for cancellation. */
final class Budget {
    private static final long BETWEEN_POLLS = 1_000_000;
    /** A transition is held twice, in arrays that grow, and other work needs memory too. */
    private static final int BYTES_PER_TRANSITION = 80;

    private static final String WHY_SO_MANY =
            "A state says how many jobs are at each node, and in which classes and phases, so their number multiplies with every one of these";

    private final Reach reach;
    private final BooleanSupplier cancelled;
    private final long mostTransitions =
            Math.min(60_000_000, Runtime.getRuntime().maxMemory() / BYTES_PER_TRANSITION);
    private long limit;
    private long spent;
    private long nextPoll;

    Budget(Reach reach, BooleanSupplier cancelled) {
        this.reach = reach;
        this.cancelled = cancelled;
        limit = reach.work();
    }

    void spend(long work) {
        spent += work;
        if (spent >= nextPoll) {
            nextPoll = spent + BETWEEN_POLLS;
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        }
        expect(0);
    }

    /** Declines at once if so much more work would be too much. */
    void expect(double work) {
        if (spent + work > limit) {
            throw beyond(
                    "its equations take too long to solve, as they do with very many states, a load near 1, a long horizon, or rates of very different sizes");
        }
    }

    /** Reading off an answer costs no more than building its chain did, and is never refused. */
    void lift() {
        limit = Long.MAX_VALUE;
    }

    long spent() {
        return spent;
    }

    /** Whether so much work is small beside all that is allowed. */
    boolean spares(double work) {
        return work < limit / 20.0;
    }

    /** The most states that there is room for, at so many transitions and so much work for each. */
    double mostStates(double transitions, double work) {
        return Math.min(reach.states(), Math.min(mostTransitions / transitions, limit / work));
    }

    NoChain hopeless(double needed, double most) {
        return beyond(String.format(
                Locale.ROOT,
                "a sample of its states shows that it needs over %,.0f of them, and about %,.0f are within reach. %s",
                roughly(needed),
                roughly(most),
                WHY_SO_MANY));
    }

    boolean holds(int states, int transitions) {
        return states <= reach.states() && transitions <= mostTransitions;
    }

    NoChain tooLarge(int states) {
        return beyond(
                states > reach.states()
                        ? String.format(Locale.ROOT, "it needs more than %,d states. %s", reach.states(), WHY_SO_MANY)
                        : "its transitions do not fit in the memory that Java was given");
    }

    private static double roughly(double number) {
        return new BigDecimal(number, new MathContext(2, RoundingMode.FLOOR)).doubleValue();
    }

    private NoChain beyond(String reason) {
        return new NoChain(
                reach == Reach.QUICK ? "the chain is too large for a quick look; 'qw solve' goes further" : reason);
    }
}
