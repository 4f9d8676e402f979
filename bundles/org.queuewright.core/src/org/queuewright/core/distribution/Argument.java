package org.queuewright.core.distribution;

/** A named argument of a distribution. */
public record Argument(String name, Kind kind) {
    /** What an argument holds. */
    public enum Kind {
        NUMBER("a number"),
        LIST("a list such as [1, 2]"),
        MATRIX("a matrix such as [[1, 2], [3, 4]]"),
        TEXT("a text in quotes");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }
}
