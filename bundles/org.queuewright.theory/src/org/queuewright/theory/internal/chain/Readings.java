package org.queuewright.theory.internal.chain;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.theory.internal.solver.Findings;
import org.queuewright.theory.internal.traffic.Plain;
import org.queuewright.theory.internal.traffic.Structure;

/** The measures of docs/measures.md, from the means of a tally. One that the chain does not give is NaN. */
record Readings(Network network, Tally tally) {
    /** False for the long-run figures that no chain of this network gives, and for which none need be built. */
    static boolean mayGive(Structure structure, int node, OptionalInt jobClass, Measure measure) {
        if (node != Findings.NETWORK) {
            return !(structure.node(node) instanceof Join
                    && (measure == Measure.RESIDENCE_TIME
                            || measure == Measure.RESPONSE_TIME && structure.predecessors(node).length > 1));
        }
        return measure != Measure.RESPONSE_TIME && measure != Measure.LOSS_PROBABILITY
                || keepsClasses(structure.scenario(), jobClass);
    }

    /** The measures that are plain means over time, and so hold for any stretch of it. */
    double timeAverage(int node, OptionalInt jobClass, Measure measure, OptionalDouble at) {
        return switch (measure) {
            case ARRIVAL_RATE -> tally.of(Quantity.OFFERED, node, jobClass);
            case THROUGHPUT -> tally.of(Quantity.SERVED, node, jobClass);
            case DROP_RATE -> tally.of(Quantity.DROPPED, node, jobClass);
            case UTILIZATION -> tally.of(Quantity.BUSY, node, jobClass) / servers(node);
            case BLOCKED -> tally.of(Quantity.HELD, node, jobClass) / servers(node);
            case NUMBER_WAITING -> tally.of(Quantity.WAITING, node, jobClass);
            case NUMBER_PRESENT -> tally.of(Quantity.PRESENT, node, jobClass);
            case STATE_PROBABILITY -> tally.share(node, jobClass, (int) at.orElseThrow());
            case ACTIVITY ->
                sqnNodes()
                        .mapToDouble(sqn -> tally.of(Quantity.BUSY, sqn, jobClass))
                        .average()
                        .orElse(Double.NaN);
            default -> Double.NaN;
        };
    }

    /** The rate of the events behind a count. */
    double countRate(int node, OptionalInt jobClass, Measure measure) {
        boolean whole = node == Findings.NETWORK;
        return switch (measure) {
            case OFFERED -> whole && sqnNodes().count() > 0 ? Double.NaN : tally.of(Quantity.OFFERED, node, jobClass);
            case SERVED -> tally.of(Quantity.SERVED, node, jobClass);
            case DELAYED -> whole ? Double.NaN : tally.of(Quantity.DELAYED, node, jobClass);
            case DROPPED -> tally.of(Quantity.DROPPED, node, jobClass);
            case ABANDONED -> tally.of(Quantity.ABANDONED, node, jobClass);
            default -> Double.NaN;
        };
    }

    /** Times come from Little's law. */
    double longRun(int node, OptionalInt jobClass, Measure measure, OptionalDouble at) {
        double jobs = jobsBehind(node, jobClass, measure);
        if (node == Findings.NETWORK) {
            return switch (measure) {
                case LOSS_PROBABILITY -> keepsClasses(jobClass) ? lost(jobClass) / jobs : Double.NaN;
                case RESPONSE_TIME -> openJobsAllFinish(jobClass) ? openJobs(jobClass) / jobs : Double.NaN;
                default -> timeAverage(node, jobClass, measure, at);
            };
        }
        boolean merges = !(network.scenario().nodes().get(node) instanceof Station)
                && network.topology().incoming(node).size() > 1;
        return switch (measure) {
            case LOSS_PROBABILITY -> tally.of(Quantity.DROPPED, node, jobClass) / jobs;
            case DELAY_PROBABILITY -> tally.of(Quantity.DELAYED, node, jobClass) / jobs;
            case ABANDON_PROBABILITY -> tally.of(Quantity.ABANDONED, node, jobClass) / jobs;
            case WAITING_TIME ->
                isStranded(node, jobClass) ? Double.NaN : tally.of(Quantity.WAITING, node, jobClass) / jobs;
            case RESPONSE_TIME ->
                merges || isStranded(node, jobClass) ? Double.NaN : tally.of(Quantity.PRESENT, node, jobClass) / jobs;
            default -> timeAverage(node, jobClass, measure, at);
        };
    }

