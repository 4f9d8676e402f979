package org.queuewright.editor.internal.properties;

import static org.queuewright.editor.internal.properties.Field.field;

import java.util.List;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** The forms of the network as a whole. */
final class NetworkForms {
    static final Field NAME =
            field(Literals.NAMED_ELEMENT__NAME, "Name", "", "Whatever refers to it follows a new name");
    static final Field DESCRIPTION =
            field(Literals.ELEMENT__DESCRIPTION, "Description", "", "").widened();

    private static final Rows PARAMETERS = new Rows(
            Literals.PARAMETER,
            "A parameter names a number, for use in any field and in sweeps.",
            List.of(
                    NAME,
                    field(Literals.PARAMETER__VALUE, "Value", "", "A number, or an expression such as 2 * load"),
                    DESCRIPTION),
            List.of());

    private static final Rows CLASSES = new Rows(
            Literals.JOB_CLASS,
            "All jobs are alike until you add classes.",
            List.of(
                    NAME,
                    field(
                            Literals.JOB_CLASS__PRIORITY,
                            "Priority",
                            "1",
                            "A whole number from 0; the lowest is served first"),
                    field(
                            Literals.JOB_CLASS__POPULATION,
                            "Population",
                            "open class",
                            "A fixed number of jobs makes the class closed"),
                    field(
                            Literals.JOB_CLASS__START,
                            "Starts at",
                            "",
                            "The station where the jobs of a closed class begin"),
                    DESCRIPTION),
            List.of());

    private static final Rows EXPERIMENTS = new Rows(
            Literals.EXPERIMENT,
            "An experiment keeps the settings of a run, with its sweeps and expectations.",
            List.of(NAME),
            List.of(
                    field(
                            Literals.EXPERIMENT__HORIZON,
                            "Horizon",
                            "steady state",
                            "When each replication ends. Without it the run finds its own warm-up and length."),
                    field(
                            Literals.EXPERIMENT__WARMUP,
                            "Warm-up",
                            "0",
                            "With a horizon: the time from which to measure"),
                    field(
                            Literals.EXPERIMENT__REPLICATIONS,
                            "Replications",
                            "automatic",
                            "Exactly so many, or at least so many together with a precision"),
                    field(
                            Literals.EXPERIMENT__PRECISION,
                            "Precision",
                            "automatic",
                            "Go on until each half-width is within this share of its mean; 0.01 in steady state"),
                    field(
                            Literals.EXPERIMENT__ABSOLUTE,
                            "Half-width",
                            "any",
                            "Absolute precision: go on until each half-width is within this, in the measure's unit"),
                    field(Literals.EXPERIMENT__CONFIDENCE, "Confidence", "0.95", "The level of the intervals"),
                    field(
                            Literals.EXPERIMENT__TOLERANCE,
                            "Tolerance",
                            "0.02",
                            "How near an exact value an interval must lie to pass, as a share of it"),
                    field(Literals.EXPERIMENT__SEED, "Seed", "1", "Fixes all random numbers"),
                    field(
                                    Literals.EXPERIMENT__MEASURES,
                                    "Also measure",
                                    "such as waitAtMost(0.5), stateProbability(0..20)",
                                    "Measures that are given on request only")
                            .widened(),
                    DESCRIPTION));

    private static final Rows SWEEPS = new Rows(
            Literals.SWEEP,
            "A sweep repeats the experiment for each value of a parameter. Several sweeps make a grid.",
            List.of(
                    field(Literals.SWEEP__PARAMETER, "Parameter", "", ""),
                    field(Literals.SWEEP__VALUES, "Values", "", "Such as 1..20, or 0.1..0.9 step 0.1, or 2, 6, 16")
                            .widened(),
                    DESCRIPTION),
            List.of());

    private static final Rows EXPECTATIONS = new Rows(
            Literals.EXPECT,
            "An expectation is a bound or a value that a measure must meet.",
            List.of(
                    field(Literals.EXPECT__NODE, "Node", "Network", ""),
                    field(Literals.EXPECT__JOB_CLASS, "Class", "All", ""),
                    field(Literals.EXPECT__MEASURE, "Measure", "", "").widened(),
                    field(
                            Literals.EXPECT__AT,
                            "At",
                            "",
                            "The argument of a measure on request: a state, a percent or a time"),
                    field(Literals.EXPECT__AT_LEAST, "At least", "", ""),
                    field(Literals.EXPECT__AT_MOST, "At most", "", ""),
                    field(Literals.EXPECT__VALUE, "Value", "", "In place of bounds"),
                    field(
                            Literals.EXPECT__TOLERANCE,
                            "Tolerance",
                            "",
                            "A share of the value; without it, the experiment's"),
                    field(
                            Literals.EXPECT__HALF_WIDTH,
                            "Half-width",
                            "",
                            "When the value is another tool's estimate: the half-width of its interval"),
                    field(Literals.EXPECT__WHERE, "Where", "", "The only point at which it holds, such as N=3"),
                    field(Literals.ELEMENT__DESCRIPTION, "Description", "", "")),
            List.of());

    static final List<Form> ALL = List.of(
            new Form(
                    "general",
                    "Network",
                    field(Literals.NETWORK__NAME, "Name", "the file's name", "").widened(),
                    field(
                            Literals.NETWORK__TIME_UNIT,
                            "Time unit",
                            "such as min",
                            "A label for output; nothing is converted"),
                    field(
                            Literals.NETWORK__SLOT,
                            "Slot length",
                            "continuous time",
                            "Makes time advance in slots of this length"),
                    DESCRIPTION),
            new Form("parameters", "Parameters", PARAMETERS),
            new Form("classes", "Classes", CLASSES),
            FeatureForms.REGIONS,
            FeatureForms.MEMBERS,
            FeatureForms.LIMITS,
            new Form("experiments", "Experiments", EXPERIMENTS),
            new Form("sweeps", "Sweeps", ofExperiment(SWEEPS)),
            new Form("expectations", "Expectations", ofExperiment(EXPECTATIONS)));

    private NetworkForms() {}

    private static Chooser ofExperiment(Rows rows) {
        return new Chooser(Literals.EXPERIMENT, "Experiment", "Add an experiment first.", false, List.of(rows));
    }
}
