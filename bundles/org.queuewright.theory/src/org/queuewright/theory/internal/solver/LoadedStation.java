package org.queuewright.theory.internal.solver;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Feature;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Station;
import org.queuewright.theory.internal.traffic.Flows;
import org.queuewright.theory.internal.traffic.Structure;

/** A station with the rates of its arrivals, and the conditions that methods set. Only classes that do arrive count. */
public final class LoadedStation {
    private final Station station;
    private final List<JobClass> allClasses;
    private final double[] rates;
    private final int[] classes;
    /** Those of the station that the method at work does not know. */
    private final List<Feature> features;

    private LoadedStation(Station station, List<JobClass> allClasses, double[] rates, List<Feature> features) {
        this.features = features;
        this.station = station;
        this.allClasses = allClasses;
        this.rates = rates;
        classes = IntStream.range(0, rates.length)
                .filter(jobClass -> rates[jobClass] > 0)
                .toArray();
    }

    public static LoadedStation of(Structure structure, int node, double[] rates) {
        return new LoadedStation(
                (Station) structure.node(node), structure.scenario().classes(), rates, structure.featuresAt(node));
    }

    /** All that the figures of a station depend on, so that its copies are solved once. */
    public record Kind(Queue queue, List<ServerGroup> groups, List<Double> speeds, List<Double> rates) {}

    public Kind kind() {
        return new Kind(
                station.queue(),
                station.groups(),
                station.speeds(),
                DoubleStream.of(rates).boxed().toList());
    }

