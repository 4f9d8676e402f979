package org.queuewright.jmt.internal;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuewright.model.Limits;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;

/** JMT's what-if analysis as one parameter, its values at the steps, and the expressions that use it. */
final class WhatIf {
    private static final int MOST_STEPS = 1000;
    private static final double PERCENT = 100;

    private record Time(Site site, UserClass jobs) {}

    private final Archive archive;
    private final Laws laws;
    private final Map<String, Tag> fields = new HashMap<>();
    private final Map<Time, String> means = new HashMap<>();
    private final Map<UserClass, String> populations = new HashMap<>();
    private final long closedJobs;
    private Tag tag;
    private String parameter;
    private double own;
    private List<Double> values = List.of();
    private Site counted;
    private Site sized;
    private long mostClosedJobs;

    private WhatIf(Archive archive, Laws laws) {
        this.archive = archive;
        this.laws = laws;
        closedJobs = archive.classes().stream().mapToLong(UserClass::population).sum();
        mostClosedJobs = closedJobs;
    }

    /** An analysis that cannot be translated is left out with a warning: the model itself is whole without it. */
    static WhatIf read(Archive archive, Laws laws, Notes notes) {
        for (Tag tag : archive.drawing("parametric")) {
            try {
                if (tag.flag("enabled")) {
                    WhatIf whatIf = new WhatIf(archive, laws);
                    whatIf.read(tag);
                    return whatIf;
                }
            } catch (Refusal e) {
                notes.warn(e.place(), "the what-if analysis is left out: " + e.getMessage());
            }
        }
        return new WhatIf(archive, laws);
    }

    /** Empty without an analysis. */
    List<Double> values() {
        return values;
    }

    Tag tag() {
        return tag;
    }

    String parameter() {
        return parameter;
    }

    /** The parameter's value in the model as it was saved. */
    double own() {
        return own;
    }

    /** The gaps of a source, or the service times of a station. */
    String time(Site site, UserClass jobs, Law law) {
        String mean = means.get(new Time(site, jobs));
        return mean == null ? law.text() : law.rescaled().apply(mean);
    }

    Optional<String> population(UserClass jobs) {
        return Optional.ofNullable(populations.get(jobs));
    }

    Optional<String> servers(Site site) {
        return site == counted ? Optional.of(parameter) : Optional.empty();
    }

    Optional<String> size(Site site) {
        return site == sized ? Optional.of(parameter) : Optional.empty();
    }

    long mostClosedJobs() {
        return mostClosedJobs;
    }

    private void read(Tag analysis) {
        tag = analysis;
        tag.children("field").forEach(field -> fields.put(field.attribute("name"), field));
        switch (tag.type()) {
            case "ArrivalRateParametricAnalysis" -> arrivals();
            case "ServiceTimesParametricAnalysis" -> services();
            case "NumberOfCustomerParametricAnalysis" -> customers();
            case "PopulationMixParametricAnalysis" -> mix();
            case "NumberOfServersParametricAnalysis" -> {
                counted = station();
                sweepWhole("Servers", new Servers(counted, archive).count());
            }
            case "TotalStationCapacityParametricAnalysis" -> {
                sized = station();
                int size = new Buffer(sized).size();
                sweepWhole("Capacity", size < 0 ? Double.POSITIVE_INFINITY : size);
            }
            default -> throw Refusal.unsupported(tag, Names.quote(tag.type()));
        }
    }

    private void arrivals() {
        for (UserClass jobs : varied()) {
            for (Site site : archive.sites()) {
                Flow.arrivals(site, jobs).map(laws::of).filter(Law::scalable).ifPresent(law -> {
                    own = single() ? 1 / law.mean() : PERCENT;
                    means.put(
                            new Time(site, jobs),
                            single() ? "1/ArrivalRate" : Numbers.show(PERCENT * law.mean()) + "/ArrivalPercent");
                });
            }
        }
        sweepMeans(single() ? "ArrivalRate" : "ArrivalPercent");
    }

