package org.queuewright.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.queuewright.core.result.TheoryValue;
import org.queuewright.theory.Theory;

/** Contestants take their laps in turn, so that a change in the machine's mood hits them all. The median counts. */
final class Race {

    /** The compiler counts as CPU time, and takes this long to fall quiet. */
    private static final int WARM_UP_LAPS = 5;

    private static final int LAPS = 7;
    /** Several standard errors of the noisiest answer, which is W1's. */
    private static final double TOLERANCE = 0.03;

    record Entry(String contestant, String workload) {}

    private Race() {}

    static List<Lane.Timing> on(String workload, String... contestants) throws IOException {
        return run(Stream.of(contestants)
                .map(contestant -> new Entry(contestant, workload))
                .toList());
    }

    static List<Lane.Timing> run(List<Entry> entries) throws IOException {
        List<Lane> lanes = new ArrayList<>();
        Lane.Timing[][] laps = new Lane.Timing[entries.size()][LAPS];
        try {
            for (Entry entry : entries) {
                lanes.add(new Lane(entry.contestant(), entry.workload()));
            }
            for (int lap = -WARM_UP_LAPS; lap < LAPS; lap++) {
                for (int lane = 0; lane < lanes.size(); lane++) {
                    laps[lane][Math.max(0, lap)] = lanes.get(lane).lap();
                }
            }
        } finally {
            lanes.forEach(Lane::close);
        }
        List<Lane.Timing> results = Stream.of(laps)
                .map(own -> new Lane.Timing(
                        median(Stream.of(own).mapToDouble(Lane.Timing::perCpuSecond)),
                        median(Stream.of(own).mapToDouble(Lane.Timing::perSecond)),
                        Stream.of(own)
                                .mapToDouble(Lane.Timing::answer)
                                .average()
                                .orElseThrow()))
                .toList();
        check(entries, results);
        return results;
    }

    static double median(DoubleStream values) {
        return new Median().evaluate(values.toArray());
    }

    /** Against theory; where there is none, against the first answer on that workload. */
    private static void check(List<Entry> entries, List<Lane.Timing> results) {
        Map<String, Double> truths = new HashMap<>();
        for (int lane = 0; lane < entries.size(); lane++) {
            Entry entry = entries.get(lane);
            double answer = results.get(lane).answer();
            double truth = truths.computeIfAbsent(
                    entry.workload(),
                    name -> exact(name).orElseGet(() -> {
                        System.out.println("  (" + name
                                + " has no exact answer, so the contestants are checked against each other)");
                        return answer;
                    }));
            if (!(Math.abs(answer - truth) <= TOLERANCE * truth)) {
                throw new IllegalStateException(entry + " gave " + answer + " and not " + truth);
            }
        }
    }

    private static Optional<Double> exact(String name) {
        Workload workload = Workload.named(name);
        return Optional.ofNullable(Theory.solve(workload.scenario(), List.of(workload.answer()))
                        .values()
                        .get(workload.answer()))
                .filter(TheoryValue::exact)
                .map(TheoryValue::value);
    }
}
