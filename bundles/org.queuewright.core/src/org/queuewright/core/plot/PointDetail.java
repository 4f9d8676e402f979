package org.queuewright.core.plot;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Scenario;

/**
 * A closer look at one point.
 *
 * @param point its index in the result
 * @param nodes the stations and SQN nodes that were followed, the busiest first
 * @param histograms under {@code stateProbability}, of the number present; under {@code waitingTime}, of the waits
 * @param replay empty when nothing was simulated
 */
public record PointDetail(
        int point,
        Scenario scenario,
        List<Node> nodes,
        Map<MeasureKey, Histogram> histograms,
        Optional<Replay> replay) {
    public PointDetail {
        nodes = List.copyOf(nodes);
        histograms = Collections.unmodifiableMap(new LinkedHashMap<>(histograms));
    }
}
