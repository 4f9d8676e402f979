package org.queuewright.simulation;

import java.util.List;
import java.util.Optional;
import org.queuewright.core.measure.MeasureKey;

/** What the replications so far say. Measures are given by their index in {@link #keys}. Valid until the run goes on. */
public interface Sample {
    List<MeasureKey> keys();

    int replications();

    /** The events in these replications plus their overhead, in events. Unlike time, it is the same on every machine. */
    long work();

    /** Student's t interval, widened only for a measure that hardly ever varied. */
    Interval interval(int measure, double confidence);

    /** An interval that misses with at most this tiny probability, also when the measure is skewed or rare. */
    Interval guardedInterval(int measure, double risk);

    /** For a utilization in the steady state, where the law holds. The interval is a guarded one. */
    Optional<ImpliedUtilization> utilizationLaw(int measure, double risk);

    /** Whether the model's structure leaves no doubt about the value, however few the replications. */
    boolean certain(int measure);

    /** An ordinary size for the measure: 1 for shares and jobs, a mean service time, the highest rate or count. */
    double scale(int measure);

    /** Whether the value is near zero, or is an average over jobs that seldom come. */
    boolean rare(int measure);
}
