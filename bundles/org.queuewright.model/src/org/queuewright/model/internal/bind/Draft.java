package org.queuewright.model.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.queuewright.core.scenario.Region;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.JobClass;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;

/** A network on its way to a scenario: the binders fill its lists, and the checks read them. */
record Draft(
        Network network,
        Values values,
        Directory<JobClass> classNames,
        Directory<Node> nodes,
        List<BoundClass> classes,
        List<Place> places,
        List<Way> ways,
        List<BoundRegion> regions) {

    /** A class that the file declares; it has a start only if it is closed. */
    record BoundClass(JobClass element, int priority, int population, Optional<CopyName> start) {}

    /** A region, whose bound value lacks its members until copies are expanded. */
    record BoundRegion(org.queuewright.model.qnet.Region element, Region bound, Set<Place> members) {}

    Draft(Network network, Values values) {
        this(
                network,
                values,
                new Directory<>(network, JobClass.class, "class", values.problems()),
                new Directory<>(network, Node.class, "node", values.problems()),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    Problems problems() {
        return values.problems();
    }

    Optional<BoundRegion> regionOf(Place place) {
        return regions.stream()
                .filter(region -> region.members().contains(place))
                .findFirst();
    }

    /** The name of the region that an attribute names, if it does. */
    Optional<String> regionNamed(String text) {
        String name = Names.normal(text);
        return regions.stream()
                .map(region -> region.bound().name())
                .filter(name::equals)
                .filter(found -> !found.isEmpty())
                .findFirst();
    }

    /** With the implicit class, if none is declared. */
    int classCount() {
        return Math.max(1, classNames.elements().size());
    }

    boolean isClosed(int jobClass) {
        return !classNames.elements().isEmpty()
                && classNames.elements().get(jobClass).getPopulation() != null;
    }

    /** For messages: "jobs", or "jobs of class 'A'". */
    String jobs(int jobClass) {
        return classNames.elements().isEmpty() ? "jobs" : "jobs of class " + Names.quote(classNames.name(jobClass));
    }
}
