package org.queuewright.jmt.internal;

import static org.queuewright.jmt.internal.Context.MAKE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuewright.jmt.internal.Choice.Move;
import org.queuewright.model.qnet.Fork;
import org.queuewright.model.qnet.Join;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Queue;
import org.queuewright.model.qnet.RoutingNode;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Source;
import org.queuewright.model.qnet.Station;

/** Makes our nodes. Most of JMT's become one, but some need several. */
final class NodeBuilder {
    private static final int ICON_MIDDLE = 30;
    private static final int FARTHEST = 1_000_000;
    private static final int ROW = 80;
    private static final int COLUMN = 100;

    private final Context context;
    private final Map<Site, Tag> positions = new HashMap<>();
    private final Set<Site> starts = new HashSet<>();

    /** Jobs come to the first of a site's nodes. */
    private final Map<Site, List<Node>> nodes = new LinkedHashMap<>();

    private final LinkBuilder links;

    NodeBuilder(Context context) {
        this.context = context;
        Archive archive = context.archive();
        links = new LinkBuilder(
                context,
                site -> nodesOf(site).stream().findFirst().map(Node::getName).orElse(site.name()));
        for (Tag station : archive.drawing("station")) {
            archive.findSite(station.attribute("name"))
                    .ifPresent(site -> station.child("position").ifPresent(place -> positions.put(site, place)));
        }
        archive.classes().stream().filter(UserClass::closed).forEach(jobs -> starts.add(jobs.reference()));
        archive.preloads().forEach(preload -> starts.add(preload.site()));
    }

    void build() {
        context.archive().sites().forEach(site -> context.notes().attempt(site, () -> build(site)));
        links.finish();
    }

    List<Node> nodesOf(Site site) {
        return nodes.getOrDefault(site, List.of());
    }

    /** Where jobs can start. */
    Station stationOf(Site site, Tag place) {
        if (!nodesOf(site).isEmpty() && nodesOf(site).get(0) instanceof Station station) {
            return station;
        }
        throw Refusal.unsupported(place, "a start at " + site);
    }

    private void build(Site site) {
        Map<UserClass, Choice> choices = context.flow().choices(site);
        switch (site.kind()) {
            case SOURCE -> sources(site, choices);
            case SINK -> add(site, MAKE.createSink(), "", 0, 0);
            case QUEUE, DELAY -> station(site, choices);
            case ROUTER, LOGGER -> {
                links.leave(passage(site), site, choices);
                if (site.kind() == Site.Kind.LOGGER) {
                    context.notes()
                            .warn(
                                    site.tag(),
                                    site + " becomes a router and writes no log; --jobs and --trace record jobs");
                }
            }
            case CLASS_SWITCH -> classSwitch(site, choices);
            case FORK -> fork(site, choices);
            case JOIN -> {
                Join join = add(site, MAKE.createJoin(), "", 0, 0);
                links.leave(join, site, choices);
                join.setQuorum(Forks.quorum(site, context.flow().classesAt(site)));
            }
            case UNSUPPORTED -> nodes.put(site, List.of());
        }
    }

    private void station(Site site, Map<UserClass, Choice> choices) {
        Station station = add(site, MAKE.createStation(), "", 0, 0);
        links.leave(station, site, choices);
        new StationBuilder(context, site, station).build();
        Set<Site> blockers = context.blockers(site);
        if (blockers.contains(site)) {
            throw Refusal.unsupported(site.tag(), "a connection from a blocking queue to itself");
        }
        if (!blockers.isEmpty() && context.limited(site)) {
            context.notes()
                    .warn(
                            site.tag(),
                            site + ": a job that is blocked here keeps its place as well as its server. "
                                    + "In JMT it gives up the place, so there the queue is full less often");
        }
    }

