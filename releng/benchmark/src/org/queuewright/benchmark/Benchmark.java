package org.queuewright.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints speeds as ratios within one run. The method is in docs/engines.md. */
public final class Benchmark {

    private static final List<String> PARTS = List.of("peers", "hard", "scaling", "threads", "memory", "start");
    private static final int STARTS = 11;

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (String part : arguments.length == 0 ? PARTS : List.of(arguments)) {
            switch (part) {
                case "peers" -> peers();
                case "hard" -> hardCases();
                case "scaling" -> scaling();
                case "threads" -> threads();
                case "memory" -> memory();
                case "start" -> start();
                default -> throw new IllegalArgumentException(part + " is not one of " + PARTS);
            }
        }
    }

    private static void peers() throws IOException {
        print(
                "%nMillions of completions per CPU second%n%-4s %7s %7s %7s %7s %10s %11s %11s",
                "", "SSJ", "loop", "event", "markov", "event/SSJ", "event/loop", "markov/SSJ");
        double product = 1;
        for (String workload : List.of("W1", "W2", "W3", "W4")) {
            double[] speed = millions(Race.on(workload, "ssj", "loop", "event", "markov"));
            product *= speed[3] / speed[0];
            print(
                    "%-4s %7.1f %7.1f %7.1f %7.1f %10.2f %11.2f %11.1f",
                    workload,
                    speed[0],
                    speed[1],
                    speed[2],
                    speed[3],
                    speed[2] / speed[0],
                    speed[2] / speed[1],
                    speed[3] / speed[0]);
        }
        print("Geometric mean of markov/SSJ: %.1f", Math.pow(product, 0.25));
    }

    private static void hardCases() throws IOException {
        print("%nCases that no shortcut serves, in millions of completions per CPU second");
        for (String workload : List.of("priorities", "sharing:1000")) {
            print("%-14s event %5.1f", workload, millions(Race.on(workload, "event-alone"))[0]);
        }
        for (String workload : List.of("post-office", "sqn:50")) {
            double[] speed = millions(Race.on(workload, "event-alone", "markov-alone"));
            print("%-14s event %5.1f   markov %5.1f", workload, speed[0], speed[1]);
        }
    }

    private static void scaling() throws IOException {
        print("%nCost of a completion at size 10,000 over that at size 1,000");
        for (String family : List.of("stations", "servers", "lines", "sharing")) {
            for (String engine : family.equals("sharing") ? List.of("event") : List.of("event", "markov")) {
                double[] speed = millions(Race.run(Stream.of(":1000", ":10000")
                        .map(size -> new Race.Entry(engine + "-alone", family + size))
                        .toList()));
                print(
                        "%-9s %-7s %5.2f   (%.1f and %.1f million per CPU second)",
                        family, engine, speed[0] / speed[1], speed[0], speed[1]);
            }
        }
    }

    private static void threads() throws IOException {
        List<Lane.Timing> timings = Race.on("W3", "1-thread", "2-threads");
        print(
                "%nTwo threads over one, on W3 by the wall clock: %.2f, with %.2f processors busy",
                timings.get(1).perSecond() / timings.get(0).perSecond(),
                timings.get(1).perSecond() / timings.get(1).perCpuSecond());
    }

    private static void memory() {
        print("%nAfter a first stretch of events, nine more as long");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (String entry : List.of("event W1", "event W4", "event priorities", "event sqn:50", "markov W4")) {
            EngineRun run = new EngineRun(Workload.named(entry.split(" ")[1]), entry.startsWith("markov"));
            run.simulate();
            long heap = liveHeap();
            long events = run.events();
            long allocated = threads.getCurrentThreadAllocatedBytes();
            IntStream.range(0, 9).forEach(stretch -> run.simulate());
            allocated = threads.getCurrentThreadAllocatedBytes() - allocated;
            double growth = (double) liveHeap() / heap;
            print(
                    "%-17s %.4f bytes allocated for each event; live heap times %.2f",
                    entry, (double) allocated / (run.events() - events), growth);
        }
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void start() throws IOException, InterruptedException {
        double[] bare = new double[STARTS];
        double[] day = new double[STARTS];
        for (int i = 0; i < STARTS; i++) {
            bare[i] = seconds(Lane.java(), "-cp", "releng/benchmark/target/classes", OneLine.class.getName());
            day[i] = seconds("./qw", "run", "examples/post-office.qnet", "--horizon", "1500", "--replications", "1");
        }
        double bareTime = Race.median(DoubleStream.of(bare));
        double dayTime = Race.median(DoubleStream.of(day));
        print(
                "%nThe post office's day from qw run to its last line: %.2f s, %.1f times a bare java (%.3f s)",
                dayTime, dayTime / bareTime, bareTime);
    }

    private static double seconds(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (new ProcessBuilder(command)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(List.of(command) + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double[] millions(List<Lane.Timing> timings) {
        return timings.stream()
                .mapToDouble(timing -> timing.perCpuSecond() / 1e6)
                .toArray();
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** The least that a Java program can do. */
    public static final class OneLine {
        private OneLine() {}

        public static void main(String[] arguments) {
            System.out.println("one line");
        }
    }
}
