package org.queuewright.runner.internal;

/** The entry point of {@code qw}. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args));
    }

    /** Runs a command on the standard streams of the process, and returns its exit code. */
    public static int run(String... args) {
        return run(Backend.LOCAL, args);
    }

    /** Likewise, with another place for the verb {@code run} to simulate. */
    public static int run(Backend backend, String... args) {
        try (Interruption interruption = new Interruption()) {
            return Qw.run(Terminal.system(interruption::requested), backend, args);
        }
    }
}
