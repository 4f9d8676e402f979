package org.queuewright.runner.internal;

/** Runs common commands on a model in one JVM, whose archive of classes then makes each of them start sooner. */
public final class Training {
    private Training() {}

    public static void main(String[] args) {
        String model = args[0];
        Main.run("run", model, "--precision", "0.5");
        Main.run("run", model, "--horizon", "50", "--replications", "1", "--set", "lines=8");
        Main.run("run", model, "--horizon", "50", "--replications", "3", "--trace", "jobs", "--format", "json");
        Main.run("solve", model);
    }
}
