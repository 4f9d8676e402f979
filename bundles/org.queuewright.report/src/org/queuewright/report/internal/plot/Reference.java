package org.queuewright.report.internal.plot;

import java.util.Optional;
import org.queuewright.core.result.MeasureResult;

/** The value from theory that a figure is drawn beside. One for the run's own horizon goes before the steady state's. */
record Reference(String name, double value) {
    static Optional<Reference> of(MeasureResult figure) {
        return figure.transientValue()
                .map(finite ->
                        new Reference("Exact, to the horizon", finite.theory().value()))
                .or(() -> figure.theory()
                        .map(theory -> new Reference(
                                theory.exact() ? "Exact, steady state" : "Approximation", theory.value())));
    }
}
