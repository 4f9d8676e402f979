package org.queuewright.core.data;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A row that holds something.
 *
 * @param position where it starts in the file's text
 */
record Row(List<String> cells, int position) {
    private static final int MOST_SHOWN = 20;

    int size() {
        return cells.size();
    }

    /** Empty beyond the row's end. */
    String text(int index) {
        return index < size() ? cells.get(index) : "";
    }

    Cell cell(int index) {
        return new Cell(text(index), position);
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The size without the empty cells at the end. */
    int extent() {
        int extent = size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    boolean hasValue() {
        return cells.stream().anyMatch(Cell::isValue);
    }

    String shown() {
        return cells.stream()
                        .limit(Math.min(extent(), MOST_SHOWN))
                        .map(Cell::quote)
                        .collect(Collectors.joining(", "))
                + (extent() > MOST_SHOWN ? ", ..." : "");
    }
}
