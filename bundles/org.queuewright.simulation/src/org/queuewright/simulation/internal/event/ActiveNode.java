package org.queuewright.simulation.internal.event;

import java.util.BitSet;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Topology;
import org.queuewright.simulation.internal.Streams;
import org.queuewright.simulation.internal.job.IntList;
import org.queuewright.simulation.internal.job.JobList;
import org.queuewright.simulation.internal.job.Jobs;
import org.queuewright.simulation.internal.time.Delay;

/** A node of the scenario with its state in one replication. */
abstract class ActiveNode {

    final Network network;
    final Jobs jobs;
    final int index;
    final String name;
    final Tallies tallies;
    final Tally[] byClass;
    final Tally total;
    /** A job sent here may have to stay with its sender. */
    final boolean canBlock;
    /** A job that is done here may have to stay. */
    final boolean canBeBlocked;
    /** The target of each job that this node holds. */
    final IntList heldFor = new IntList();

    /** For a node that blocks, the jobs that wait to get into each bin; otherwise null. */
    JobList[] entrances;
    /** For a node that blocks some classes only, the others; otherwise null. */
    BitSet dropsInstead;

    /** Null unless a routing rule looks back on this node. */
    History history;

    /** For each class, the way on for a job that is done; null where there is none. */
    Outlet[] outlets;
    /** The turn of round-robin routing, which the classes without a rule of their own share. */
    long routed;

    /** The outlets that are told of each change here. */
    int watchers;

    int firstTimer;
    boolean unsettled;

    ActiveNode(Network network, int index) {
        this.network = network;
        this.index = index;
        jobs = network.jobs;
        Scenario scenario = network.blueprint.scenario;
        Topology topology = network.blueprint.topology;
        name = scenario.nodes().get(index).name();
        tallies = new Tallies(scenario.classes().size());
        byClass = tallies.byClass;
        total = tallies.total;
        canBlock = topology.canBlock(index);
        canBeBlocked = topology.outgoing(index).stream()
                .map(scenario.links()::get)
                .anyMatch(link -> link.on() == Link.Trigger.DONE && topology.canBlock(link.to()));
    }

    /**
     * Takes a job in.
     *
     * @param receipt what the job's sender keeps while it is blocked, for a node that passes jobs on
     * @return the arc by which the job goes on at once, or null
     */
    abstract Arc receive(int job, int bin, int receipt);

    /** Finds the outgoing arcs, once all nodes exist. */
    void connect() {
        outlets = Outlets.of(this, Link.Trigger.DONE);
    }

    /** Sends on a job that is done here. */
    void forward(int job, int receipt) {
        network.traffic.send(job, choose(job), receipt);
    }

    final Arc choose(int job) {
        return outlets[jobs.jobClass[job]].choose();
    }

    /** The number of timers that this node owns, from {@link #firstTimer} on. */
    int timerCount() {
        return 0;
    }

    /** Called at time zero. */
    void open() {}

    /** One of its timers expires. The node must set or clear it. */
    void expire(int timer) {}

    /** The arrivals of this instant are in. */
    void settle() {}

    /** A record that was kept here, a receipt or a task at its join, is done with. */
    void release(int kept) {}

    /** Brings up to now what the tallies cannot by themselves. */
    void catchUp() {}

    boolean hasRoom(int bin) {
        return true;
    }

    /** What utilization is a share of. */
    double servers() {
        return 1;
    }

    /** The server time in the ticks since measuring began. */
    double serverTicks() {
        return servers() * (network.now - network.measuredFrom);
    }

    /** The warm-up is over, and the tallies are about to restart. */
    void restart() {
        if (history != null) {
            history.keep();
        }
    }

    /** Whether a job of this class that is sent here may have to stay with its sender. */
    final boolean blocks(int jobClass) {
        return canBlock && (dropsInstead == null || !dropsInstead.get(jobClass));
    }

    /** How long a job that came now could expect to stay, in the model's unit. */
    double expectedResponse(int jobClass, int bin) {
        return 0;
    }

    /** The jobs that one for this bin would meet, as {@code shortestQueue} sees them. */
    final int length(int bin) {
        return waiting(bin) + total.serving + total.blocked;
    }

    /** The queue that a job for this bin would meet, as {@code fewestWaiting} sees it. */
    int waiting(int bin) {
        return total.waiting;
    }

    /** Whether something will happen here without any other node's help. */
    boolean isBusy() {
        return total.serving > 0;
    }

    /** When a delay that starts now ends. */
    final long after(long delay) {
        if (delay == 0) {
            network.loops.pass(this);
        }
        return network.now + delay;
    }

    final Delay delay(Distribution distribution, String purpose, int jobClass) {
        return new Delay(distribution, network.grid, seed(purpose, jobClass));
    }

    final UniformRandomProvider stream(String purpose, int jobClass) {
        return Streams.generator(seed(purpose, jobClass));
    }

    private long[] seed(String purpose, int jobClass) {
        return network.streams.seedOf(
                name,
                purpose,
                network.blueprint.scenario.classes().get(jobClass).name());
    }
}
