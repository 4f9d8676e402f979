package org.queuewright.theory.internal.chain;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Station;

/** A station: its queue in the order of service, the jobs in service, and the finished jobs that are blocked. */
final class StationPlace extends Place {
    private final Station station;
    private final Discipline discipline;
    private final boolean preempts;
    private final int servers;
    private final int room;
    private final double impatience;
    private final int[] priorities;
    private final int[] groupSizes;
    /** By group and class; null where the group does not serve the class. */
    private final Phases[][] services;

    private final Line queue;
    /** With preemption the next victim is last; otherwise the order does not matter. */
    private final Line serving;

    private final Line held;
    private final Map<Long, double[]> binomials = new HashMap<>();

    StationPlace(Network network, int node, Station station) {
        super(network, node);
        this.station = station;
        discipline = station.queue().discipline();
        preempts = station.queue().preemption() != Preemption.NONE;
        servers = station.servers();
        room = station.room();
        impatience = station.queue().patience().map(time -> 1 / time.mean()).orElse(0.0);
        priorities = network.scenario().classes().stream()
                .mapToInt(JobClass::priority)
                .toArray();
        groupSizes = station.groups().stream().mapToInt(ServerGroup::count).toArray();
        services = new Phases[groupSizes.length][priorities.length];
        for (int group = 0; group < groupSizes.length; group++) {
            for (int jobClass = 0; jobClass < priorities.length; jobClass++) {
                Optional<Distribution> time =
                        station.groups().get(group).service().get(jobClass);
                if (time.isPresent() && network.topology().visits(node, jobClass)) {
                    services[group][jobClass] = Phases.of(
                            time.get(), network.scenario().slot(), "the service time at '" + station.name() + "'");
                }
            }
        }
        queue = network.lineIf(true);
        serving = network.lineIf(true);
        held = network.lineIf(network.mayBeBlocked(node));
    }

    @Override
    void begin() {
        for (int jobClass = 0; jobClass < priorities.length; jobClass++) {
            int population = network.scenario()
                    .classes()
                    .get(jobClass)
                    .closed()
                    .filter(closed -> closed.start() == node)
                    .map(JobClass.Population::size)
                    .orElse(0);
            for (int job = 0; job < population; job++) {
                admit(0, jobClass);
                // One by one, so that each newcomer under LCFS is the only one.
                if (preempts && discipline == Discipline.LCFS) {
                    settle();
                    close();
                }
            }
        }
    }

    @Override
    int events() {
        return serving.runs() + (impatience > 0 ? queue.runs() : 0);
    }

    @Override
    double rate(int event) {
        if (event < serving.runs()) {
            int job = serving.token(event);
            return serving.count(event) * speed() * service(job).rates()[Job.phase(job)];
        }
        int run = event - serving.runs();
        return Job.is(Job.STARTED, queue.token(run)) ? 0 : queue.count(run) * impatience;
    }

    @Override
    void fire(int event) {
        if (event >= serving.runs()) {
            int jobClass = Job.jobClass(queue.take(event - serving.runs()));
            note(Quantity.ABANDONED, jobClass, 1);
            network.movement().giveUp(node, jobClass);
            return;
        }
        int job = serving.token(event);
        int step = pick(service(job).steps()[Job.phase(job)]);
        if (step == service(job).count()) {
            finish(serving.take(event));
        } else if (preempts) {
            serving.replace(event, network.choices().pickAmong(serving.count(event)), Job.inPhase(job, step));
        } else {
            serving.insertSorted(Job.inPhase(serving.take(event), step), 1);
        }
    }

    @Override
    void tick() {
        int runs = serving.runs();
        int[] jobs = new int[runs];
        int[] counts = new int[runs];
        for (int run = 0; run < runs; run++) {
            jobs[run] = serving.token(run);
            counts[run] = serving.count(run);
        }
        serving.set(0);
        for (int run = 0; run < runs; run++) {
            int job = jobs[run];
            int ending = pick(endings(job, counts[run]));
            // All grow older together, so the order of the tokens stays.
            serving.insert(serving.runs(), Job.inPhase(job, service(job).older(Job.phase(job))), counts[run] - ending);
            for (int each = 0; each < ending; each++) {
                finish(job);
            }
        }
    }

    /** The probabilities that none, one or more of so many like jobs end in a slot. */
    private double[] endings(int job, int count) {
        return binomials.computeIfAbsent((long) job << 32 | count, key -> {
            double chance = service(job).ending(Job.phase(job));
            BinomialDistribution law = new BinomialDistribution(null, count, chance);
            return IntStream.rangeClosed(0, count)
                    .mapToDouble(ended ->
                            chance > 0 && chance < 1 ? law.probability(ended) : ended == count * chance ? 1 : 0)
                    .toArray();
        });
    }

    private void finish(int job) {
        note(Quantity.SERVED, Job.jobClass(job), 1);
        network.movement().finish(node, Job.group(job), Job.jobClass(job));
    }

    @Override
    boolean hasRoom(int inlet) {
        return length(inlet, false) < room;
    }

