package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.model.Limits;
import org.queuewright.model.ModelFile;

/** Tries the limits of docs/limits.md just past their values, all in one JVM with a heap of 512 MB. */
class SmallHeapTest {

    private static final String SERVER = "<server service='exp(rate=2)'/>";

    @Test
    void pastALimitComesARefusalThatNamesIt(@TempDir Path folder) throws Exception {
        Process process = new ProcessBuilder(Jvm.command("-Xmx512m", Trials.class, folder))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
    }

    /** What loading allocates bounds its memory and follows its time, and is the same on a busy machine. */
    @Test
    void tenTimesTheStationsAllocateTenTimesAsMuch(@TempDir Path folder) throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] bytes = new double[3];
        int[] sizes = {1000, 1000, 10_000};
        for (int trial = 0; trial < sizes.length; trial++) {
            Path file = Invocation.model(
                    folder.resolve("line.qnet"),
                    "",
                    "<source name='In' interarrival='exp(rate=1)'/><link from='In' to='S0'/><sink name='S"
                            + sizes[trial] + "'/>"
                            + times(
                                    sizes[trial],
                                    i -> "<station name='S" + i + "'>" + SERVER + "</station><link from='S" + i
                                            + "' to='S" + (i + 1) + "'/>"));
            long before = threads.getCurrentThreadAllocatedBytes();
            ModelFile.load(file);
            bytes[trial] = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertTrue(bytes[2] < 12 * bytes[1], bytes[2] + " against " + bytes[1]);
    }

    private static String times(int count, IntFunction<String> element) {
        return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining("\n"));
    }

    /** Runs in the small heap. */
    record Trials(Path file) {

        public static void main(String[] args) throws IOException {
            Trials trials = new Trials(Path.of(args[0], "large.qnet"));
            trials.text();
            trials.counts();
            trials.runs();
        }

        private static String open(String source, String station, String content) {
            return "<source name='In' interarrival='exp(rate=1)' " + source + "/><station name='S' " + station + ">"
                    + content + "</station><sink name='Out'/><link from='In' to='S'/><link from='S' to='Out'/>";
        }

        private static String copies(int count) {
            return open("", "copies='" + count + "'", SERVER);
        }

        private static String classes(int count) {
            return times(count, i -> "<class name='C" + i + "'/>");
        }

        private Invocation qw(String words, String body) throws IOException {
            return Invocation.qw(words, Invocation.model(file, "", body));
        }

        private void refused(String words, String body) throws IOException {
            qw("run", body).exits(2).tells(words);
        }

        private void text() throws IOException {
            refused("limit of 16 MiB", " ".repeat(Limits.FILE_BYTES));
            refused("more elements than the limit of 250,000", "<sink/>".repeat(Limits.ELEMENTS));
            refused("only the first 1,000 errors", "<sink/>".repeat(Limits.ELEMENTS - 1));
            refused("nested deeper", "<a>".repeat(Limits.ELEMENT_NESTING) + "</a>".repeat(Limits.ELEMENT_NESTING));
            int depth = Limits.EXPRESSION_NESTING + 1;
            refused(
                    "limit of 100",
                    copies(1) + "<parameter name='p' value='" + "(".repeat(depth) + 1 + ")".repeat(depth) + "'/>");
            refused(
                    "500 characters",
                    copies(1) + "<experiment name='E' measures='" + "waitAtMost(1),".repeat(36) + "'/>");
            qw("run --measure stateProbability(0..1001)", copies(1)).exits(2).tells("1000");
            Files.writeString(file.resolveSibling("rows.csv"), "1\n".repeat(2_000_001));
            Files.writeString(file.resolveSibling("bytes.csv"), "1".repeat((64 << 20) + 1));
            refused("2 million rows", open("", "", "<server service='empirical(file=\"rows.csv\")'/>"));
            refused("64 MiB", open("", "", "<server service='empirical(file=\"bytes.csv\")'/>"));
        }

        private void counts() throws IOException {
            refused("more classes", classes(Limits.CLASSES + 1));
            refused(
                    "more regions",
                    copies(1)
                            + times(
                                    Limits.REGIONS + 1,
                                    i -> "<router name='R" + i + "'/><link from='R" + i + "' to='Out'/><region name='G"
                                            + i + "'><member node='R" + i + "'/></region>"));
            refused(
                    "more experiments",
                    copies(1) + times(Limits.EXPERIMENTS + 1, i -> "<experiment name='E" + i + "'/>"));
            refused("more nodes than the limit", copies(Limits.NODES - 1));
            refused("more links than the limit", copies(1000) + "<link from='S' to='S'/>");
            refused("pairs of a class", classes(1000) + open("class='C0'", "copies='2500'", SERVER));
            refused(
                    "nested in more forks",
                    copies(1) + "<join name='F101'/><link from='F101' to='Out'/><link from='S' to='F0'/>"
                            + times(
                                    Limits.FORK_NESTING + 1,
                                    i -> "<fork name='F" + i + "'/><link from='F" + i + "' to='F" + (i + 1) + "'/>"));
            refused("10,000,000", open("batch='10000001'", "", SERVER));
            refused("1,000,000,000", open("", "", "<server count='1000000001' service='exp(rate=1)'/>"));
            refused(
                    "10,000",
                    open(
                            "",
                            "",
                            "<server count='10001' service='exp(rate=1)' uptime='exp(rate=1)' repair='exp(rate=1)'/>"));
            refused(
                    "10,000",
                    classes(1000) + open("class='C0'", "", SERVER + times(11, i -> "<balk from='" + (i + 1) + "'/>")));
            String swept = "<parameter name='a' value='1'/><parameter name='b' value='1'/>";
            refused(
                    "10,000",
                    copies(1) + swept + "<experiment name='E'><sweep parameter='a' values='1..10001'/></experiment>");
            qw("run --sweep a=1..73 --sweep b=1..137", copies(1) + swept)
                    .exits(2)
                    .tells("10001 points");
        }

        private void runs() throws IOException {
            String memory = "MB of memory, and Java has";
            refused(memory, copies(Limits.NODES - 2));
            qw("run --measure stateProbability(0..999)", copies(1000)).exits(2).tells(memory);
            qw("verify --sweep a=1..10000", copies(100) + "<parameter name='a' value='1'/>")
                    .exits(2)
                    .tells(memory);
            qw("run --measure waitingTimePercentile(95)", copies(1000)).exits(3).tells("search for the warm-up needs");

            String batches = "<queue discipline='lcfs'/><server service='const(value=1e6)'/>";
            qw("run --horizon 100 --threads 16", open("batch='2000001'", "", batches))
                    .exits(3)
                    .tells("2,000,000 jobs, which is the limit");
            // Sixteen replications of a million jobs do not fit at once, so they take turns.
            String crowd = open("", "", batches + "<initial jobs='1000000'/>");
            assertEquals(
                    qw("run --horizon 9 --replications 16 --threads 1", crowd)
                            .exits(0)
                            .out(),
                    qw("run --horizon 9 --replications 16 --threads 16", crowd)
                            .exits(0)
                            .out());
            qw("run", crowd.replace("1e6", "0.5")).exits(3).tells("no more fit in memory");

            Invocation.qw("solve --set U=100", Invocation.EXAMPLES + "assembly-line-blocking.qnet")
                    .exits(3)
                    .prints("Markov chain: a sample of its states", "transient Markov chain: a sample of its states");
        }
    }
}
