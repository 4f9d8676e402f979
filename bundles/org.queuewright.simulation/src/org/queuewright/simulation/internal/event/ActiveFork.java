package org.queuewright.simulation.internal.event;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Link;
import org.queuewright.simulation.internal.job.IntList;
import org.queuewright.simulation.internal.job.Jobs;
import org.queuewright.simulation.internal.sampling.Sampler;
import org.queuewright.simulation.internal.sampling.Samplers;

/** Sends tasks down each link. The job's sender stays blocked until every task has got in. */
final class ActiveFork extends ActiveNode {
    /** For each class and each of its arcs; null for a class that sends one task down each. */
    private final Demand[][] demands;
    /** For each class, where a job goes on that gets no tasks; null where tasks meet no join. */
    private final ActiveJoin[] joins;
    /** The numbers of tasks, as a stack: a task may come to this fork again before its siblings are sent. */
    private final IntList counts = new IntList();

    /** The tasks that one link asks for. */
    private record Demand(double probability, Sampler tasks, UniformRandomProvider random) {
        int draw() {
            return probability < 1 && random.nextDouble() >= probability
                    ? 0
                    : (int) Math.min(Jobs.LIMIT, Math.round(tasks.next(0)));
        }
    }

    /** A task on its way, inside so many further forks. */
    private record Reached(int node, int jobClass, int depth) {}

    ActiveFork(Network network, int index) {
        super(network, index);
        demands = new Demand[byClass.length][];
        joins = new ActiveJoin[byClass.length];
    }

    @Override
    void connect() {
        super.connect();
        for (int each = 0; each < demands.length; each++) {
            int jobClass = each;
            List<Link> links = network.blueprint.topology.branches(index, jobClass, Link.Trigger.DONE).stream()
                    .map(branch -> network.blueprint.scenario.links().get(branch.link()))
                    .toList();
            if (network.blueprint.topology.visits(index, jobClass)
                    && links.stream().anyMatch(Link::variesTasks)) {
                UniformRandomProvider random = stream("tasks", jobClass);
                demands[jobClass] = links.stream()
                        .map(link ->
                                new Demand(link.probability().orElse(1), Samplers.of(link.tasks(), random), random))
                        .toArray(Demand[]::new);
                joins[jobClass] = findJoin(jobClass);
            }
        }
    }

    @Override
    Arc receive(int job, int bin, int receipt) {
        network.loops.enterFork(this);
        int jobClass = jobs.jobClass[job];
        Arc[] arcs = outlets[jobClass].arcs;
        if (demands[jobClass] == null) {
            network.census.fork(job, arcs.length);
            for (Arc arc : arcs) {
                sendTask(job, arc, receipt);
            }
        } else {
            sendDrawnTasks(job, arcs, receipt);
        }
        network.loops.leaveFork();
        return null;
    }

    private void sendDrawnTasks(int job, Arc[] arcs, int receipt) {
        int jobClass = jobs.jobClass[job];
        int first = counts.size();
        int tasks = 0;
        for (Demand demand : demands[jobClass]) {
            int count = demand.draw();
            counts.add(count);
            tasks = Math.min(Jobs.LIMIT, tasks + count);
        }
        if (tasks > 0) {
            network.census.fork(job, tasks);
        } else if (joins[jobClass] != null) {
            joins[jobClass].sendOn(job);
        } else {
            network.record(Transition.Kind.FINISHED, this, job);
            network.census.end(job, Census.Fate.FINISHED);
        }
        for (int arc = 0; arc < arcs.length; arc++) {
            for (int sent = 0; sent < counts.get(first + arc); sent++) {
                sendTask(job, arcs[arc], receipt);
            }
        }
        while (counts.size() > first) {
            counts.removeLast();
        }
    }

    private void sendTask(int job, Arc arc, int receipt) {
        int task = network.census.createTask(job);
        network.record(Transition.Kind.CREATED, this, task);
        network.traffic.send(task, arc, receipt);
    }

    /** All the tasks of a valid fork meet at the same join, so the first that is found is the one. */
    private ActiveJoin findJoin(int jobClass) {
        Set<Reached> seen = new HashSet<>();
        Deque<Reached> pending = new ArrayDeque<>(List.of(new Reached(index, jobClass, -1)));
        while (!pending.isEmpty()) {
            Reached at = pending.poll();
            ActiveNode node = network.nodes[at.node()];
            if (node instanceof ActiveJoin join && at.depth() == 0) {
                return join;
            }
            int depth = at.depth() + (node instanceof ActiveFork ? 1 : node instanceof ActiveJoin ? -1 : 0);
            for (int position : network.blueprint.topology.outgoing(at.node())) {
                Link link = network.blueprint.scenario.links().get(position);
                Reached next = new Reached(link.to(), link.becomes().orElse(at.jobClass()), depth);
                if (link.appliesTo(at.jobClass(), link.on()) && depth < LoopGuard.NESTED_FORKS && seen.add(next)) {
                    pending.add(next);
                }
            }
        }
        return null;
    }
}
