package org.queuewright.theory.internal.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/** The transition rules of a scenario, after docs/order-of-events.md: which states can follow the loaded one. */
final class Network {
    /** The cost of working out one transition, in multiplications, besides that for each byte of the state. */
    private static final int TRANSITION_WORK = 200;

    private static final int MOST_ROUNDS = 2000;

    private final Scenario scenario;
    private final Topology topology;
    private final Budget budget;
    private final State state = new State();
    private final Choices choices = new Choices();
    private final Notes notes;
    private final Forks forks;
    private final BitSet blockable = new BitSet();
    private final BitSet unsettled = new BitSet();
    private final BitSet touched = new BitSet();
    private final int[] inlets;
    private final Place[] places;
    private final Movement movement;

    /** Takes a transition, while {@link Network#notes} has its counts. In slotted time the rate is for a slot. */
    interface Successor {
        void accept(Bytes next, double rate);
    }

    Network(Scenario scenario, Budget budget) {
        this.scenario = scenario;
        this.budget = budget;
        Requirements.checkSize(scenario);
        topology = new Topology(scenario);
        new Requirements(scenario, topology).check();
        forks = new Forks(scenario, topology);
        places = new Place[scenario.nodes().size()];
        notes = new Notes(places.length, scenario.classes().size());
        inlets = new int[scenario.links().size()];
        for (int index = 0; index < inlets.length; index++) {
            Link link = scenario.links().get(index);
            inlets[index] = scenario.nodes().get(link.to()) instanceof Station
                    ? 0
                    : topology.incoming(link.to()).indexOf(index);
            if (link.on() == Trigger.DONE && topology.canBlock(link.to())) {
                blockable.set(link.from());
            }
        }
        Arrays.setAll(places, this::newPlace);
        movement = new Movement(this);
    }

    private Place newPlace(int index) {
        Node node = scenario.nodes().get(index);
        if (node instanceof Source source) {
            return new SourcePlace(this, index, source);
        }
        if (node instanceof Station station) {
            return new StationPlace(this, index, station);
        }
        if (node instanceof SqnNode sqn) {
            return new SqnPlace(this, index, sqn);
        }
        if (node instanceof Join join) {
            return new JoinPlace(
                    this,
                    index,
                    join,
                    topology.incoming(index).stream().mapToInt(forks::tasksOn).toArray());
        }
        return node instanceof Region region ? new RegionPlace(this, index, region) : new Place(this, index);
    }

    /** The states at time zero, with their probabilities. To be called before any state is loaded. */
    void initialStates(Successor out) {
        outcomes(() -> Stream.of(places).forEach(Place::begin), 1, out);
    }

    void transitions(Successor out) {
        if (scenario.slot().isPresent()) {
            outcomes(this::tick, 1, out);
            return;
        }
        for (Place place : places) {
            for (int index = place.events() - 1; index >= 0; index--) {
                int event = index;
                double rate = place.rate(event);
                if (rate > 0) {
                    outcomes(() -> place.fire(event), rate, out);
                }
            }
        }
    }

    /** Notes the quantities of the loaded state. */
    void observe() {
        notes.clear();
        for (Place place : places) {
            place.observe();
        }
        movement.observe();
    }

    private void tick() {
        for (Place place : places) {
            place.tick();
        }
    }

    private void outcomes(Runnable event, double rate, Successor out) {
        choices.reset();
        do {
            budget.spend(TRANSITION_WORK + 4L * state.length());
            notes.clear();
            event.run();
            finishInstant();
            out.accept(state.encodeAndRevert(), rate * choices.probability());
        } while (choices.advance());
    }

    private void finishInstant() {
        moveAndSettle();
        for (int round = 0; goOn(); round++) {
            NoChain.unless(
                    round < MOST_ROUNDS,
                    "a job can go round through services that take no time any number of times at one instant");
            budget.spend(TRANSITION_WORK);
            moveAndSettle();
        }
        for (int node = touched.nextSetBit(0); node >= 0; node = touched.nextSetBit(node + 1)) {
            places[node].close();
        }
        touched.clear();
    }

    private void moveAndSettle() {
        movement.move();
        while (!unsettled.isEmpty()) {
            for (int node = unsettled.nextSetBit(0); node >= 0; node = unsettled.nextSetBit(node + 1)) {
                places[node].settle();
            }
            unsettled.clear();
            movement.unblock();
        }
    }

    private boolean goOn() {
        boolean again = false;
        for (int node = touched.nextSetBit(0); node >= 0; node = touched.nextSetBit(node + 1)) {
            again |= places[node].goOn();
        }
        return again;
    }

    /** Says that the servers of a node may have something to choose. */
    void touch(int node) {
        unsettled.set(node);
        touched.set(node);
    }

    /** A line of the state or, where the model has no use for one, a line outside it that stays empty. */
    Line lineIf(boolean needed) {
        return needed ? state.newLine() : new Line();
    }

    boolean mayBeBlocked(int node) {
        return blockable.get(node);
    }

    /** A forked job counts once in the network: at its join. */
    boolean countsJobsAt(int node) {
        return !forks.isOnBranch(node);
    }

    JoinPlace joinOf(int fork) {
        return (JoinPlace) places[forks.joinOf(fork)];
    }

    int inlet(int link) {
        return inlets[link];
    }

    Place place(int node) {
        return places[node];
    }

    Scenario scenario() {
        return scenario;
    }

    Topology topology() {
        return topology;
    }

    State state() {
        return state;
    }

    Choices choices() {
        return choices;
    }

    Notes notes() {
        return notes;
    }

    Movement movement() {
        return movement;
    }
}
