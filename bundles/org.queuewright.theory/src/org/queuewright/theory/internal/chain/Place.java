package org.queuewright.theory.internal.chain;

import org.queuewright.theory.internal.solver.Findings;

/**
 * The rules of one node, and its lines in the state. This base is a node that holds nothing. A new kind of event is a
 * further index in {@link #events}, {@link #rate} and {@link #fire}.
 */
class Place {
    protected final Network network;
    protected final int node;

    Place(Network network, int node) {
        this.network = network;
        this.node = node;
    }

    /** Time zero. */
    void begin() {
        // Most nodes start empty.
    }

    /** In continuous time: how many clocks are running. */
    int events() {
        return 0;
    }

    double rate(int event) {
        throw new IndexOutOfBoundsException(event);
    }

    void fire(int event) {
        throw new IndexOutOfBoundsException(event);
    }

    /** In slotted time: a slot passes. */
    void tick() {
        for (int event = events() - 1; event >= 0; event--) {
            fire(event);
        }
    }

    /** Whether a job can get in at an inlet: a bin of an SQN node, or the only one of a station. */
    boolean hasRoom(int inlet) {
        return true;
    }

    /** Whether a job for which there is room turns away. */
    boolean balks(int jobClass) {
        return false;
    }

    /** Whether a job that finds no room stays with its sender, if this node can block at all. */
    boolean blocks(int jobClass) {
        return true;
    }

    void admit(int inlet, int jobClass) {
        throw new IllegalStateException("node " + node + " takes no jobs");
    }

    /** The length that a routing rule sees. */
    int length(int inlet, boolean waitingOnly) {
        return 0;
    }

    /** The time that {@code shortestExpectedResponse} sees. */
    double expectedResponse(int jobClass) {
        return 0;
    }

    /** Keeps a finished job, as it may be blocked. */
    void hold(int server) {
        throw new IllegalStateException("node " + node + " holds no jobs");
    }

    void release(int server) {
        throw new IllegalStateException("node " + node + " holds no jobs");
    }

    /** Servers choose. */
    void settle() {
        // No servers.
    }

    /** After the servers have chosen: whether jobs move again at this instant. */
    boolean goOn() {
        return false;
    }

    /** The instant is over. */
    void close() {
        // Nobody can have been delayed.
    }

    /** Notes the quantities of the state. */
    void observe() {
        // Nothing is present.
    }

    protected final void note(Quantity quantity, int jobClass, double amount) {
        network.notes().add(quantity, node, jobClass, amount);
    }

    protected final void notePresent(int jobClass, int count) {
        note(Quantity.PRESENT, jobClass, count);
        if (network.countsJobsAt(node)) {
            network.notes().add(Quantity.PRESENT, Findings.NETWORK, jobClass, count);
        }
    }

    protected final void noteWaiting(Line queue) {
        for (int run = 0; run < queue.runs(); run++) {
            note(Quantity.WAITING, Job.jobClass(queue.token(run)), queue.count(run));
            notePresent(Job.jobClass(queue.token(run)), queue.count(run));
        }
    }

    /** Counts the jobs that came at this instant and still wait, which are then like the others. */
    protected final void noteDelayed(Line queue) {
        for (int run = 0; run < queue.runs(); run++) {
            if (Job.is(Job.FRESH, queue.token(run))) {
                note(Quantity.DELAYED, Job.jobClass(queue.token(run)), queue.count(run));
            }
        }
        queue.clearFlag(Job.FRESH);
    }

    protected final int pick(double[] probabilities) {
        return network.choices().pick(probabilities);
    }
}
