package org.queuewright.jmt.internal;

import java.util.List;
import java.util.stream.Stream;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.qnet.Queue;

/** Translates the order of service at a queue. */
final class Disciplines {
    private static final String BY_PRIORITY = "Priority";

    private Disciplines() {}

    /** Sets the discipline, which is left as the default where it is first come, first served. */
    static void apply(Queue queue, Buffer buffer, Servers servers, List<UserClass> classes) {
        boolean ranked = classes.stream().map(UserClass::priority).distinct().count() > 1;
        List<String> strategies = classes.stream()
                .map(jobs -> strategy(buffer, servers, jobs))
                .map(strategy -> ranked ? strategy : strategy.replaceFirst(BY_PRIORITY + "$", ""))
                .distinct()
                .toList();
        if (strategies.size() > 1) {
            throw Refusal.unsupported(
                    buffer.section(),
                    "a discipline that differs between classes ("
                            + Names.list(strategies.stream().map(Names::quote).toList(), "and") + ")");
        }
        String strategy = strategies.get(0);
        String order =
                switch (strategy.replaceFirst("Strategy(" + BY_PRIORITY + ")?$", "")) {
                    case "Tail", "FCFSPR" -> null;
                    case "Head", "LCFSPR" -> "lcfs";
                    case "Rand" -> "random";
                    case "SJF" -> "sjf";
                    case "LJF" -> "ljf";
                    case "SEPT" -> "sept";
                    case "LEPT" -> "lept";
                    case "SRPT" -> "srpt";
                    case "EPS" -> "ps";
                    case "DPS" -> "dps";
                    case "GPS" -> "gps";
                    default -> throw Refusal.unsupported(buffer.section(), "the discipline " + Names.quote(strategy));
                };
        boolean byPriority = strategy.endsWith(BY_PRIORITY);
        queue.setDiscipline(byPriority ? "priority" : order);
        queue.setWithin(byPriority ? order : null);
        if (strategy.startsWith("LCFSPR") || strategy.startsWith("FCFSPR") && byPriority) {
            queue.setPreemption("resume");
        }
    }

    static boolean weighs(Queue queue) {
        return Stream.of(queue.getDiscipline(), queue.getWithin())
                .anyMatch(order -> "dps".equals(order) || "gps".equals(order));
    }

    private static String strategy(Buffer buffer, Servers servers, UserClass jobs) {
        if (servers.shares()) {
            return servers.sharing(jobs);
        }
        return servers.takesLeastRemaining() ? "SRPTStrategy" : buffer.order(jobs);
    }
}
