package org.queuewright.report.internal.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.plot.PointDetail;
import org.queuewright.core.plot.Replay;
import org.queuewright.core.result.NodeState;
import org.queuewright.core.result.Visit;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Wording;

/** The rows behind the paths of one replication: visits, and the queue at every slot or the history of states. */
record PathTables(PointDetail detail, Replay replay, String where) {
    Html html() {
        return Html.join(visits(), detail.scenario().slot().isPresent() ? slots() : history());
    }

    private Html visits() {
        String unit = detail.scenario().timeUnit();
        Table table = new Table()
                .numbers("Job", "")
                .words("Class", "Node")
                .numbers("Arrival", unit)
                .numbers("Start", unit)
                .numbers("End", unit)
                .numbers("Wait", unit)
                .words("Outcome");
        for (Visit visit : replay.visits().rows()) {
            table.textRow(List.of(
                    Long.toString(visit.job()),
                    visit.jobClass(),
                    visit.node(),
                    time(visit.arrival()),
                    visit.start().isPresent() ? time(visit.start().getAsDouble()) : "",
                    time(visit.end()),
                    time(visit.waited()),
                    Wording.lowerCase(visit.outcome())));
        }
        return fold(
                "The wait of every job",
                table,
                replay.visits().whole()
                        ? ""
                        : excerpt(replay.visits().rows().size(), replay.visits().total(), "visit")
                                + " The option --jobs writes them all.");
    }

    private Html history() {
        Table table = new Table()
                .numbers("Time", detail.scenario().timeUnit())
                .words("Node", "Class")
                .numbers("Waiting", "")
                .numbers("In service", "")
                .numbers("Blocked", "")
                .numbers("Bins", "");
        List<NodeState> rows =
                replay.history().rows().stream().limit(Table.MOST_ROWS / 4).toList();
        for (NodeState state : rows) {
            table.textRow(List.of(
                    time(state.time()),
                    state.node(),
                    state.jobClass(),
                    Integer.toString(state.waiting()),
                    Integer.toString(state.serving()),
                    Integer.toString(state.blocked()),
                    state.bins().stream().map(String::valueOf).collect(Collectors.joining(", "))));
        }
        return fold(
                "The history of states",
                table,
                rows.size() == replay.history().total()
                        ? ""
                        : excerpt(rows.size(), replay.history().total(), "change")
                                + " The option --history writes them all.");
    }

    private Html slots() {
        double slot = detail.scenario().slot().getAsDouble();
        List<NodeState> changes = replay.history().rows();
        Map<List<String>, String> waiting = new LinkedHashMap<>();
        changes.forEach(state -> waiting.put(List.of(state.node(), state.jobClass()), "0"));
        Table table = new Table().numbers("Slot", "");
        waiting.keySet().forEach(column -> table.numbers(column.get(0), column.get(1)));
        long all = (long) (replay.end() / slot + 1e-6);
        // Of the last slot in an excerpt, some changes may be missing.
        long known = replay.history().whole()
                ? all
                : Math.round(changes.get(changes.size() - 1).time() / slot) - 1;
        long shown = Math.max(0, Math.min(known, Table.MOST_ROWS));
        int next = 0;
        for (long number = 1; number <= shown; number++) {
            while (next < changes.size() && Math.round(changes.get(next).time() / slot) <= number) {
                NodeState state = changes.get(next++);
                waiting.put(List.of(state.node(), state.jobClass()), Integer.toString(state.waiting()));
            }
            table.textRow(Stream.concat(Stream.of(Long.toString(number)), waiting.values().stream())
                    .toList());
        }
        return fold(
                "The queue at the end of every slot",
                table,
                shown == all ? "" : excerpt(shown, all, "slot") + " The option --history writes them all.");
    }

    private Html fold(String title, Table table, String note) {
        Html rows = table.html();
        return rows.equals(Html.NONE)
                ? rows
                : Html.folded(
                        title + where + ", in "
                                + (replay.afresh()
                                        ? "the plotted replication"
                                        : "replication " + (replay.replication() + 1)),
                        rows,
                        Html.note(note));
    }

    private static String excerpt(long shown, long total, String noun) {
        return "The first " + Digits.significant(shown, 1) + " of " + Digits.count(total, noun)
                + " that were followed.";
    }

    /** To a hundred-thousandth of the length or so, in the same place in every row. */
    private String time(double time) {
        return detail.scenario().slot().isPresent()
                ? Digits.plain(time)
                : Digits.matching(time, Math.min(0.01, replay.end() * 1e-4));
    }
}