    @Override
    void admit(int inlet, int jobClass) {
        int job = Job.of(jobClass, 0, 0) | Job.FRESH;
        switch (discipline) {
            case LCFS -> queue.insert(0, job, 1);
            case RANDOM -> queue.insertSorted(job, 1);
            case PRIORITY -> queue.insert(behind(queue, priority(job)), job, 1);
            default -> queue.append(job);
        }
        network.touch(node);
    }

    @Override
    int length(int inlet, boolean waitingOnly) {
        return waitingOnly ? queue.size() : queue.size() + serving.size() + held.size();
    }

    @Override
    void hold(int server) {
        held.insertSorted(server, 1);
    }

    @Override
    void release(int server) {
        held.remove(server);
    }

    @Override
    void settle() {
        boolean started = true;
        while (started && queue.size() > 0) {
            started = startOne() || preempts && displaceOne();
        }
    }

    private boolean startOne() {
        if (discipline != Discipline.PS && serving.size() + held.size() >= servers) {
            return false;
        }
        for (int run = 0; run < queue.runs(); run++) {
            if (freeGroup(queue.token(run)) >= 0) {
                int job = queue.take(discipline == Discipline.RANDOM ? randomRun() : run);
                start(job, freeGroup(job));
                return true;
            }
        }
        return false;
    }

    private int randomRun() {
        double[] shares = IntStream.range(0, queue.runs())
                .mapToDouble(run -> freeGroup(queue.token(run)) < 0 ? 0 : queue.count(run))
                .toArray();
        double total = DoubleStream.of(shares).sum();
        return pick(DoubleStream.of(shares).map(count -> count / total).toArray());
    }

    private boolean displaceOne() {
        for (int run = 0; run < queue.runs(); run++) {
            int job = queue.token(run);
            for (int last = serving.runs() - 1; last >= 0 && outranks(job, serving.token(last)); last--) {
                if (services[Job.group(serving.token(last))][Job.jobClass(job)] != null) {
                    queue.take(run);
                    int victim = serving.take(last);
                    requeue(victim);
                    start(job, Job.group(victim));
                    return true;
                }
            }
        }
        return false;
    }

    private boolean outranks(int waiting, int served) {
        return discipline == Discipline.LCFS ? Job.is(Job.FRESH, waiting) : priority(waiting) < priority(served);
    }

    private void requeue(int victim) {
        boolean keepsPhase = station.queue().preemption() == Preemption.RESUME
                && service(victim).count() > 1;
        int job = Job.of(Job.jobClass(victim), keepsPhase ? Job.phase(victim) : 0, 0)
                | (keepsPhase || impatience > 0 ? Job.STARTED : 0);
        queue.insert(discipline == Discipline.LCFS ? 0 : behind(queue, priority(job) - 1), job, 1);
    }

    private void start(int waiting, int group) {
        int jobClass = Job.jobClass(waiting);
        boolean resumes = Job.is(Job.STARTED, waiting) && station.queue().preemption() == Preemption.RESUME;
        int job = Job.of(jobClass, resumes ? Job.phase(waiting) : pick(services[group][jobClass].start()), group);
        if (!preempts) {
            serving.insertSorted(job, 1);
        } else if (discipline == Discipline.LCFS) {
            serving.insert(Job.is(Job.FRESH, waiting) ? 0 : serving.runs(), job, 1);
        } else {
            serving.insert(behind(serving, priority(job)), job, 1);
        }
    }

    /** The first group with a free server for a job, or -1. */
    private int freeGroup(int job) {
        for (int group = 0; group < groupSizes.length; group++) {
            if (services[group][Job.jobClass(job)] != null
                    && (discipline == Discipline.PS
                            || inGroup(serving, group) + inGroup(held, group) < groupSizes[group])) {
                return group;
            }
        }
        return -1;
    }

    private static int inGroup(Line line, int group) {
        int count = 0;
        for (int run = 0; run < line.runs(); run++) {
            count += Job.group(line.token(run)) == group ? line.count(run) : 0;
        }
        return count;
    }

    /** The first run that is less urgent than this. */
    private int behind(Line line, int priority) {
        int run = 0;
        while (run < line.runs() && priority(line.token(run)) <= priority) {
            run++;
        }
        return run;
    }

    @Override
    void close() {
        noteDelayed(queue);
    }

    @Override
    void observe() {
        noteWaiting(queue);
        for (int run = 0; run < serving.runs(); run++) {
            note(Quantity.BUSY, Job.jobClass(serving.token(run)), serving.count(run) * speed());
            notePresent(Job.jobClass(serving.token(run)), serving.count(run));
        }
        for (int run = 0; run < held.runs(); run++) {
            note(Quantity.HELD, Job.jobClass(held.token(run)), held.count(run));
            notePresent(Job.jobClass(held.token(run)), held.count(run));
        }
    }

    /** How fast each job in service is served. */
    private double speed() {
        return discipline == Discipline.PS ? Math.min(1, (double) (servers - held.size()) / serving.size()) : 1;
    }

    private Phases service(int job) {
        return services[Job.group(job)][Job.jobClass(job)];
    }

    private int priority(int job) {
        return priorities[Job.jobClass(job)];
    }
}
