package org.queuewright.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.queuewright.report.internal.Digits;

/** A table that scrolls within the page. Columns without content are left out, and so are rows beyond a limit. */
final class Table {
    static final int MOST_ROWS = 2000;

    private final List<Html> headings = new ArrayList<>();
    private final List<Boolean> numeric = new ArrayList<>();
    private final List<List<Html>> rows = new ArrayList<>();
    private long total;

    Table words(String... names) {
        for (String name : names) {
            headings.add(Html.text(name));
            numeric.add(false);
        }
        return this;
    }

    Table numbers(String name, String unit) {
        headings.add(Html.join(Html.text(name), unit.isEmpty() ? Html.NONE : Html.of("small", unit)));
        numeric.add(true);
        return this;
    }

    /** The cells are made only if the row is shown. */
    void row(Supplier<List<Html>> cells) {
        if (total++ < MOST_ROWS) {
            rows.add(cells.get());
        }
    }

    void textRow(List<String> cells) {
        row(() -> cells.stream().map(Html::text).toList());
    }

    Html html() {
        if (rows.isEmpty()) {
            return Html.NONE;
        }
        List<Integer> used = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).equals(Html.NONE)))
                .boxed()
                .toList();
        Html table = Html.of(
                "table",
                Html.of("thead", line("th", headings, used)),
                Html.of("tbody", rows.stream().map(row -> line("td", row, used)).toList()));
        return Html.join(
                Html.of("div class=\"scroll\" tabindex=\"0\"", table),
                Html.note(
                        total > rows.size()
                                ? "The first " + Digits.significant(rows.size(), 1) + " of "
                                        + Digits.count(total, "row") + ". The formats csv and json give them all."
                                : ""));
    }

    private Html line(String tag, List<Html> cells, List<Integer> used) {
        return Html.of(
                "tr",
                used.stream()
                        .map(column -> Html.of(numeric.get(column) ? tag : tag + " class=\"w\"", cells.get(column)))
                        .toList());
    }
}
