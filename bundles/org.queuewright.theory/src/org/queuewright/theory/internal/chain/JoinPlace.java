package org.queuewright.theory.internal.chain;

import java.util.List;
import java.util.stream.IntStream;
import org.queuewright.theory.internal.solver.Findings;

/** A join whose tasks cannot overtake each other, so that it need only count those from each branch. */
final class JoinPlace extends Place {
    private final Line[] branches;
    private final int counted;

    JoinPlace(Network network, int node) {
        super(network, node);
        List<Integer> links = network.topology().incoming(node);
        branches = links.stream().map(link -> network.lineIf(true)).toArray(Line[]::new);
        counted = IntStream.range(0, links.size())
                .filter(inlet -> network.countsJobsAt(
                        network.scenario().links().get(links.get(inlet)).from()))
                .findFirst()
                .orElseThrow();
    }

    @Override
    void admit(int inlet, int jobClass) {
        branches[inlet].append(0);
        for (Line branch : branches) {
            if (branch.size() == 0) {
                return;
            }
        }
        for (Line branch : branches) {
            branch.take(0);
        }
        note(Quantity.SERVED, jobClass, 1);
        network.movement().passOn(node, jobClass);
    }

    @Override
    void observe() {
        for (Line branch : branches) {
            note(Quantity.PRESENT, 0, branch.size());
        }
        network.notes().add(Quantity.PRESENT, Findings.NETWORK, 0, branches[counted].size());
    }
}
