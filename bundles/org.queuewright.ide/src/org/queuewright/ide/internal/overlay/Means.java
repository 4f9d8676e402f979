package org.queuewright.ide.internal.overlay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Effort;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.Overload;
import org.queuewright.core.result.PointResult;
import org.queuewright.diagram.Note;
import org.queuewright.diagram.Overlay.LinkMark;
import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;
import org.queuewright.study.Glance;
import org.queuewright.study.LinkFlows;
import org.queuewright.study.Reading;

/** The overlay of a subject's means: cards on the nodes, flows on the links, and an alarm where something is wrong. */
final class Means {
    private Means() {}

    static Marks of(Subject subject) {
        PointResult point = subject.point();
        Map<Node, NodeMark> nodes = new HashMap<>();
        Map<Link, LinkMark> links = new HashMap<>();
        // What a run measured before it halted is no answer.
        if (point.diagnosis().isEmpty()) {
            nodes.putAll(new Cards(subject).marks());
            links.putAll(flows(subject));
        }
        String legend = legend(subject, nodes, links);
        Glance.overloads(subject.scenario()).forEach(overload -> flag(overload, subject.places(), nodes));
        Marks marks = new Marks(nodes, links, subject.overrides(), legend);
        return point.diagnosis()
                .map(diagnosis -> marks.flagged(diagnosis, subject.places()))
                .orElse(marks);
    }

    private static Map<Link, LinkMark> flows(Subject subject) {
        LinkFlows flows = new LinkFlows(subject.scenario(), subject.point());
        Map<Link, Reading> known = new HashMap<>();
        for (Link link : subject.places().wiring().links()) {
            flows.over(subject.places().links(link)).ifPresent(flow -> known.put(link, flow));
        }
        double most = known.values().stream().mapToDouble(Reading::value).max().orElse(0);
        String unit = subject.scenario().timeUnit().isEmpty()
                ? "t"
                : subject.scenario().timeUnit();
        Map<Link, LinkMark> marks = new HashMap<>();
        known.forEach((link, flow) -> marks.put(
                link,
                new LinkMark(
                        most > 0 ? flow.value() / most : 0, Amounts.range(List.of(flow), 1) + "/" + unit, false, 0)));
        return marks;
    }

    private static void flag(Overload overload, Places places, Map<Node, NodeMark> nodes) {
        String load = "load " + Amounts.number(overload.load());
        overload.nodes().stream().map(places.wiring()::find).distinct().forEach(node -> {
            Note old = nodes.getOrDefault(node, NodeMark.NONE).note();
            if (old.tone() != Note.Tone.ALARM) {
                Note alarm = old.isEmpty()
                        ? new Note(Note.Tone.ALARM, "overloaded", List.of(load), 1, 0, "")
                        : new Note(
                                Note.Tone.ALARM, "overloaded", old.lines(), old.gauge(), 0, load + "\n" + old.detail());
                nodes.put(node, new NodeMark(1, alarm, 0, 0, 0));
            }
        });
    }

    private static String legend(Subject subject, Map<Node, NodeMark> nodes, Map<Link, LinkMark> links) {
        PointResult point = subject.point();
        String title = subject.title().isEmpty() ? "" : subject.title() + ". ";
        Optional<String> diagnosis = point.diagnosis().map(Diagnosis::message);
        if (diagnosis.isPresent()) {
            return title + diagnosis.get();
        }
        boolean rough = nodes.values().stream()
                        .flatMap(mark -> mark.note().lines().stream())
                        .anyMatch(line -> line.contains("≈"))
                || links.values().stream().anyMatch(mark -> mark.note().contains("≈"));
        String unit = subject.scenario().timeUnit();
        if (point.effort().isPresent()) {
            Effort effort = point.effort().get();
            return title + "Simulated means, "
                    + (effort.steadyState() ? "in steady state" : span(effort.warmup(), effort.end(), unit))
                    + (rough
                            ? ". ≈ marks those not known to within " + Amounts.number(100 * Reading.FIRM) + "%."
                            : ".");
        }
        if (nodes.isEmpty()) {
            return title + "Theory has no figures at hand. Run the model to see some.";
        }
        String when = point.measures().stream()
                .flatMap(figure -> figure.transientValue().stream())
                .findFirst()
                .map(value -> span(value.warmup(), value.horizon(), unit))
                .orElse("in steady state");
        Map<MeasureKey, MeasureResult> known = Reading.known(point);
        boolean partial = subject.places().nodes().stream()
                .filter(subject.places()::hasUtilization)
                .flatMap(node -> subject.places().names(node).stream())
                .anyMatch(name -> !known.containsKey(MeasureKey.of(name, Measure.NUMBER_WAITING)));
        return title
                + (rough ? "Theory " + when + " (≈ approximate)." : "Exact theory, " + when + ".")
                + (partial ? " Run the model for the figures that are missing." : "");
    }

    private static String span(double from, double to, String unit) {
        return "from " + Amounts.number(from, 7) + " to " + Amounts.timed(Amounts.number(to, 7), unit);
    }
}
