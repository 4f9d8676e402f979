package org.queuewright.theory.internal.chain;

import java.util.ArrayList;
import java.util.List;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Topology;
import org.queuewright.theory.internal.solver.Findings;

/** How jobs get from node to node within one instant: routing, loss, overflow and blocking. */
final class Movement {
    /** In place of a sender, for a job that holds no server. */
    private static final int NOBODY = 0;

    private static final int SERVERS = Job.of(0, 1, 0);
    private static final int LONGEST_PATH = 100;

    private final Network network;
    private final Node[] nodes;
    /** By trigger, node and class. */
    private final Exit[][][] exits;
    /** By node and inlet; null where a full node drops. */
    private final Gate[][] gates;

    /** By node; null outside all regions. */
    private final RegionPlace[] regions;

    private final List<Entering> entering = new ArrayList<>();
    private final List<Gate> allGates = new ArrayList<>();
    private final List<Leaving> leaving = new ArrayList<>();
    private boolean newcomer;
    private int hops;

    /** The jobs that wait to get in at an inlet, first come first. A token holds the sender and the job's class. */
    private record Gate(int node, int inlet, Line blocked) {}

    private record Leaving(int node, int jobClass, Trigger trigger, int sender) {}

    private record Entering(int member, int jobClass, boolean newcomer) {}

    Movement(Network network) {
        this.network = network;
        Topology topology = network.topology();
        nodes = network.scenario().nodes().toArray(Node[]::new);
        exits = new Exit[Trigger.values().length][nodes.length][network.notes().classes()];
        gates = new Gate[nodes.length][];
        regions = new RegionPlace[nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            regions[node] = topology.regionOf(node).isPresent()
                    ? (RegionPlace) network.place(topology.regionOf(node).getAsInt())
                    : null;
            for (Trigger trigger : Trigger.values()) {
                Routing routing = trigger == Trigger.DONE ? nodes[node].routing() : Routing.RANDOM;
                for (int jobClass = 0; jobClass < network.notes().classes(); jobClass++) {
                    exits[trigger.ordinal()][node][jobClass] =
                            new Exit(network, routing.forClass(jobClass), topology.branches(node, jobClass, trigger));
                }
            }
            if (topology.canBlock(node) && !(nodes[node] instanceof Router || nodes[node] instanceof Fork)) {
                gates[node] = new Gate
                        [nodes[node] instanceof SqnNode
                                ? topology.incoming(node).size()
                                : 1];
                for (int inlet = 0; inlet < gates[node].length; inlet++) {
                    gates[node][inlet] = new Gate(node, inlet, network.lineIf(true));
                    allGates.add(gates[node][inlet]);
                }
            }
        }
    }

    /** A service or a gap has ended. The job leaves its node at once, unless it could be blocked. */
    void finish(int node, int group, int jobClass) {
        int sender = NOBODY;
        if (network.mayBeBlocked(node)) {
            int server = Job.of(jobClass, 0, group);
            for (int link = exits[Trigger.DONE.ordinal()][node][jobClass].taken(); link > 0; link--) {
                network.place(node).hold(server);
            }
            sender = (node + 1) * SERVERS + server;
        }
        leaving.add(new Leaving(node, jobClass, Trigger.DONE, sender));
        network.touch(node);
    }

    void giveUp(int node, int jobClass) {
        leaving.add(new Leaving(node, jobClass, Trigger.ABANDON, NOBODY));
    }

    /** A job goes on from a join. */
    void passOn(int node, int jobClass) {
        send(node, jobClass, Trigger.DONE, NOBODY);
    }

    /** A region lets in a job that it had kept outside. */
    void letIn(int member, int jobClass, boolean fromSource) {
        entering.add(new Entering(member, jobClass, fromSource));
    }

    void shutOut(int jobClass, boolean fromSource) {
        newcomer = fromSource;
        leaveNetwork(jobClass, Trigger.OVERFLOW);
    }

    /** Steps 2 and 3 of an instant: blocked jobs move, and then those that have just left a node. */
    void move() {
        for (Entering job : entering) {
            newcomer = job.newcomer;
            arrive(job.member, 0, job.jobClass, NOBODY);
        }
        entering.clear();
        unblock();
        for (int index = 0; index < leaving.size(); index++) {
            Leaving job = leaving.get(index);
            newcomer = nodes[job.node] instanceof Source;
            send(job.node, job.jobClass, job.trigger, job.sender);
        }
        leaving.clear();
        unblock();
    }

