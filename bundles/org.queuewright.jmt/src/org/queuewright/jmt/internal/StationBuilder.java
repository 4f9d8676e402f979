package org.queuewright.jmt.internal;

import static org.queuewright.jmt.internal.Context.MAKE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuewright.jmt.internal.Buffer.Overflow;
import org.queuewright.model.Expressions;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.qnet.Balk;
import org.queuewright.model.qnet.ClassQueue;
import org.queuewright.model.qnet.Queue;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Service;
import org.queuewright.model.qnet.Station;

/** Fills a station from a queue or a delay of JMT. */
final class StationBuilder {
    /** The most jobs for which a mean that is a function of the load is written out. */
    private static final int MOST_LOADS = 1000;

    private final Context context;
    private final Site site;
    private final Station station;
    private final Buffer buffer;
    private final Servers servers;
    private final List<UserClass> classes;
    private final boolean visited;
    private final Queue queue = MAKE.createQueue();
    private final Map<UserClass, ClassQueue> classQueues = new LinkedHashMap<>();
    private final List<Server> groups = new ArrayList<>();

    StationBuilder(Context context, Site site, Station station) {
        this.context = context;
        this.site = site;
        this.station = station;
        buffer = new Buffer(site);
        servers = new Servers(site, context.archive());
        visited = !context.flow().classesAt(site).isEmpty();
        classes = visited
                ? context.flow().classesAt(site)
                : List.copyOf(context.archive().classes());
    }

    void build() {
        IntStream.range(0, servers.types()).forEach(type -> groups.add(MAKE.createServer()));
        Notes notes = context.notes();
        servers.refuseOthers(site, classes, notes);
        notes.attempt(site, () -> servers.requireFirstFree(classes));
        notes.attempt(site, this::room);
        IntStream.range(0, groups.size()).forEach(type -> notes.attempt(site, () -> times(type)));
        if (servers.count() >= 0) {
            notes.attempt(site, this::discipline);
        }
        // Where nobody waits, JMT lets nobody give up or turn away.
        if (servers.count() >= 0 && !servers.shares()) {
            notes.attempt(site, this::impatience);
        }
        station.getParts().addAll(0, classQueues.values());
        station.getParts().addAll(groups);
        if (queue.eClass().getEAllAttributes().stream().anyMatch(queue::eIsSet)) {
            station.getParts().add(0, queue);
        }
    }

    private void room() {
        Optional<String> sweptCount = context.whatIf().servers(site);
        Optional<String> sweptSize = context.whatIf().size(site);
        String count = sweptCount.orElse(servers.count() < 0 ? "inf" : Integer.toString(servers.count()));
        Server server = groups.get(0);
        if (groups.size() == 1) {
            server.setCount("1".equals(count) ? null : count);
        } else {
            IntStream.range(0, groups.size())
                    .forEach(type -> groups.get(type).setCount(Integer.toString(servers.countOf(type))));
            if (IntStream.range(0, groups.size()).mapToLong(servers::countOf).sum() != servers.count()) {
                throw new Refusal(site.service(), "the servers of its types do not add up to " + count);
            }
        }
        if (!context.limited(site) || waitsOutside()) {
            return;
        }
        String size = sweptSize.orElse(Integer.toString(buffer.size()));
        if (servers.count() < 0) {
            server.setCount(size);
            queue.setCapacity("0");
        } else if (sweptCount.isPresent() || sweptSize.isPresent()) {
            queue.setCapacity(size + " - " + count);
        } else if (buffer.size() < servers.count()) {
            throw Refusal.unsupported(buffer.section(), "a size of " + size + " with " + count + " servers");
        } else {
            queue.setCapacity(Integer.toString(buffer.size() - servers.count()));
        }
        List<UserClass> blocked =
                classes.stream().filter(jobs -> context.blocks(site, jobs)).toList();
        if (blocked.size() == classes.size()) {
            queue.setWhenFull("block");
        } else {
            blocked.forEach(jobs -> classQueue(jobs).setWhenFull("block"));
        }
    }

    /** Jobs that wait in turn for a place in a line that is served in turn might as well stand in it. */
    private boolean waitsOutside() {
        Set<Overflow> rules = classes.stream().map(buffer::overflow).collect(Collectors.toSet());
        if (!rules.contains(Overflow.WAIT)) {
            return false;
        }
        boolean inTurn = groups.size() == 1
                && servers.count() >= 0
                && buffer.size() >= servers.count()
                && !servers.shares()
                && classes.stream().allMatch(jobs -> "TailStrategy".equals(buffer.order(jobs)));
        boolean neverFull = mostJobs() <= buffer.size();
        if (context.whatIf().size(site).isEmpty() && (neverFull || rules.size() == 1 && inTurn)) {
            return true;
        }
        throw Refusal.unsupported(
                buffer.section(), "the drop rule 'waiting queue', unless all classes have it and are served in turn,");
    }

    /** A bound on the jobs that can come here at once. */
    private long mostJobs() {
        boolean bounded = classes.stream().allMatch(UserClass::closed)
                && context.archive().sites().stream().noneMatch(other -> other.kind() == Site.Kind.FORK);
        return bounded ? context.whatIf().mostClosedJobs() : Long.MAX_VALUE;
    }

    private void discipline() {
        Disciplines.apply(queue, buffer, servers, classes);
        if (Disciplines.weighs(queue)) {
            classes.stream()
                    .filter(jobs -> servers.weight(jobs) != 1)
                    .forEach(jobs -> classQueue(jobs).setWeight(Numbers.show(servers.weight(jobs))));
        }
    }

