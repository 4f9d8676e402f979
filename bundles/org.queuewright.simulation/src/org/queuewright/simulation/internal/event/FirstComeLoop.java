package org.queuewright.simulation.internal.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Features;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.simulation.internal.time.TimerTree;

/**
 * A shorter loop for networks of one class whose stations serve in order of arrival and never block. There a job is no
 * more than its birth and arrival times, and a server can choose at once, since no later arrival could change its choice.
 * It follows the very path of {@link GeneralLoop}, from the same streams into the same tallies, and is tested for that.
 */
final class FirstComeLoop implements EventLoop {

    /** Every server has a timer of its own from the start. */
    private static final int MOST_SERVERS = 1 << 20;

    private final Network network;
    private final Tally census;
    private final TimerTree timers = new TimerTree();
    private final FirstComeLines lines = new FirstComeLines();
    private final FirstComeNode[] nodes;
    private final FirstComeNode[] owners;
    private final FirstComeNode[] targets;
    /** Those who send a job at an instant with several events, and the births of their jobs. */
    private final FirstComeNode[] senders;

    private final long[] births;
    private int simultaneous;
    private int present;

    FirstComeLoop(Network network) {
        this.network = network;
        census = network.census.tallies.total;
        nodes = new FirstComeNode[network.nodes.length];
        List<FirstComeNode> timed = new ArrayList<>();
        for (ActiveNode node : network.nodes) {
            nodes[node.index] = node instanceof QueueingStation station
                    ? new FirstComeStation(timed.size(), station)
                    : new FirstComeNode(timed.size(), node instanceof ActiveSource source ? source.gap : null);
            timed.addAll(Collections.nCopies(node instanceof ActiveSink ? 0 : (int) node.servers(), nodes[node.index]));
        }
        owners = timed.toArray(FirstComeNode[]::new);
        targets = connect();
        timers.reserve(owners.length);
        // A time can round to zero ticks, so one timer may expire several times in an instant.
        senders = new FirstComeNode[2 * owners.length + 64];
        births = new long[senders.length];
    }

    private FirstComeNode[] connect() {
        List<FirstComeNode> all = new ArrayList<>();
        for (ActiveNode node : network.nodes) {
            Outlet outlet = node.outlets[0];
            if (outlet != null) {
                nodes[node.index].connect(outlet, nodes, all);
            }
            if (outlet instanceof ShortestQueueOutlet comparing) {
                for (int line = 0; line < outlet.arcs.length; line++) {
                    if (nodes[outlet.arcs[line].target().index] instanceof FirstComeStation station) {
                        station.showLength(comparing, line);
                    }
                }
            }
        }
        return all.toArray(FirstComeNode[]::new);
    }

    static boolean canRun(Scenario scenario) {
        long servers = scenario.nodes().stream()
                .mapToLong(node -> node instanceof Station station ? station.servers() : 0)
                .sum();
        return scenario.classes().size() == 1
                && new Features(scenario).uses().isEmpty()
                && servers <= MOST_SERVERS
                && scenario.nodes().stream().allMatch(FirstComeLoop::canRun);
    }

    private static boolean canRun(Node node) {
        if (node.routing().rule() == Routing.Rule.FEWEST_WAITING) {
            return false;
        }
        if (node instanceof Source source) {
            return source.batch().equals(Source.SINGLY) && takesTime(source.interarrival());
        }
        if (node instanceof Station station) {
            Queue queue = station.queue();
            return queue.equals(Queue.DEFAULT.withCapacity(queue.capacity(), WhenFull.DROP))
                    && station.groups().size() == 1
                    && station.groups()
                            .get(0)
                            .service()
                            .get(0)
                            .filter(FirstComeLoop::takesTime)
                            .isPresent();
        }
        return node instanceof Sink;
    }

    /** Whether draws of zero ticks are too rare to come in long runs, which only the general loop guards against. */
    private static boolean takesTime(Distribution time) {
        return time.cdf(time.mean() * 1e-4) < 0.01;
    }

    @Override
    public void open() {
        for (ActiveNode node : network.nodes) {
            if (node instanceof ActiveSource) {
                timers.set(nodes[node.index].firstTimer, nodes[node.index].end(0));
            }
        }
        network.blueprint.scenario.classes().get(0).closed().ifPresent(population -> {
            for (int i = 0; i < population.size(); i++) {
                enter(0);
                arrive(nodes[population.start()], 0, 0);
            }
        });
        run(0, 0);
    }

    @Override
    public long next() {
        return timers.firstTime();
    }

    @Override
    public long run(long end, long events) {
        long now = network.now;
        long done = 0;
        for (long next = next(); next <= end && (done < events || next == now); next = next()) {
            now = next;
            done++;
            step(now);
        }
        network.now = now;
        return done;
    }

    private void step(long now) {
        int timer = timers.firstTimer();
        FirstComeNode node = owners[timer];
        long born = now;
        boolean again = true;
        if (node instanceof FirstComeStation station) {
            network.completions++;
            born = station.bornAt(timer);
            again = station.complete(timer, now, lines);
        }
        timers.set(timer, again ? node.end(now) : TimerTree.NEVER);
        if (simultaneous > 0 || timers.firstTime() == now) {
            sendAfterTheOthers(node, born, now);
        } else {
            send(node, born, now);
        }
    }

    private void sendAfterTheOthers(FirstComeNode sender, long born, long now) {
        senders[simultaneous] = sender;
        births[simultaneous++] = born;
        if (timers.firstTime() != now) {
            for (int i = 0; i < simultaneous; i++) {
                send(senders[i], births[i], now);
            }
            simultaneous = 0;
        }
    }

    private void send(FirstComeNode sender, long born, long now) {
        if (!(sender instanceof FirstComeStation)) {
            sender.served++;
            enter(now);
        }
        arrive(sender.choose(targets), born, now);
    }

    private void enter(long now) {
        census.offered++;
        if (++present > network.jobs.limit()) {
            network.now = now;
            catchUp();
            throw Halts.tooManyJobs(network);
        }
        if (census.detail != null) {
            census.change(now, 0, 1, 0);
        }
    }

    private void leave(long now) {
        present--;
        if (census.detail != null) {
            census.change(now, 0, -1, 0);
        }
    }

    /** Every job is at a station, so the network's integral need not be kept event by event. */
    @Override
    public void catchUp() {
        for (ActiveNode node : network.nodes) {
            nodes[node.index].report(node.total, network.now);
        }
        network.catchUp();
        if (census.detail == null) {
            census.serving = present;
            census.servingArea = Arrays.stream(network.nodes)
                    .mapToDouble(node -> node.total.presentArea())
                    .sum();
        }
    }

    private void arrive(FirstComeNode node, long born, long now) {
        if (!(node instanceof FirstComeStation station)) {
            node.served++;
            census.served++;
            leave(now);
            census.endVisit(0, now - born);
        } else if (!station.admit(born, now, timers, lines)) {
            census.dropped++;
            leave(now);
        }
    }
}
