package org.queuewright.benchmark;

/** One way to simulate one workload. */
interface Contestant {

    /** About a second of simulation, with the workload's answer. */
    record Lap(long completions, double answer) {}

    Lap lap(int number);

    static Contestant named(String name, Workload workload) {
        return switch (name) {
            case "ssj" -> new SsjNetwork(workload);
            case "loop" -> SingleModelLoops.of(workload);
            case "event", "markov" -> new StudyRun(workload, name, 1, 4);
            // With more replications, since one thread is idle while the last ends.
            case "1-thread" -> new StudyRun(workload, "event", 1, 24);
            case "2-threads" -> new StudyRun(workload, "event", 2, 24);
            case "event-alone", "markov-alone" -> new EngineRun(workload, name.startsWith("markov"));
            default -> throw new IllegalArgumentException("no contestant is named " + name);
        };
    }
}
