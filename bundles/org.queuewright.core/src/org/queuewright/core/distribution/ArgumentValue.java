package org.queuewright.core.distribution;

import java.util.List;

/** The value of an argument, with its expressions worked out. */
public sealed interface ArgumentValue {
    Argument.Kind kind();

    /** One number. */
    record Scalar(double value) implements ArgumentValue {
        @Override
        public Argument.Kind kind() {
            return Argument.Kind.NUMBER;
        }
    }

    /** A list of numbers. */
    record Vector(List<Double> values) implements ArgumentValue {
        public Vector {
            values = List.copyOf(values);
        }

        @Override
        public Argument.Kind kind() {
            return Argument.Kind.LIST;
        }
    }

    /** A list of rows. */
    record Matrix(List<List<Double>> rows) implements ArgumentValue {
        public Matrix {
            rows = rows.stream().map(List::copyOf).toList();
        }

        @Override
        public Argument.Kind kind() {
            return Argument.Kind.MATRIX;
        }
    }

    /** The name of a file or of a column. */
    record Text(String text) implements ArgumentValue {
        @Override
        public Argument.Kind kind() {
            return Argument.Kind.TEXT;
        }
    }
}
