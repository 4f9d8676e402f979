package org.queuewright.theory.internal.chain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;

/** A station: its queue in the order of service, the jobs in service, and the finished jobs that are blocked. */
final class StationPlace extends Place {
    private final Station station;
    private final Discipline order;
    private final boolean preempts;
    private final boolean mayTakeNoTime;
    private final int count;
    private final int room;
    private final Servers servers;
    private final WaitingOrder ranking;
    private final Sharing sharing;
    // By class.
    private final double[] impatience;
    private final List<List<Queue.Balk>> balking;

    /** A job that already has a phase has one more than that in its token. */
    private final Line queue;
    /** With preemption the next victim is last; otherwise the order does not matter. */
    private final Line serving;

    private final Line held;
    private final Map<Long, double[]> binomials = new HashMap<>();

    StationPlace(Network network, int node, Station station) {
        super(network, node);
        this.station = station;
        order = station.queue().order();
        preempts = station.queue().preemption() != Preemption.NONE && !order.shares();
        count = station.servers();
        room = station.room();
        servers = new Servers(network, node, station);
        mayTakeNoTime = servers.mayTakeNoTime();
        ranking = new WaitingOrder(network.scenario(), station.queue(), servers);
        sharing = new Sharing(station.queue(), ranking.levels());
        impatience = IntStream.range(0, network.notes().classes())
                .mapToDouble(jobClass -> station.queue()
                        .rulesFor(jobClass)
                        .patience()
                        .map(time -> 1 / time.mean())
                        .orElse(0.0))
                .toArray();
        balking = IntStream.range(0, impatience.length)
                .mapToObj(station.queue()::balkingOf)
                .toList();
        queue = network.lineIf(true);
        serving = network.lineIf(true);
        held = network.lineIf(network.mayBeBlocked(node));
    }

    @Override
    void begin() {
        for (int jobClass = 0; jobClass < impatience.length; jobClass++) {
            for (int job = network.scenario().startingJobs(jobClass).getOrDefault(node, 0); job > 0; job--) {
                admit(0, jobClass);
                // One by one, so that each newcomer under LCFS is the only one.
                if (preempts && order == Discipline.LCFS) {
                    settle();
                    close();
                }
            }
        }
    }

    /** A phase of service ends, a job gives up, a busy server fails, an idle one fails, or a phase of repair ends. */
    @Override
    int events() {
        return serving.runs()
                + queue.runs()
                + (servers.mayFail() ? serving.runs() + servers.groups() + servers.repairs() : 0);
    }

    @Override
    double rate(int event) {
        if (event < serving.runs()) {
            int job = serving.token(event);
            return serving.count(event)
                    * share(job)
                    * station.speed(present())
                    * service(job).rates()[Job.phase(job)];
        }
        int run = event - serving.runs();
        if (run >= queue.runs()) {
            return breakdownRate(run - queue.runs());
        }
        return Job.is(Job.STARTED, queue.token(run))
                ? 0
                : queue.count(run) * impatience[Job.jobClass(queue.token(run))];
    }

    private double breakdownRate(int event) {
        if (event < serving.runs()) {
            return serving.count(event) * servers.failureRate(Job.group(serving.token(event)), true);
        }
        int group = event - serving.runs();
        return group < servers.groups()
                ? idle(group) * servers.failureRate(group, false)
                : servers.repairRate(group - servers.groups());
    }

    @Override
    void fire(int event) {
        int run = event - serving.runs();
        if (run < 0) {
            endPhase(event);
        } else if (run < queue.runs()) {
            int jobClass = Job.jobClass(queue.take(run));
            note(Quantity.ABANDONED, jobClass, 1);
            network.movement().giveUp(node, jobClass);
        } else {
            fireBreakdown(run - queue.runs());
        }
    }

    private void endPhase(int run) {
        int job = serving.token(run);
        int step = pick(service(job).steps()[Job.phase(job)]);
        if (step == service(job).count()) {
            finish(serving.take(run));
        } else if (preempts) {
            serving.replace(run, network.choices().pickAmong(serving.count(run)), Job.inPhase(job, step));
        } else {
            serving.insertSorted(Job.inPhase(serving.take(run), step), 1);
        }
    }

    private void fireBreakdown(int event) {
        int group = event - serving.runs();
        if (group < 0) {
            int job = serving.take(event);
            servers.fail(Job.group(job));
            requeue(job, servers.breakdowns(Job.group(job)).atFailure().asPreemption());
        } else if (group < servers.groups()) {
            servers.fail(group);
        } else {
            servers.repair(group - servers.groups());
        }
        network.touch(node);
    }

