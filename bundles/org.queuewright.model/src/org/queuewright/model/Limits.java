package org.queuewright.model;

/** How large a model may be. Past a limit comes a refusal, before memory or time runs out. */
public final class Limits {
    public static final int FILE_BYTES = 16 * 1024 * 1024;
    public static final int ELEMENTS = 250_000;
    public static final int ELEMENT_NESTING = 100;
    public static final int EXPRESSION_NESTING = 100;
    public static final int FORK_NESTING = 100;
    public static final int CLASSES = 1_000;
    /** Jobs in one closed class, and in one batch of fixed size. */
    public static final int POPULATION = 10_000_000;
    /** Nodes, with every copy counted. */
    public static final int NODES = 100_000;
    /** Links, with every pair of copies counted. */
    public static final int LINKS = 1_000_000;
    /** Classes times nodes, groups of servers and links, with copies counted. */
    public static final int CLASS_PLACES = 10_000_000;

    public static final int FAILING_SERVERS = 10_000;
    public static final int STEPS = 10_000;
    public static final int REGIONS = 1_000;
    public static final int EXPERIMENTS = 200;
    /** The length of an experiment's {@code measures}, in which a short range asks for many figures. */
    public static final int MEASURES_CHARACTERS = 500;
    /** Points in the grid of one experiment. */
    public static final int SWEEP_POINTS = 10_000;
    /** Problems listed for one file. */
    public static final int PROBLEMS = 1_000;

    private Limits() {}
}
