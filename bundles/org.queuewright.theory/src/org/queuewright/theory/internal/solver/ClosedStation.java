package org.queuewright.theory.internal.solver;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Branch;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Feature;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Station;
import org.queuewright.theory.internal.traffic.Routes;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * A station that closed jobs visit. Limits that they are too few to reach are left out.
 *
 * @param visits the station with the rates of open classes and the relative rates of closed ones
 * @param open the station with the rates of open classes alone
 */
public record ClosedStation(int node, LoadedStation visits, LoadedStation open, int servers, int room) {
    public static ClosedStation of(Structure structure, Routes routes, int node) {
        LoadedStation open = LoadedStation.of(structure, node, routes.openRates(node));
        long most = open.totalRate() > 0
                ? Node.UNLIMITED
                : IntStream.of(routes.chainsAt(node))
                        .mapToLong(chain -> routes.chains().get(chain).population())
                        .sum();
        return new ClosedStation(
                node,
                LoadedStation.of(structure, node, routes.visits(node)),
                open,
                open.servers() < most
                        ? open.servers()
                        : open.speeds().isEmpty() ? Node.UNLIMITED : (int) Math.min(most, Node.UNLIMITED - 1),
                open.room() >= most ? Node.UNLIMITED : open.room());
    }

    public ClosedStation allowingSpeeds() {
        return new ClosedStation(node, visits.allowing(Feature.SPEEDS), open.allowing(Feature.SPEEDS), servers, room);
    }

    public boolean isDelay() {
        return servers == Node.UNLIMITED;
    }

    /** Whether every job that gets in is served at once and to its end, if slowly. */
    public boolean nobodyWaits() {
        return isDelay() || room == servers || visits.takesNoTime() || visits.discipline() == Discipline.PS;
    }

    void requireProductForm(Structure structure, Routes routes) throws NotApplicable {
        if (isDelay()) {
            visits.requireIndependentServices();
            return;
        }
        visits.requireQuasiReversible();
        NotApplicable.unless(
                visits.speeds().isEmpty() || open.totalRate() == 0,
                "its speeds depend on open and closed jobs together");
        NotApplicable.unless(visits.patience().isEmpty(), "jobs give up");
        NotApplicable.unless(
                nobodyWaits() || visits.discipline() == Discipline.FCFS || !structure.returnsAtOnce(node),
                "a job that comes straight back may pass those that wait");
        if (room != Node.UNLIMITED) {
            NotApplicable.unless(open.totalRate() == 0, "open and closed jobs compete for a finite queue");
            for (int jobClass : visits.classes()) {
                List<Branch> served = ways(structure, jobClass, Link.Trigger.DONE);
                NotApplicable.unless(
                        served.equals(ways(structure, jobClass, Link.Trigger.OVERFLOW))
                                && served.stream()
                                        .allMatch(way -> structure.node(way.to()) instanceof Station
                                                && of(structure, routes, way.to())
                                                        .isDelay()),
                        "its queue is finite, and Engset's model needs a job that is turned away to go back to the same delay as one that is served");
            }
        }
    }

    private List<Branch> ways(Structure structure, int jobClass, Link.Trigger trigger) {
        return structure.topology().branches(node, jobClass, trigger).stream()
                .map(branch -> new Branch(-1, branch.to(), branch.jobClass(), branch.probability()))
                .sorted(Comparator.comparing(Branch::to).thenComparing(Branch::jobClass))
                .toList();
    }
}