    void unblock() {
        for (int index = 0; index < allGates.size(); index++) {
            Gate gate = allGates.get(index);
            if (gate.blocked.size() > 0 && network.place(gate.node).hasRoom(gate.inlet)) {
                int token = gate.blocked.take(0);
                admit(gate.node, gate.inlet, token % Job.MOST_CLASSES, token / Job.MOST_CLASSES);
                // The sender now has room, which an earlier gate may be waiting for.
                index = -1;
            }
        }
    }

    /** Notes the blocked jobs that are at no node. */
    void observe() {
        for (Gate gate : allGates) {
            for (int run = 0; run < gate.blocked.runs(); run++) {
                if (gate.blocked.token(run) / Job.MOST_CLASSES == NOBODY) {
                    network.notes()
                            .add(Quantity.PRESENT, Findings.NETWORK, gate.blocked.token(run), gate.blocked.count(run));
                }
            }
        }
    }

    private void send(int node, int jobClass, Trigger trigger, int sender) {
        if (++hops > LONGEST_PATH) {
            throw new NoChain(
                    "a job can go round through '" + nodes[node].name() + "' any number of times at one instant");
        }
        Exit exit = exits[trigger.ordinal()][node][jobClass];
        if (exit.taken() == 0) {
            leaveRegion(node, jobClass);
            leaveNetwork(jobClass, trigger);
        }
        for (int index = 0; index < exit.taken(); index++) {
            deliver(node, jobClass, exit.choose(index), sender);
        }
        hops--;
    }

    private void deliver(int from, int jobClass, Branch branch, int sender) {
        RegionPlace region = regions[branch.to()];
        if (region != regions[from]) {
            leaveRegion(from, jobClass);
            if (region != null && !region.enter(branch.to(), branch.jobClass(), newcomer)) {
                release(sender);
                return;
            }
        }
        arrive(branch.to(), network.inlet(branch.link()), branch.jobClass(), sender);
    }

    private void leaveRegion(int node, int jobClass) {
        if (regions[node] != null) {
            regions[node].leave(jobClass);
        }
    }

    private void arrive(int node, int inlet, int jobClass, int sender) {
        Place place = network.place(node);
        if (nodes[node] instanceof Router) {
            send(node, jobClass, Trigger.DONE, sender);
        } else if (nodes[node] instanceof Fork) {
            // The branches that the chain takes never block.
            release(sender);
            network.joinOf(node).expect();
            send(node, jobClass, Trigger.DONE, NOBODY);
        } else if (nodes[node] instanceof Sink) {
            release(sender);
            network.notes().add(Quantity.SERVED, node, jobClass, 1);
            leaveNetwork(jobClass, Trigger.DONE);
        } else if (place.hasRoom(inlet) && !place.balks(jobClass)) {
            admit(node, inlet, jobClass, sender);
        } else if (gates[node] != null && place.blocks(jobClass) && !place.hasRoom(inlet)) {
            gates[node][inlet].blocked.append(sender * Job.MOST_CLASSES + jobClass);
        } else {
            release(sender);
            network.notes().add(Quantity.OFFERED, node, jobClass, 1);
            network.notes().add(Quantity.DROPPED, node, jobClass, 1);
            send(node, jobClass, Trigger.OVERFLOW, NOBODY);
        }
    }

    private void admit(int node, int inlet, int jobClass, int sender) {
        release(sender);
        network.notes().add(Quantity.OFFERED, node, jobClass, 1);
        network.place(node).admit(inlet, jobClass);
    }

    private void release(int sender) {
        if (sender != NOBODY) {
            network.place(sender / SERVERS - 1).release(sender % SERVERS);
            network.touch(sender / SERVERS - 1);
        }
    }

    private void leaveNetwork(int jobClass, Trigger trigger) {
        Quantity fate =
                switch (trigger) {
                    case DONE -> Quantity.SERVED;
                    case OVERFLOW -> Quantity.DROPPED;
                    case ABANDON -> Quantity.ABANDONED;
                };
        network.notes().add(fate, Findings.NETWORK, jobClass, 1);
        if (trigger != Trigger.DONE && !newcomer) {
            network.notes().add(Quantity.LOST_LATE, Findings.NETWORK, jobClass, 1);
        }
    }
}
