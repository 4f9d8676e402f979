package org.queuewright.ide.internal.playback;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.diagram.Note;
import org.queuewright.diagram.Overlay.LinkMark;
import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.ide.internal.overlay.Amounts;
import org.queuewright.ide.internal.overlay.Marks;
import org.queuewright.ide.internal.overlay.Places;
import org.queuewright.ide.internal.overlay.Subject;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;
import org.queuewright.study.Moment;
import org.queuewright.study.Moment.Counts;

/** Turns moments into overlays. A card has the same lines in every frame, so that it stays where it is. */
final class Frames {
    private static final int WIDTH = 84;
    private static final int NARROW = 64;
    private static final int MOST_LISTED = 8;

    private final Subject subject;
    private final Places places;
    private final Scenario scenario;
    private final Topology topology;

    Frames(Subject subject) {
        this.subject = subject;
        places = subject.places();
        scenario = subject.scenario();
        topology = places.topology();
    }

    Marks of(Moment moment) {
        Map<Node, NodeMark> nodes = new HashMap<>();
        Map<Link, LinkMark> links = new HashMap<>();
        for (Node node : places.nodes()) {
            int index = places.copies(node).get(0);
            List<Counts> copies =
                    places.copies(node).stream().map(moment.nodes()::get).toList();
            Counts fullest = copies.stream()
                    .max(Comparator.comparingInt(Counts::present))
                    .orElseThrow();
            List<String> lines = lines(index, copies);
            boolean serves = scenario.nodes().get(index) instanceof Station
                    || scenario.nodes().get(index) instanceof SqnNode;
            Note note = new Note(Note.Tone.PLAIN, "", lines, Double.NaN, serves ? WIDTH : NARROW, "");
            nodes.put(node, new NodeMark(0, note, fullest.waiting(), fullest.serving(), fullest.blocked()));
            if (!fullest.bins().isEmpty()) {
                fillBins(node, fullest.bins(), links);
            }
        }
        Marks marks = new Marks(nodes, links, subject.overrides(), legend(moment));
        return moment.halt().map(halt -> marks.flagged(halt, places)).orElse(marks);
    }

    /** A link from a station with copies is drawn with one bin, which shows the fullest of theirs. */
    private void fillBins(Node node, List<Integer> bins, Map<Link, LinkMark> links) {
        int first = 0;
        for (Link link : places.wiring().incoming(node)) {
            int count = places.links(link).size();
            links.put(link, new LinkMark(0, "", false, Collections.max(bins.subList(first, first + count))));
            first += count;
        }
    }

    private List<String> lines(int index, List<Counts> copies) {
        var node = scenario.nodes().get(index);
        Counts first = copies.get(0);
        boolean blockable = topology.outgoing(index).stream()
                .anyMatch(link -> topology.canBlock(scenario.links().get(link).to()));
        List<String> lines = new ArrayList<>();
        if (node instanceof Source) {
            lines.add(first.created() + " came");
            if (blockable) {
                lines.add(first.blocked() > 0 ? "blocked" : "open");
            }
        } else if (node instanceof Sink) {
            lines.add(first.finished() + " done");
        } else if (node instanceof Join) {
            lines.add(first.present() + " present");
        } else if (node instanceof SqnNode machine) {
            lines.add(state(first));
            if (!first.bins().isEmpty()) {
                lines.add(first.waiting() + " waiting");
                if (machine.whenFull() != WhenFull.BLOCK && machine.binCapacity() != SqnNode.UNLIMITED) {
                    lines.add(first.lost() + (places.diverts(index) ? " unserved" : " lost"));
                }
            }
        } else if (node instanceof Station station) {
            addStation(lines, station, copies, blockable, index);
        }
        return lines;
    }

    private void addStation(List<String> lines, Station station, List<Counts> copies, boolean blockable, int index) {
        long servers = (long) station.servers() * copies.size();
        boolean unlimited = station.servers() == Station.UNLIMITED;
        lines.add(
                servers == 1
                        ? state(copies.get(0))
                        : sum(copies, Counts::serving) + (unlimited ? "" : " of " + servers) + " busy");
        if (blockable && servers != 1) {
            lines.add(sum(copies, Counts::blocked) + " blocked");
        }
        if (!unlimited && station.queue().capacity() > 0) {
            lines.add(each(copies.stream().map(copy -> (long) copy.waiting()).toList()) + " waiting");
        }
        if (station.queue().hasPatience()
                || IntStream.range(0, scenario.classes().size())
                        .anyMatch(jobClass -> station.sureRoom(jobClass) != Station.UNLIMITED && !unlimited)) {
            lines.add(sum(copies, Counts::lost) + (places.diverts(index) ? " unserved" : " lost"));
        }
    }

    private static String state(Counts counts) {
        return counts.blocked() > 0 ? "blocked" : counts.serving() > 0 ? "busy" : "idle";
    }

    private static long sum(List<Counts> copies, ToLongFunction<Counts> count) {
        return copies.stream().mapToLong(count).sum();
    }

    private static String each(List<Long> counts) {
        return counts.size() > MOST_LISTED
                ? Long.toString(counts.stream().mapToLong(Long::longValue).sum())
                : counts.stream().map(String::valueOf).collect(Collectors.joining("+"));
    }

    private String legend(Moment moment) {
        String title =
                subject.title().isEmpty() ? "Seed " + subject.seed() : subject.title() + ", seed " + subject.seed();
        return title + ". " + moment.halt().map(Diagnosis::message).orElseGet(() -> story(moment.latest()));
    }

    private String story(List<Transition> latest) {
        if (latest.isEmpty()) {
            return "Nothing has happened yet.";
        }
        StringBuilder story = new StringBuilder(
                "At " + Amounts.timed(Amounts.number(latest.get(0).time(), 7), scenario.timeUnit()));
        long job = -1;
        for (Transition step : latest) {
            if (step.kind() != Transition.Kind.DEPARTED) {
                story.append(step.job() == job ? ", " : (job < 0 ? ": job " : "; job ") + step.job() + " ")
                        .append(step.kind().name().toLowerCase(Locale.ROOT))
                        .append(" at ")
                        .append(step.node());
                job = step.job();
            }
        }
        return story.toString();
    }
}
