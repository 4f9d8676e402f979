package org.queuewright.api;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.PointResult;

/**
 * The figures for one set of parameter values. Measures have the names of {@code qw}'s output, such as {@code waitingTime} or {@code
 * waitAtMost(0.5)}. Asking for a figure that is not there throws {@link NoSuchElementException}, which says why.
 */
public final class Point {
    private final PointResult point;

    Point(PointResult point) {
        this.point = point;
    }

    /** The value of every parameter here. */
    public Map<String, Double> parameters() {
        return point.parameters();
    }

    /** Why there is no answer, as with a deadlock or an unstable station. */
    public Optional<String> diagnosis() {
        return point.diagnosis().map(Diagnosis::message);
    }

    /** Reasons to doubt the figures. */
    public List<String> warnings() {
        return point.warnings();
    }

    /** All figures, of nodes and of the network, for all classes together and for each. */
    public List<Figure> figures() {
        return point.measures().stream().map(Figure::new).toList();
    }

    /** A figure of a node, for all classes together. */
    public Figure figure(String node, String measure) {
        return find(Optional.of(node), Optional.empty(), measure);
    }

    /** A figure of a node, for one class. */
    public Figure figure(String node, String jobClass, String measure) {
        return find(Optional.of(node), Optional.of(jobClass), measure);
    }

    /** A figure of the whole network, for all classes together. */
    public Figure networkFigure(String measure) {
        return find(Optional.empty(), Optional.empty(), measure);
    }

    /** A figure of the whole network, for one class. */
    public Figure networkFigure(String jobClass, String measure) {
        return find(Optional.empty(), Optional.of(jobClass), measure);
    }

    private Figure find(Optional<String> node, Optional<String> jobClass, String measure) {
        List<Figure> there = figures().stream()
                .filter(figure ->
                        figure.node().equals(node) && figure.jobClass().equals(jobClass))
                .toList();
        return there.stream()
                .filter(figure -> figure.measure().equals(measure))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(node.orElse("The network") + " has no " + measure
                        + jobClass.map(name -> " of " + name).orElse("") + ". "
                        + diagnosis()
                                .orElse("It has "
                                        + there.stream().map(Figure::measure).toList() + ".")));
    }
}
