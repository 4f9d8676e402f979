package org.queuewright.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One contestant on one workload, in a JVM of its own, so that none is compiled for another's code. */
final class Lane implements AutoCloseable {

    private final Process process;
    private final BufferedReader output;

    /** CPU time is that of the whole process, compiler and collector included. */
    record Timing(double perCpuSecond, double perSecond, double answer) {}

    Lane(String contestant, String workload) throws IOException {
        process = new ProcessBuilder(
                        java(),
                        "@releng/launcher/lib/jvm.options",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Lane.class.getName(),
                        contestant,
                        workload)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        output = process.inputReader();
        read();
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    Timing lap() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
        double[] figures =
                Stream.of(read().split(" ")).mapToDouble(Double::parseDouble).toArray();
        return new Timing(figures[0], figures[1], figures[2]);
    }

    private String read() throws IOException {
        String line = output.readLine();
        if (line == null) {
            throw new IOException("a contestant ended early");
        }
        return line;
    }

    @Override
    public void close() {
        process.destroy();
    }

    /** Runs a lap for each line of input. */
    public static void main(String[] arguments) throws IOException {
        Contestant contestant = Contestant.named(arguments[0], Workload.named(arguments[1]));
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        System.out.println("ready");
        for (int number = 1; input.readLine() != null; number++) {
            long cpu = system.getProcessCpuTime();
            long wall = System.nanoTime();
            Contestant.Lap lap = contestant.lap(number);
            double done = lap.completions() * 1e9;
            System.out.println(done / (system.getProcessCpuTime() - cpu) + " " + done / (System.nanoTime() - wall) + " "
                    + lap.answer());
        }
    }
}