    public LoadedStation withRates(double[] others) {
        return new LoadedStation(station, allClasses, others, features);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** The station for a method that takes account of this feature. */
    public LoadedStation allowing(Feature known) {
        return new LoadedStation(
                station,
                allClasses,
                rates,
                features.stream().filter(each -> each != known).toList());
    }

    public void requireClassical() throws NotApplicable {
        if (!features.isEmpty()) {
            throw new NotApplicable("it " + features.get(0).clause());
        }
    }

    public List<Double> speeds() {
        return station.speeds();
    }

    public double speed(int present) {
        return station.speed(present);
    }

    public List<Queue.Balk> balking(int jobClass) {
        return station.queue().balkingOf(jobClass);
    }

    /** Whether every service ends at the instant it begins, so that no queue forms. */
    public boolean takesNoTime() {
        return servers() > 0
                && IntStream.of(classes)
                        .allMatch(jobClass -> groupServices(jobClass).allMatch(time -> time.mean() == 0));
    }

    /** Whether a class, or its absence, stands for all the jobs here. */
    public boolean isAll(OptionalInt jobClass) {
        return jobClass.isEmpty() || classes.length == 1 && classes[0] == jobClass.getAsInt();
    }

    public int servers() {
        return station.servers();
    }

    public int room() {
        return station.room();
    }

    public int[] classes() {
        return classes.clone();
    }

    public double rate(int jobClass) {
        return rates[jobClass];
    }

    public double totalRate() {
        return DoubleStream.of(rates).sum();
    }

    /** The classes in the order in which they are served, those that rank alike together. */
    public List<List<Integer>> levels() {
        boolean ranks = station.queue().discipline() == Discipline.PRIORITY;
        return List.copyOf(IntStream.of(classes)
                .boxed()
                .collect(Collectors.groupingBy(
                        jobClass -> ranks ? allClasses.get(jobClass).priority() : 0, TreeMap::new, Collectors.toList()))
                .values());
    }

    /** The discipline in effect: FCFS where there is no queue to order, or where all have the same priority. */
    public Discipline discipline() {
        Discipline declared = station.queue().discipline();
        return room() == servers() || declared == Discipline.PRIORITY && levels().size() <= 1
                ? Discipline.FCFS
                : declared;
    }

    /** The preemption in effect. */
    public Preemption preemption() {
        return switch (discipline()) {
            case PRIORITY, LCFS -> station.queue().preemption();
            case SRPT -> Preemption.RESUME;
            default -> Preemption.NONE;
        };
    }

    /** The patience, unless nobody ever waits. */
    public Optional<Distribution> patience() {
        return station.queue().patience().filter(time -> room() > servers() && discipline() != Discipline.PS);
    }

    /** Whether every job that gets in is served from that moment, in a way that makes only mean times matter. */
    public boolean isSymmetric() {
        boolean resumes = preemption() == Preemption.RESUME
                || preemption() == Preemption.RESAMPLE
                        && IntStream.of(classes)
                                .allMatch(jobClass -> groupServices(jobClass)
                                        .allMatch(time -> time.exponentialRate().isPresent()));
        return room() == servers()
                || takesNoTime()
                || discipline() == Discipline.PS
                || discipline() == Discipline.LCFS && servers() == 1 && resumes;
    }

    /** The service times of a class in those groups that serve it. */
    Stream<Distribution> groupServices(int jobClass) {
        return station.groups().stream()
                .filter(group -> group.count() > 0)
                .flatMap(group -> group.service().get(jobClass).stream());
    }

    /** The service time of a class, which must be the same at every server. */
    public Distribution service(int jobClass) throws NotApplicable {
        requireClassical();
        List<Optional<Distribution>> times = station.groups().stream()
                .filter(group -> group.count() > 0)
                .map(group -> group.service().get(jobClass))
                .toList();
        NotApplicable.unless(!times.isEmpty(), "it has no servers");
        NotApplicable.unless(
                times.stream().allMatch(Optional::isPresent),
                "not every server takes every class, so it matters which of them are free");
        Distribution first = times.get(0).orElseThrow();
        NotApplicable.unless(
                times.stream().allMatch(time -> alike(first, time.orElseThrow())),
                "its servers are unlike, so it matters which of them are busy, not only how many");
        return first;
    }

    /** The one exponential rate at which every server serves every class. */
    public double serviceRate() throws NotApplicable {
        Distribution first = service(classes[0]);
        for (int jobClass : classes) {
            Distribution time = service(jobClass);
            NotApplicable.unless(
                    time.exponentialRate().isPresent(),
                    "service times are not exponential, so the future depends on how long each job has been served");
            NotApplicable.unless(
                    alike(first, time),
                    "the classes are served at different rates, so it matters which jobs are in service, not only how many");
        }
        return first.exponentialRate().orElseThrow();
    }

    public void requireAllAreServed() throws NotApplicable {
        NotApplicable.unless(
                room() == Node.UNLIMITED, "the queue is finite, and the formula assumes that every job gets in");
        NotApplicable.unless(
                patience().isEmpty(), "jobs give up, and the formula assumes that every job waits for its service");
    }

    public void requireOrderBlindToSize() throws NotApplicable {
        NotApplicable.unless(
                discipline() != Discipline.SJF && discipline() != Discipline.SRPT,
                "short jobs are served first, so the job in service is not a typical one");
    }

    public void requireNoPreemption() throws NotApplicable {
        NotApplicable.unless(
                preemption() == Preemption.NONE,
                "services are interrupted, and the formula assumes that each runs to its end");
    }

    public void requireNoRestart() throws NotApplicable {
        NotApplicable.unless(
                preemption() != Preemption.RESTART,
                "a preempted job repeats the same service time, so work is lost, and most of all on long jobs");
    }

    public void requireIndependentServices() throws NotApplicable {
        for (int jobClass : classes) {
            NotApplicable.unless(
                    service(jobClass).renewal(),
                    "successive service times depend on each other, and the formula assumes that they do not");
        }
    }

    /** Requires one of the four kinds of station of the BCMP theorem, or their like. */
    public void requireQuasiReversible() throws NotApplicable {
        if (isSymmetric()) {
            requireIndependentServices();
            return;
        }
        NotApplicable.unless(discipline() != Discipline.PRIORITY, "it sorts the classes by priority");
        requireOrderBlindToSize();
        requireNoRestart();
        serviceRate();
    }

    /** The service time that arrives in each unit of time. */
    public double work() throws NotApplicable {
        double work = 0;
        for (int jobClass : classes) {
            work += rates[jobClass] * service(jobClass).mean();
        }
        return work;
    }

    /** Requires a load below 1, and gives it. */
    public double stableLoad() throws NotApplicable {
        NotApplicable.unless(Double.isFinite(totalRate()), "jobs come in and never leave, so there is no steady state");
        double work = work();
        double load = servers() == Node.UNLIMITED ? 0 : work / servers() / speed(Node.UNLIMITED);
        if (!(load < 1 - Flows.ROUNDING)) {
            throw new NotApplicable(String.format(
                    Locale.ROOT,
                    "the load is %.3g, and from 1 on the queue grows without end, so there is no steady state",
                    load));
        }
        return load;
    }

    private static boolean alike(Distribution first, Distribution second) {
        double rate = first.exponentialRate().orElse(Double.NaN);
        return first.equals(second) || Math.abs(rate - second.exponentialRate().orElse(Double.NaN)) <= 1e-14 * rate;
    }
}