    /** Ends the services that take no time. */
    @Override
    boolean goOn() {
        int ended = -1;
        for (int run = 0; mayTakeNoTime && run < serving.runs(); run++) {
            int job = serving.token(run);
            if (service(job).isInstant(Job.phase(job))) {
                if (ended >= 0 && ended != Job.jobClass(job)) {
                    throw new NoChain("jobs that leave '" + station.name()
                            + "' at the same instant go on in the order of their servers, which no state records");
                }
                ended = Job.jobClass(job);
                finish(serving.take(run));
                run = -1;
            }
        }
        return ended >= 0;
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
    private double[] endings(int job, int jobs) {
        return binomials.computeIfAbsent((long) job << 32 | jobs, key -> {
            double chance = service(job).ending(Job.phase(job));
            BinomialDistribution law = new BinomialDistribution(null, jobs, chance);
            return IntStream.rangeClosed(0, jobs)
                    .mapToDouble(
                            ended -> chance > 0 && chance < 1 ? law.probability(ended) : ended == jobs * chance ? 1 : 0)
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
    boolean balks(int jobClass) {
        double chance = Queue.Balk.chance(balking.get(jobClass), present());
        return chance > 0 && pick(new double[] {chance, 1 - chance}) == 0;
    }

    @Override
    boolean blocks(int jobClass) {
        return station.queue().rulesFor(jobClass).whenFull() == WhenFull.BLOCK;
    }

    @Override
    void admit(int inlet, int jobClass) {
        int drawn = order.shares() ? 1 + pick(servers.service(0, jobClass).start(present() + 1)) : 0;
        ranking.add(queue, Job.of(jobClass, drawn, 0) | Job.FRESH);
        network.touch(node);
    }

    @Override
    double expectedResponse(int jobClass) {
        return servers.expectedResponse(jobClass, present());
    }

    private int present() {
        return queue.size() + serving.size() + held.size();
    }

    @Override
    int length(int inlet, boolean waitingOnly) {
        return waitingOnly ? queue.size() : present();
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
        if (!order.shares() && serving.size() + held.size() >= count) {
            return false;
        }
        for (int run = 0; run < queue.runs(); run++) {
            if (freeGroup(queue.token(run)) >= 0) {
                int job = queue.take(order == Discipline.RANDOM ? randomRun(ranking.level(queue.token(run))) : run);
                start(job, freeGroup(job));
                return true;
            }
        }
        return false;
    }

    private int randomRun(int level) {
        double[] shares = IntStream.range(0, queue.runs())
                .mapToDouble(run -> freeGroup(queue.token(run)) < 0 || ranking.level(queue.token(run)) != level
                        ? 0
                        : queue.count(run))
                .toArray();
        double total = DoubleStream.of(shares).sum();
        return pick(DoubleStream.of(shares).map(jobs -> jobs / total).toArray());
    }

    private boolean displaceOne() {
        for (int run = 0; run < queue.runs(); run++) {
            int job = queue.token(run);
            for (int last = serving.runs() - 1; last >= 0 && outranks(job, serving.token(last)); last--) {
                if (servers.service(Job.group(serving.token(last)), Job.jobClass(job)) != null) {
                    queue.take(run);
                    int victim = serving.take(last);
                    requeue(victim, station.queue().preemption());
                    start(job, Job.group(victim));
                    return true;
                }
            }
        }
        return false;
    }

    private boolean outranks(int waiting, int served) {
        return order == Discipline.LCFS ? Job.is(Job.FRESH, waiting) : ranking.level(waiting) < ranking.level(served);
    }

    private void requeue(int victim, Preemption rule) {
        int jobClass = Job.jobClass(victim);
        boolean keepsPhase = rule == Preemption.RESUME && service(victim).count() > 1;
        int job = Job.of(jobClass, keepsPhase ? 1 + Job.phase(victim) : 0, 0)
                | (impatience[jobClass] > 0 ? Job.STARTED : 0);
        queue.insert(ranking.behind(queue, ranking.level(job) - 1), job, 1);
    }

    private void start(int waiting, int group) {
        int jobClass = Job.jobClass(waiting);
        int phase = Job.phase(waiting) > 0
                ? Job.phase(waiting) - 1
                : pick(servers.service(group, jobClass).start(present() + 1));
        int job = Job.of(jobClass, phase, group);
        if (!preempts) {
            serving.insertSorted(job, 1);
        } else if (order == Discipline.LCFS) {
            serving.insert(Job.is(Job.FRESH, waiting) ? 0 : serving.runs(), job, 1);
        } else {
            serving.insert(ranking.behind(serving, ranking.level(job)), job, 1);
        }
    }

    /** The first group with a free server for a job, or -1. */
    private int freeGroup(int job) {
        for (int group = 0; group < servers.groups(); group++) {
            if (servers.service(group, Job.jobClass(job)) != null && (order.shares() || idle(group) > 0)) {
                return group;
            }
        }
        return -1;
    }

    private int idle(int group) {
        return servers.inOrder(group) - Job.inGroup(serving, group) - Job.inGroup(held, group);
    }

    @Override
    void close() {
        noteDelayed(queue);
    }

    @Override
    void observe() {
        noteWaiting(queue);
        for (int run = 0; run < serving.runs(); run++) {
            note(Quantity.BUSY, Job.jobClass(serving.token(run)), serving.count(run) * share(serving.token(run)));
            notePresent(Job.jobClass(serving.token(run)), serving.count(run));
        }
        for (int run = 0; run < held.runs(); run++) {
            note(Quantity.HELD, Job.jobClass(held.token(run)), held.count(run));
            notePresent(Job.jobClass(held.token(run)), held.count(run));
        }
    }

    /** How much of a server a job in service has. */
    private double share(int job) {
        return order.shares() ? sharing.share(Job.jobClass(job), serving, count - held.size()) : 1;
    }

    private Phases service(int job) {
        return servers.service(Job.group(job), Job.jobClass(job)).phases();
    }
}