    /** Our sources make one class each. A blocked one of JMT's still makes its next job, so it gets a place for it. */
    private void sources(Site site, Map<UserClass, Choice> choices) {
        List<UserClass> made = context.archive().classes().stream()
                .filter(jobs -> Flow.arrivals(site, jobs).isPresent())
                .toList();
        boolean held = !context.blockers(site).isEmpty();
        if (made.isEmpty()) {
            context.notes().warn(site.tag(), site + " makes no jobs, and is left out");
        }
        for (UserClass jobs : made) {
            Source source = add(
                    site,
                    MAKE.createSource(),
                    made.size() > 1 ? jobs.name() : "",
                    held ? -COLUMN : 0,
                    (2 * made.indexOf(jobs) + 1 - made.size()) * ROW / 2);
            source.setJobClass(jobs.name());
            context.notes()
                    .attempt(
                            site,
                            () -> source.setInterarrival(context.whatIf()
                                    .time(
                                            site,
                                            jobs,
                                            context.laws()
                                                    .of(Flow.arrivals(site, jobs)
                                                            .orElseThrow()))));
            if (!held && choices.containsKey(jobs)) {
                links.leave(source, site, Map.of(jobs, choices.get(jobs)));
            }
        }
        if (held) {
            List<Node> sources = List.copyOf(nodesOf(site));
            Station sending = add(site, instant(true), "sending", 0, 0);
            Queue none = MAKE.createQueue();
            none.setCapacity("0");
            none.setWhenFull("block");
            sending.getParts().add(0, none);
            sources.forEach(source -> links.connect(source, site, sending));
            links.leave(sending, site, choices);
        }
    }

    /** Links can switch class and route by probability in one step. Any other rule needs a step of its own. */
    private void classSwitch(Site site, Map<UserClass, Choice> choices) {
        RoutingNode node = passage(site);
        boolean oneStep = choices.values().stream().allMatch(choice -> choice.rule() == null);
        Map<UserClass, Choice> switches = new LinkedHashMap<>();
        for (UserClass jobs : context.flow().classesAt(site)) {
            List<Move> moves = new ArrayList<>();
            context.flow().switched(site, jobs).forEach((next, share) -> {
                List<Move> onward =
                        oneStep && choices.containsKey(next) ? choices.get(next).moves() : List.of(Move.to(null));
                for (Move move : onward) {
                    UserClass last = move.becomes() == null ? next : move.becomes();
                    double part = move.probability() == null ? 1.0 / onward.size() : move.probability();
                    moves.add(new Move(move.target(), last.equals(jobs) ? null : last, share * part, null, null));
                }
            });
            switches.put(jobs, Choice.among(moves));
        }
        if (oneStep) {
            links.leave(node, site, switches);
        } else {
            RoutingNode routing = add(
                    site, context.blockers(site).isEmpty() ? MAKE.createRouter() : instant(true), "routing", COLUMN, 0);
            links.leaveFor(node, site, switches, routing);
            links.leave(routing, site, choices);
        }
    }

    private void fork(Site site, Map<UserClass, Choice> choices) {
        Optional<Station> start =
                starts.contains(site) ? Optional.of(add(site, instant(false), "start", -COLUMN, 0)) : Optional.empty();
        Fork fork = add(site, MAKE.createFork(), "", 0, 0);
        start.ifPresent(station -> links.connect(station, site, fork));
        links.leave(fork, site, choices);
        Forks.tasksPerLink(site).stream()
                .filter(tasks -> tasks != 1)
                .forEach(tasks -> fork.setTasks(Integer.toString(tasks)));
        context.notes().attempt(site, () -> Forks.requireUnlimited(site));
        if (!context.blockers(site).isEmpty()) {
            throw Refusal.unsupported(site.tag(), "a fork that a full queue blocks");
        }
    }

    /** Our routers hold no jobs. One of JMT's that has to is a station whose service takes no time. */
    private RoutingNode passage(Site site) {
        boolean held = !context.blockers(site).isEmpty();
        if (held && new Buffer(site).size() >= 0) {
            context.notes().refuse(site.tag(), site + ": a size at a node that serves nobody is not supported");
        }
        return add(site, held || starts.contains(site) ? instant(held) : MAKE.createRouter(), "", 0, 0);
    }

    private static Station instant(boolean oneAtATime) {
        Server server = MAKE.createServer();
        server.setCount(oneAtATime ? null : "inf");
        server.setService(Law.ZERO.text());
        Station station = MAKE.createStation();
        station.getParts().add(server);
        return station;
    }

    private <T extends Node> T add(Site site, T node, String role, int right, int down) {
        node.setName(role.isEmpty() ? site.name() : context.archive().freeName(site.name() + " (" + role + ")"));
        Tag position = positions.get(site);
        if (position != null
                && Stream.of("x", "y")
                        .allMatch(axis -> Math.abs(position.finite(axis).orElse(FARTHEST)) < FARTHEST)) {
            node.setX(Long.toString(Math.round(position.number("x")) + ICON_MIDDLE + right));
            node.setY(
                    Long.toString(Math.round(position.number("y")) + site.kind().middle() + down));
        }
        nodes.computeIfAbsent(site, absent -> new ArrayList<>()).add(node);
        return context.add(site.tag(), node);
    }
}
