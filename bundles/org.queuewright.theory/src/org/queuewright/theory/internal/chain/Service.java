package org.queuewright.theory.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.ServerGroup.LoadStep;

/** The service of one class in one group. Its laws for different loads lie side by side, so a phase also tells the law. */
final class Service {
    private final int[] from;
    private final double[][] starts;
    private final Phases phases;
    private final double mean;

    Service(ServerGroup group, int jobClass, OptionalDouble slot, String what) {
        List<LoadStep> steps = Stream.concat(
                        Stream.of(new LoadStep(
                                jobClass, 0, group.service().get(jobClass).orElseThrow())),
                        group.byLoad().stream().filter(step -> step.jobClass() == jobClass))
                .toList();
        mean = steps.get(0).time().mean();
        from = steps.stream().mapToInt(LoadStep::from).toArray();
        List<Phases> laws = steps.stream()
                .map(step ->
                        slot.isEmpty() && step.time().mean() == 0 ? Phases.INSTANT : Phases.of(step.time(), slot, what))
                .toList();
        int count = laws.stream().mapToInt(Phases::count).sum();
        starts = new double[laws.size()][count];
        double[] rates = new double[count];
        List<double[]> rows = new ArrayList<>();
        for (int index = 0; index < laws.size(); index++) {
            Phases law = laws.get(index);
            int first = rows.size();
            System.arraycopy(law.start(), 0, starts[index], first, law.count());
            System.arraycopy(law.rates(), 0, rates, first, law.count());
            for (double[] own : law.steps()) {
                double[] row = new double[count + 1];
                System.arraycopy(own, 0, row, first, law.count());
                row[count] = own[law.count()];
                rows.add(row);
            }
        }
        phases = new Phases(starts[0], rates, rows.toArray(double[][]::new));
    }

    Phases phases() {
        return phases;
    }

    /** That of the law without {@code from}. */
    double mean() {
        return mean;
    }

    /** The chances of the first phase, when the time is drawn with so many jobs present. */
    double[] start(int present) {
        int step = from.length - 1;
        while (from[step] > present) {
            step--;
        }
        return starts[step];
    }

    boolean mayTakeNoTime() {
        return IntStream.range(0, phases.count()).anyMatch(phases::isInstant);
    }
}
