package org.queuewright.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.Henriksen;
import umontreal.ssj.stat.Tally;

/**
 * The baseline: SSJ as an expert would tune it. Event objects are reused, the generator is LFSR113, the event list is the
 * quickest for the size, and each station keeps only a tally of waits and the integral of its jobs.
 */
final class SsjNetwork implements Contestant {

    private static final int LONG_EVENT_LIST = 100;

    private final Simulator simulator = new Simulator();
    private final RandomStream random = new LFSR113();
    private final List<Desk> desks = new ArrayList<>();
    private final double lapTime;
    private long completions;

    SsjNetwork(Workload workload) {
        Scenario scenario = workload.scenario();
        lapTime = SingleModelLoops.lapTime(workload) / 2;
        simulator.init(scenario.nodes().size() > LONG_EVENT_LIST ? new Henriksen() : new DoublyLinked());
        Desk[] atNode = scenario.nodes().stream()
                .map(node -> node instanceof Station station ? new Desk(station) : null)
                .toArray(Desk[]::new);
        Topology topology = new Topology(scenario);
        for (int node = 0; node < atNode.length; node++) {
            // The workloads' links are equally likely, and a sink is no desk.
            Desk[] targets = topology.outgoing(node).stream()
                    .map(link -> atNode[scenario.links().get(link).to()])
                    .toArray(Desk[]::new);
            if (atNode[node] != null) {
                atNode[node].targets = targets;
                desks.add(atNode[node]);
            } else if (scenario.nodes().get(node) instanceof Source source) {
                new Arrival(source, targets[0]).schedule(0);
            }
        }
    }

    @Override
    public Lap lap(int number) {
        completions = 0;
        desks.forEach(desk -> desk.present.init(desk.jobs));
        new Event(simulator) {
            @Override
            public void actions() {
                SsjNetwork.this.simulator.stop();
            }
        }.schedule(lapTime);
        simulator.start();
        return new Lap(
                completions,
                desks.stream().mapToDouble(desk -> desk.present.average()).sum());
    }

    private final class Arrival extends Event {
        private final ExponentialGen gaps;
        private final Desk desk;

        Arrival(Source source, Desk desk) {
            super(SsjNetwork.this.simulator);
            this.desk = desk;
            gaps = new ExponentialGen(random, 1 / source.interarrival().mean());
        }

        @Override
        public void actions() {
            schedule(gaps.nextDouble());
            desk.arrive();
        }
    }

    private final class Departure extends Event {
        private final Desk desk;

        Departure(Desk desk) {
            super(SsjNetwork.this.simulator);
            this.desk = desk;
        }

        @Override
        public void actions() {
            desk.depart(this);
        }
    }

    private final class Desk {
        private final ExponentialGen service;
        private final Tally waits = new Tally();
        private final Accumulate present = new Accumulate(simulator);
        private final Departure[] idle;
        private final int room;
        private final ArrivalTimes line = new ArrivalTimes();
        private Desk[] targets;
        private int jobs;

        Desk(Station station) {
            service = new ExponentialGen(
                    random,
                    1 / station.groups().get(0).service().get(0).orElseThrow().mean());
            idle = Stream.generate(() -> new Departure(this))
                    .limit(station.servers())
                    .toArray(Departure[]::new);
            room = station.room();
        }

        void arrive() {
            if (jobs == room) {
                return;
            }
            if (jobs < idle.length) {
                waits.add(0);
                idle[jobs].schedule(service.nextDouble());
            } else {
                line.add(simulator.time());
            }
            present.update(++jobs);
        }

        void depart(Departure server) {
            completions++;
            present.update(--jobs);
            if (jobs >= idle.length) {
                waits.add(simulator.time() - line.remove());
                server.schedule(service.nextDouble());
            } else {
                idle[jobs] = server;
            }
            Desk next = targets.length == 1 ? targets[0] : targets[(int) (random.nextDouble() * targets.length)];
            if (next != null) {
                next.arrive();
            }
        }
    }
}