    /** The rate of the jobs that a measure is a mean over, or NaN for a mean over time. */
    double jobsBehind(int node, OptionalInt jobClass, Measure measure) {
        boolean whole = node == Findings.NETWORK;
        double finished = tally.of(Quantity.SERVED, node, jobClass);
        double offered = tally.of(Quantity.OFFERED, node, jobClass);
        return switch (measure) {
            case LOSS_PROBABILITY -> whole ? finished + lost(jobClass) : offered;
            case DELAY_PROBABILITY, ABANDON_PROBABILITY, WAITING_TIME, RESPONSE_TIME ->
                whole ? finished : offered - tally.of(Quantity.DROPPED, node, jobClass);
            default -> Double.NaN;
        };
    }

    /** Whether some jobs stay for ever, so that Little's law would charge their time to the others. */
    private boolean isStranded(int node, OptionalInt jobClass) {
        return classes(jobClass)
                .mapToObj(OptionalInt::of)
                .anyMatch(each -> tally.of(Quantity.WAITING, node, each) > 0
                        && jobsBehind(node, each, Measure.WAITING_TIME) == 0);
    }

    private boolean openJobsAllFinish(OptionalInt jobClass) {
        return sqnNodes().count() == 0
                // Initial jobs that are off the usual routes may stay for ever.
                && !Plain.of(network.scenario()).startsWithOpenJobs()
                && keepsClasses(jobClass)
                && tally.of(Quantity.LOST_LATE, Findings.NETWORK, jobClass) == 0
                && IntStream.range(0, network.scenario().nodes().size()).noneMatch(node -> isStranded(node, jobClass))
                // A closed class may switch to one that is not declared closed.
                && (keepsClasses(OptionalInt.of(0))
                        || network.scenario().classes().stream()
                                .allMatch(each -> each.closed().isEmpty()));
    }

    private double openJobs(OptionalInt jobClass) {
        return classes(jobClass)
                .filter(each -> network.scenario().classes().get(each).closed().isEmpty())
                .mapToDouble(each -> tally.of(Quantity.PRESENT, Findings.NETWORK, OptionalInt.of(each)))
                .sum();
    }

    private boolean keepsClasses(OptionalInt jobClass) {
        return keepsClasses(network.scenario(), jobClass);
    }

    private static boolean keepsClasses(Scenario scenario, OptionalInt jobClass) {
        return jobClass.isEmpty() || !scenario.changesClass();
    }

    private double lost(OptionalInt jobClass) {
        return tally.of(Quantity.DROPPED, Findings.NETWORK, jobClass)
                + tally.of(Quantity.ABANDONED, Findings.NETWORK, jobClass);
    }

    private double servers(int node) {
        if (node != Findings.NETWORK && network.scenario().nodes().get(node) instanceof Station station) {
            return station.servers() == Node.UNLIMITED ? Double.NaN : station.servers();
        }
        return 1;
    }

    private IntStream classes(OptionalInt jobClass) {
        return jobClass.isPresent()
                ? jobClass.stream()
                : IntStream.range(0, network.scenario().classes().size());
    }

    private IntStream sqnNodes() {
        List<Node> nodes = network.scenario().nodes();
        return IntStream.range(0, nodes.size()).filter(node -> nodes.get(node) instanceof SqnNode);
    }
}
