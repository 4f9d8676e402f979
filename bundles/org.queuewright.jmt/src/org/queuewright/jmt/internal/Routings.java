package org.queuewright.jmt.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.queuewright.jmt.internal.Choice.Move;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;

/** Translates JMT's strategies for routing and for switching class. */
record Routings(Archive archive, Notes notes, Laws laws) {
    /** JMT keeps some probabilities in single precision. */
    private static final double ROUNDING = 1e-6;

    private static final int LAST_YEAR_OF_OLD_FASTEST = 2017;

    Choice choice(Site site, UserClass jobs) {
        Tag strategy = site.output().parts(1).get(0).forClass(jobs.name());
        List<Site> open =
                site.targets().stream().filter(target -> admits(target, jobs)).toList();
        if (open.isEmpty() || "DisabledRoutingStrategy".equals(strategy.type())) {
            String why = open.isEmpty() ? "no connection leads on for them" : "their routing is disabled";
            throw new Refusal(
                    strategy, "jobs of " + jobs + " come here, but " + why + "; in JMT they would be stuck for ever");
        }
        return switch (strategy.type()) {
            case "RandomStrategy" -> byRule(strategy, null, open);
            case "RoundRobinStrategy" -> byRule(strategy, "roundRobin", open);
            case "ShortestQueueLengthRoutingStrategy" -> byRule(strategy, "shortestQueue", open);
            case "ShortestResponseTimeRoutingStrategy" -> byRule(strategy, "shortestResponse", open);
            case "FastestServiceRoutingStrategy" -> fastest(site, jobs, strategy, open);
            case "LeastUtilizationRoutingStrategy" -> byRule(strategy, "leastUtilization", open);
            case "PowerOfKRoutingStrategy" -> bestOfSome(strategy, open);
            case "WeightedRoundRobinStrategy" -> weighted(site, jobs, strategy);
            case "EmpiricalStrategy", "ClassSwitchRoutingStrategy", "ClassSwitchStrategy" ->
                byProbability(site, jobs, strategy, open);
            default -> {
                if (open.size() > 1 || !"LoadDependentRoutingStrategy".equals(strategy.type())) {
                    throw Refusal.unsupported(strategy, "the routing " + Names.quote(strategy.type()));
                }
                yield Choice.among(List.of(Move.to(open.get(0))));
            }
        };
    }

    /** The classes that a class switch makes of one, with their probabilities. */
    Map<UserClass, Double> switched(Site site, UserClass jobs) {
        Tag row = site.service().parts(1).get(0).forClass(jobs.name());
        Map<UserClass, Double> shares = new LinkedHashMap<>();
        archive.classes().forEach(other -> shares.put(other, share(row.forClass(other.name()))));
        return normalized(site, row, jobs, shares);
    }

    /** The node that an entry names, which must be connected. */
    Site target(Site site, Tag name) {
        Site target = archive.site(name, name.value());
        if (!site.targets().contains(target)) {
            throw new Refusal(name, "it sends jobs to " + target + ", but has no connection to it");
        }
        return target;
    }

    static double share(Tag probability) {
        double share = probability.number();
        if (share < 0) {
            throw new Refusal(probability, "a probability cannot be " + Numbers.show(share));
        }
        return share;
    }

    /** Without the zeros. JMT too scales probabilities to a sum of 1 before it runs. */
    <T> Map<T, Double> normalized(Site site, Tag place, UserClass jobs, Map<T, Double> shares) {
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        if (sum == 0 || Double.isInfinite(sum)) {
            throw new Refusal(place, "the probabilities for " + jobs + " add up to " + Numbers.show(sum));
        }
        if (Math.abs(sum - 1) > ROUNDING) {
            notes.warn(
                    place,
                    site + ": the probabilities for " + jobs + " add up to " + Numbers.show(sum)
                            + ", and are scaled to 1");
        }
        Map<T, Double> scaled = new LinkedHashMap<>();
        shares.forEach((key, share) -> scaled.put(key, share / sum));
        scaled.values().removeIf(share -> share == 0);
        return scaled;
    }

    /** JMT never sends a closed class to a sink. */
    private static boolean admits(Site target, UserClass jobs) {
        return !jobs.closed() || target.kind() != Site.Kind.SINK;
    }

    private static Choice byRule(Tag strategy, String rule, List<Site> targets) {
        strategy.parts(0);
        return new Choice(
                targets.size() > 1 ? rule : null,
                null,
                targets.stream().map(Move::to).toList());
    }

