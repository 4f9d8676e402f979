package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.queuewright.core.result.Effort;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;

/** Prints how the window fares in a run of a billion events. It takes minutes, so it runs only when asked for. */
@ExtendWith(CleanWorkbench.class)
class LongRunTest {
    private static final long TICK = TimeUnit.MILLISECONDS.toNanos(20);
    private static final long BILLION = 1_000_000_000;

    @AfterEach
    void clear() {
        Results.clear();
    }

    @Test
    void aBillionEventsTakeNoMemory() {
        assumeTrue(System.getenv("QW_LONG_RUN") != null, "set QW_LONG_RUN to measure a long run");
        Ui.open(Ui.EXAMPLES.resolve("call-centre.qnet"));
        Results.command("runWith", Map.of("Horizon", "100000", "Replications", "1000"), "Run");
        List<Long> pauses = new ArrayList<>();
        List<Long> megabytes = new ArrayList<>();
        long start = System.nanoTime();
        while (events() < BILLION && Results.current().state() == Run.State.RUNNING) {
            long before = System.nanoTime();
            LockSupport.parkNanos(TICK);
            Ui.settle();
            pauses.add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - before - TICK));
            if (events() >= (megabytes.size() + 1) * BILLION / 10) {
                System.gc();
                megabytes.add(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
            }
        }
        long stop = System.nanoTime();
        Results.command("stop");
        Results.awaitEnd();
        long stopping = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - stop);
        Collections.sort(pauses);
        System.out.printf(
                Locale.ROOT,
                "%,d events in %d s. The UI thread was late by %d ms in the median, %d ms at the 99th percentile, and %d ms at most."
                        + " Heap after each tenth: %s MB. Stopping took %d ms.%n",
                events(),
                TimeUnit.NANOSECONDS.toSeconds(stop - start),
                pauses.get(pauses.size() / 2),
                pauses.get(pauses.size() * 99 / 100),
                pauses.get(pauses.size() - 1),
                megabytes,
                stopping);
        assertTrue(events() >= BILLION);
        // One byte kept for each event would be 900 MB.
        assertTrue(megabytes.get(megabytes.size() - 1) <= megabytes.get(0) + 10, megabytes.toString());
    }

    /** Each service that ends had an arrival. */
    private static long events() {
        return 2
                * Runs.shared()
                        .focus(Results.current())
                        .flatMap(focus -> focus.result().effort())
                        .map(Effort::completions)
                        .orElse(0L);
    }
}