    private void impatience() {
        Map<UserClass, String> patience = new LinkedHashMap<>();
        for (UserClass jobs : classes) {
            buffer.impatience(jobs).ifPresent(strategy -> {
                if ("Balking".equals(strategy.type())) {
                    balking(jobs, strategy);
                } else {
                    patience.put(jobs, context.laws().of(strategy).text());
                }
            });
        }
        if (patience.size() == classes.size() && Set.copyOf(patience.values()).size() == 1) {
            queue.setPatience(patience.get(classes.get(0)));
        } else {
            patience.forEach((jobs, time) -> classQueue(jobs).setPatience(time));
        }
    }

    /** JMT counts the jobs that wait, one at least, and we count those in service too. */
    private void balking(UserClass jobs, Tag strategy) {
        if (groups.size() > 1) {
            throw Refusal.unsupported(strategy, "balking with several types of server");
        }
        if (strategy.parts(2).get(1).flag() && classes.stream().anyMatch(other -> other.priority() < jobs.priority())) {
            throw Refusal.unsupported(strategy, "balking that counts only jobs of higher priority");
        }
        ranges(strategy.part(0)).forEach((from, range) -> {
            Balk balk = context.notes().from(range, MAKE.createBalk());
            balk.setJobClass(classes.size() > 1 ? jobs.name() : null);
            balk.setFrom(context.whatIf()
                    .servers(site)
                    .map(count -> count + " + " + from)
                    .orElse(Long.toString((long) servers.count() + from)));
            balk.setProbability(Numbers.show(range.part(3).number()));
            station.getParts().add(balk);
        });
    }

    private void times(int type) {
        Server server = groups.get(type);
        Map<UserClass, SortedMap<Integer, String>> times = new LinkedHashMap<>();
        classes.stream()
                .filter(jobs -> servers.serves(type, jobs))
                .forEach(jobs -> context.notes().attempt(site, () -> times.put(jobs, time(type, jobs))));
        boolean alike =
                times.size() == classes.size() && Set.copyOf(times.values()).size() == 1;
        times.forEach((jobs, byLoad) -> byLoad.forEach((from, time) -> {
            if (alike && from == 1) {
                server.setService(time);
            } else if (!alike || jobs.equals(classes.get(0))) {
                Service service = MAKE.createService();
                service.setJobClass(alike ? null : jobs.name());
                service.setFrom(from == 1 ? null : from.toString());
                service.setTime(time);
                server.getServices().add(service);
            }
        }));
    }

    /** By the number of jobs present from which each distribution holds. */
    private SortedMap<Integer, String> time(int type, UserClass jobs) {
        Tag strategy = servers.time(type, jobs);
        if ("LoadDependentStrategy".equals(strategy.type())) {
            return byLoad(strategy);
        }
        if (visited && "DisabledServiceTimeStrategy".equals(strategy.type())) {
            context.notes()
                    .warn(
                            strategy,
                            site + ": jobs of " + jobs
                                    + " come here although their service is disabled; as in JMT, it takes no time");
        }
        return new TreeMap<>(
                Map.of(1, context.whatIf().time(site, jobs, context.laws().of(strategy))));
    }

    private SortedMap<Integer, String> byLoad(Tag strategy) {
        SortedMap<Integer, Tag> ranges = ranges(strategy);
        boolean capped = buffer.size() >= 0
                && context.whatIf().size(site).isEmpty()
                && classes.stream().allMatch(jobs -> buffer.overflow(jobs) == Overflow.DROP);
        long most = Math.min(mostJobs(), capped ? buffer.size() : Long.MAX_VALUE);
        SortedMap<Integer, String> times = new TreeMap<>();
        ranges.forEach((start, range) -> {
            int from = times.isEmpty() ? 1 : start;
            Law law = context.laws().of(range.part(1), range.part(2));
            Tag function = range.part(3);
            if (function.isNull() || !law.scalable()) {
                times.put(from, law.text());
                return;
            }
            long end = ranges.keySet().stream()
                    .filter(next -> next > start)
                    .mapToLong(next -> next - 1)
                    .findFirst()
                    .orElse(most);
            long last = function.value().matches("(?s).*[nN].*") ? Math.max(from, Math.min(end, most)) : from;
            if (last > MOST_LOADS && last > from) {
                throw Refusal.unsupported(
                        function,
                        "a mean service time that is a function of n for more than " + Numbers.count(MOST_LOADS)
                                + " jobs");
            }
            for (long present = from; present <= last; present++) {
                times.put((int) present, law.rescaled().apply(mean(function, present)));
            }
        });
        return times;
    }

    private static String mean(Tag function, long present) {
        try {
            return Numbers.show(
                    Expressions.evaluate(function.value().toLowerCase(Locale.ROOT), Map.of("n", (double) present)));
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    function, "the mean " + Names.quote(function.value()) + " cannot be worked out: " + e.getMessage());
        }
    }

    /** Each holds its first number of jobs, a distribution, its arguments and a function. */
    private static SortedMap<Integer, Tag> ranges(Tag strategy) {
        SortedMap<Integer, Tag> ranges = new TreeMap<>();
        strategy.parts(1)
                .get(0)
                .parts()
                .forEach(range -> ranges.put(Math.max(1, range.parts(4).get(0).whole()), range));
        if (ranges.isEmpty()) {
            throw new Refusal(strategy, "a strategy that depends on the load needs a range");
        }
        return ranges;
    }

    private ClassQueue classQueue(UserClass jobs) {
        ClassQueue own = classQueues.computeIfAbsent(jobs, absent -> MAKE.createClassQueue());
        own.setJobClass(jobs.name());
        return own;
    }
}
