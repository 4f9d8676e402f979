package org.queuewright.core.scenario;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.queuewright.core.distribution.PiecewisePoisson;

/**
 * A valid network with its parameters bound and its copies expanded. Nodes, links and classes keep the order of the
 * file, which breaks ties, and refer to each other by index.
 *
 * @param timeUnit a label, empty when the model gives none
 * @param slot the length of a slot, when time is slotted
 * @param classes never empty: a model that declares none has {@link JobClass#IMPLICIT}
 */
public record Scenario(
        String name,
        String timeUnit,
        OptionalDouble slot,
        Map<String, Double> parameters,
        List<JobClass> classes,
        List<Node> nodes,
        List<Link> links) {

    public Scenario {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        classes = classes.isEmpty() ? List.of(JobClass.IMPLICIT) : List.copyOf(classes);
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
    }

    /** Whether the model declares classes, so that measures are also given for each. */
    public boolean namesClasses() {
        return !classes.get(0).equals(JobClass.IMPLICIT);
    }

    /** The jobs of a class that arrive at time zero, by the index of their station. */
    public SortedMap<Integer, Integer> startingJobs(int jobClass) {
        SortedMap<Integer, Integer> jobs = new TreeMap<>();
        for (int index = 0; index < nodes.size(); index++) {
            if (nodes.get(index) instanceof Station station && station.initial().containsKey(jobClass)) {
                jobs.put(index, station.initial().get(jobClass));
            }
        }
        int placed = jobs.values().stream().mapToInt(Integer::intValue).sum();
        classes.get(jobClass)
                .closed()
                .ifPresent(closed -> jobs.merge(closed.start(), closed.size() - placed, Integer::sum));
        return jobs;
    }

    /** Whether any link gives jobs another class. */
    public boolean changesClass() {
        return links.stream().anyMatch(link -> link.becomes().isPresent());
    }

    /** Whether arrivals or servers follow the time of day. */
    public boolean followsTimetable() {
        return nodes.stream()
                .anyMatch(node -> node instanceof Source source && source.interarrival() instanceof PiecewisePoisson
                        || node instanceof Station station
                                && station.groups().stream()
                                        .anyMatch(group -> group.shifts().isPresent()));
    }

    /** Whether any jobs are there at time zero that are of an open class. */
    public boolean startsWithOpenJobs() {
        return nodes.stream()
                .anyMatch(node -> node instanceof Station station
                        && station.initial().keySet().stream()
                                .anyMatch(jobClass ->
                                        classes.get(jobClass).closed().isEmpty()));
    }
}
