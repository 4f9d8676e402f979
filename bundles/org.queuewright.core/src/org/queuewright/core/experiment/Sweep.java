package org.queuewright.core.experiment;

import java.util.List;

/** The values that a parameter takes in turn. */
public record Sweep(String parameter, List<Double> values) {

    public Sweep {
        values = List.copyOf(values);
    }
}