    /** The older rule kept to the fastest node even when others were empty, and stored results came from that rule. */
    private Choice fastest(Site site, UserClass jobs, Tag strategy, List<Site> targets) {
        Choice today = byRule(strategy, "fastestService", targets);
        if (targets.size() == 1
                || archive.results().isEmpty()
                || archive.year().orElse(Integer.MAX_VALUE) > LAST_YEAR_OF_OLD_FASTEST) {
            return today;
        }
        List<Double> means =
                targets.stream().map(target -> meanService(target, jobs)).toList();
        double least = means.stream().reduce(Math::min).orElseThrow();
        String change = site + ": the JMT that saved this file did not yet prefer empty nodes in 'Fastest Service'";
        if (Double.isNaN(least) || Collections.frequency(means, least) > 1) {
            notes.warn(strategy, change + ". Today's rule is used, so the stored results may disagree");
            return today;
        }
        Site fastest = targets.get(means.indexOf(least));
        notes.warn(
                strategy,
                change + ", so jobs of " + jobs + " all go to " + fastest
                        + ", where that rule settles. For today's rule, use routing=\"fastestService\"");
        return Choice.among(List.of(Move.to(fastest)));
    }

    /** NaN unless there is one mean, which no what-if analysis varies. */
    private double meanService(Site site, UserClass jobs) {
        boolean varied = archive.drawing("parametric").stream()
                .anyMatch(analysis -> analysis.type().startsWith("ServiceTimes") && analysis.flag("enabled"));
        if (varied || !site.serves()) {
            return Double.NaN;
        }
        Servers servers = new Servers(site, archive);
        Tag time = servers.time(0, jobs);
        return servers.types() == 1 && "ServiceTimeStrategy".equals(time.type())
                ? laws.of(time).mean()
                : Double.NaN;
    }

    private static Choice bestOfSome(Tag strategy, List<Site> targets) {
        int sampled = strategy.part(0).whole();
        List<Move> moves = targets.stream().map(Move::to).toList();
        if (targets.size() == 1) {
            return Choice.among(moves);
        }
        if (strategy.parts().size() > 1 && strategy.parts(2).get(1).flag()) {
            throw Refusal.unsupported(strategy, "the routing 'Power of k' with memory");
        }
        return new Choice("shortestQueue", sampled < targets.size() ? Integer.toString(sampled) : null, moves);
    }

    private Choice weighted(Site site, UserClass jobs, Tag strategy) {
        List<Move> moves = new ArrayList<>();
        for (Tag entry : strategy.parts(1).get(0).parts()) {
            int weight = entry.parts(2).get(1).whole();
            Site target = target(site, entry.part(0));
            if (weight != 0 && admits(target, jobs)) {
                moves.add(new Move(target, null, null, Integer.toString(weight), null));
            }
        }
        return moves.size() == 1
                ? Choice.among(List.of(Move.to(moves.get(0).target())))
                : new Choice("weightedRoundRobin", null, moves);
    }

    private Choice byProbability(Site site, UserClass jobs, Tag strategy, List<Site> open) {
        boolean switching = strategy.type().startsWith("ClassSwitch");
        Map<Tag, Double> shares = new LinkedHashMap<>();
        for (Tag entry : strategy.parts(1).get(0).parts()) {
            double share = share(entry.parts(switching ? 3 : 2).get(1));
            if (share > 0 && admits(target(site, entry.part(0)), jobs)) {
                shares.put(entry, share);
            }
        }
        if (shares.isEmpty() && !switching) {
            if (open.size() > 1) {
                notes.warn(
                        strategy,
                        site + ": no probabilities are given for " + jobs
                                + ", so the connections share the jobs equally");
            }
            return Choice.among(open.stream().map(Move::to).toList());
        }
        List<Move> moves = new ArrayList<>();
        normalized(site, strategy, jobs, shares).forEach((entry, share) -> {
            Map<UserClass, Double> classes = switching ? becoming(site, jobs, entry.part(2)) : Map.of(jobs, 1.0);
            classes.forEach((next, part) -> moves.add(
                    new Move(target(site, entry.part(0)), next.equals(jobs) ? null : next, share * part, null, null)));
        });
        return Choice.among(moves);
    }

    private Map<UserClass, Double> becoming(Site site, UserClass jobs, Tag entries) {
        Map<UserClass, Double> shares = new LinkedHashMap<>();
        for (Tag entry : entries.parts()) {
            shares.merge(archive.userClass(entry, entry.parts(2).get(0).value()), share(entry.part(1)), Double::sum);
        }
        return normalized(site, entries, jobs, shares);
    }
}