    private void services() {
        Site site = station();
        for (UserClass jobs : varied()) {
            Optional.of(new Servers(site, archive).time(0, jobs))
                    .filter(strategy -> "ServiceTimeStrategy".equals(strategy.type()))
                    .map(laws::of)
                    .filter(Law::scalable)
                    .ifPresent(law -> {
                        own = single() ? law.mean() : PERCENT;
                        means.put(
                                new Time(site, jobs),
                                single() ? "ServiceTime" : Numbers.show(law.mean() / PERCENT) + " * ServicePercent");
                    });
        }
        sweepMeans(single() ? "ServiceTime" : "ServicePercent");
    }

    private void sweepMeans(String name) {
        if (means.isEmpty()) {
            throw new Refusal(tag, "there is no distribution whose mean it could vary");
        }
        parameter = name;
        values = evenly(from(), number("To"));
    }

    private void sweepWhole(String name, double saved) {
        parameter = name;
        own = saved;
        values = evenly(number("From"), number("To")).stream()
                .map(value -> (double) Math.round(value))
                .distinct()
                .toList();
    }

    /** The end is a number of all closed jobs. When all classes grow, the steps are totals that keep their mix whole. */
    private void customers() {
        parameter = "Population";
        List<UserClass> closed = varied().stream().filter(UserClass::closed).toList();
        long start = closed.stream().mapToLong(UserClass::population).sum();
        BigInteger divisor = closed.stream()
                .map(jobs -> BigInteger.valueOf(jobs.population()))
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        double end = number("To");
        if (closed.isEmpty() || end < closedJobs || end > Limits.POPULATION || !single() && start <= 0) {
            throw new Refusal(tag, "it does not fit the closed classes");
        }
        long stride = single() ? 1 : Math.max(1, start / divisor.longValue());
        closed.forEach(jobs -> populations.put(
                jobs, closed.size() == 1 ? parameter : parameter + " * " + jobs.population() + "/" + start));
        own = start;
        mostClosedJobs = (long) end;
        // JMT adds up its steps and rounds down, so a rounding error can cost it a whole job.
        double step = (double) ((mostClosedJobs - closedJobs) / stride) / (steps() - 1);
        values = DoubleStream.iterate(0, sum -> sum + step)
                .limit(steps())
                .map(sum -> start + stride * Math.floor(sum))
                .boxed()
                .toList();
    }

    private void mix() {
        parameter = "Population";
        UserClass first = archive.userClass(tag, field("Class").attribute("value"));
        List<UserClass> closed =
                archive.classes().stream().filter(UserClass::closed).toList();
        if (closed.size() != 2 || !first.closed()) {
            throw new Refusal(tag, "a mix needs two closed classes");
        }
        closed.forEach(jobs -> populations.put(jobs, jobs.equals(first) ? parameter : closedJobs + " - " + parameter));
        own = first.population();
        long start = Math.round(closedJobs * number("From"));
        values = evenly(0, (number("To") - number("From")) * closedJobs).stream()
                .map(more -> (double) start + Math.round(more))
                .toList();
    }

    private Collection<UserClass> varied() {
        return single() ? List.of(archive.userClass(tag, field("Class").attribute("value"))) : archive.classes();
    }

    private boolean single() {
        return field("Is single class").flag("value");
    }

    private Site station() {
        Site site = archive.site(tag, field("Station").attribute("value"));
        if (!site.serves() || new Servers(site, archive).types() > 1) {
            throw new Refusal(tag, site + " does not have one type of server");
        }
        return site;
    }

    /** Older versions always start from the model as it is. */
    private double from() {
        return fields.containsKey("From") ? number("From") : own;
    }

    private List<Double> evenly(double first, double last) {
        int steps = steps();
        return IntStream.range(0, steps)
                .mapToObj(step -> first + step * (last - first) / (steps - 1))
                .toList();
    }

    private int steps() {
        int steps = field("Steps").whole("value");
        if (steps < 2 || steps > MOST_STEPS) {
            throw new Refusal(field("Steps"), "it must have from 2 to " + Numbers.count(MOST_STEPS) + " steps");
        }
        return steps;
    }

    private double number(String name) {
        return field(name).number("value");
    }

    private Tag field(String name) {
        if (!fields.containsKey(name)) {
            throw new Refusal(tag, "it has no field '" + name + "'");
        }
        return fields.get(name);
    }
}
