package org.queuewright.theory.internal.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Source;

/**
 * The traffic equations of a network with closed classes, in which every job is served and then routed at random. They
 * give the rates of open classes, and the relative rates of visits of closed ones. Beyond a node that does anything
 * else they mean nothing, and the caller must look out for those.
 */
public final class Routes {
    private final Structure structure;
    private final int classes;
    private final Map<Integer, Integer> indexOf = new HashMap<>();
    private final List<Integer> states = new ArrayList<>();
    private final List<Chain> chains = new ArrayList<>();
    private final BitSet closedClasses = new BitSet();
    private final Map<Integer, String> flaws = new HashMap<>();
    private final int[] chainOf;
    private final TrafficEquations equations;
    private final boolean settled;

    /** Closed jobs that can take each other's places, through changes of class if need be. */
    public record Chain(int population, int start, int jobClass) {}

    /** A network with no closed class is left to {@link Flows}, and has no routes. */
    public Routes(Structure structure) {
        this.structure = structure;
        classes = structure.classes();
        List<Integer> sources = IntStream.range(0, structure.size())
                .filter(node -> structure.hasClosedClass() && structure.node(node) instanceof Source)
                .boxed()
                .toList();
        sources.forEach(node -> reach(node, ((Source) structure.node(node)).jobClass()));
        BitSet openClasses = new BitSet();
        states.forEach(state -> openClasses.set(state % classes));
        List<Chain> starts = starts();
        starts.forEach(start -> reach(start.start(), start.jobClass()));
        chainOf = new int[states.size()];
        Arrays.fill(chainOf, -1);
        Components components = new Components(
                states.size(),
                index -> onward(index).stream().mapToInt(this::target).toArray());
        starts.forEach(start -> gather(start, components, openClasses));
        double[] inflow = new double[states.size()];
        for (int node : sources) {
            Source source = (Source) structure.node(node);
            inflow[index(node, source.jobClass())] = source.batch().mean()
                    * source.interarrival()
                            .exponentialRate()
                            .orElse(1 / source.interarrival().mean());
        }
        // One visit to the start of a chain is the unit, so the ways back to it are cut.
        BitSet cut = new BitSet();
        chains.forEach(chain -> cut.set(index(chain.start(), chain.jobClass())));
        cut.stream().forEach(index -> inflow[index] = 1);
        equations = new TrafficEquations(inflow);
        for (int index = 0; index < states.size(); index++) {
            for (Branch branch : onward(index)) {
                if (!cut.get(target(branch))) {
                    equations.route(index, target(branch), branch.probability());
                }
            }
        }
        settled = equations.solve();
    }

    public boolean settled() {
        return settled;
    }

    /** Whether the chains hold all the closed jobs, and their classes no others. */
    public boolean isSound() {
        return flaws.isEmpty();
    }

    public List<Chain> chains() {
        return List.copyOf(chains);
    }

    /** The chain of the jobs of a class at a node, or -1 if they are open or never come. */
    public int chain(int node, int jobClass) {
        int index = index(node, jobClass);
        return index < 0 ? -1 : chainOf[index];
    }

    public int[] chainsAt(int node) {
        return IntStream.range(0, classes)
                .map(jobClass -> chain(node, jobClass))
                .filter(chain -> chain >= 0)
                .distinct()
                .toArray();
    }

    /** Whether closed jobs can be of this class. */
    public boolean isClosed(int jobClass) {
        return closedClasses.get(jobClass);
    }

    /** For an open class its rate, and for a closed one its visits for each visit to the start of its chain. */
    public double[] visits(int node) {
        return IntStream.range(0, classes)
                .map(jobClass -> index(node, jobClass))
                .mapToDouble(index -> index < 0 ? 0 : equations.flow(index))
                .toArray();
    }

    public double[] openRates(int node) {
        double[] rates = visits(node);
        Arrays.setAll(rates, jobClass -> chain(node, jobClass) < 0 ? rates[jobClass] : 0);
        return rates;
    }

    /** What is wrong with the closed jobs that start at a node. */
    public Optional<String> flaw(int node) {
        return Optional.ofNullable(flaws.get(node));
    }

    private List<Chain> starts() {
        List<Chain> starts = new ArrayList<>();
        for (int index = 0; index < classes; index++) {
            int jobClass = index;
            structure
                    .scenario()
                    .classes()
                    .get(jobClass)
                    .closed()
                    .filter(jobs -> jobs.size() > 0)
                    .ifPresent(jobs -> starts.add(new Chain(jobs.size(), jobs.start(), jobClass)));
        }
        return starts;
    }

    private void gather(Chain start, Components components, BitSet openClasses) {
        int first = index(start.start(), start.jobClass());
        if (chainOf[first] >= 0) {
            Chain joined = chains.get(chainOf[first]);
            int population = (int) Math.min(Node.UNLIMITED - 1, (long) joined.population() + start.population());
            chains.set(chainOf[first], new Chain(population, joined.start(), joined.jobClass()));
            return;
        }
        for (int index = 0; index < states.size(); index++) {
            if (components.together(first, index)) {
                chainOf[index] = chains.size();
                closedClasses.set(states.get(index) % classes);
                List<Branch> onward = onward(index);
                if (onward.isEmpty()
                        || onward.stream().anyMatch(branch -> !components.together(first, target(branch)))) {
                    flaws.put(start.start(), "starts closed jobs that may never come back to it in their class");
                } else if (openClasses.get(states.get(index) % classes)) {
                    flaws.put(start.start(), "starts closed jobs that share a class with open ones");
                }
            }
        }
        chains.add(start);
    }

    private void reach(int node, int jobClass) {
        int next = states.size();
        add(node, jobClass);
        for (; next < states.size(); next++) {
            onward(next).forEach(branch -> add(branch.to(), branch.jobClass()));
        }
    }

    private void add(int node, int jobClass) {
        if (indexOf.putIfAbsent(node * classes + jobClass, states.size()) == null) {
            states.add(node * classes + jobClass);
        }
    }

    private List<Branch> onward(int index) {
        int node = states.get(index) / classes;
        return structure.topology().branches(node, states.get(index) % classes, Link.Trigger.DONE).stream()
                .filter(branch -> branch.probability() > 0)
                .toList();
    }

    private int target(Branch branch) {
        return index(branch.to(), branch.jobClass());
    }

    private int index(int node, int jobClass) {
        return indexOf.getOrDefault(node * classes + jobClass, -1);
    }
}
