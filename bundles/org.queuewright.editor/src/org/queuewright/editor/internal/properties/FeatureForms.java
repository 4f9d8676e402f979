package org.queuewright.editor.internal.properties;

import static org.queuewright.editor.internal.properties.Field.field;
import static org.queuewright.editor.internal.properties.NetworkForms.DESCRIPTION;

import java.util.List;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** The forms for what only some stations and networks have. */
final class FeatureForms {
    static final Form ROUTES = new Form(
            "routes",
            "Routing by class",
            new Rows(
                    Literals.ROUTE,
                    "Add a class here to give it a routing rule of its own.",
                    List.of(
                            field(Literals.ROUTE__JOB_CLASS, "Class", "", ""),
                            field(Literals.ROUTE__ROUTING, "Next node", "", "").widened(),
                            field(Literals.ROUTE__TIES, "If equal", "", ""),
                            field(Literals.ROUTE__CHOICES, "Links compared", "all", "So many, picked at random"),
                            DESCRIPTION),
                    List.of()));

    static final Form CLASS_QUEUES = new Form(
            "classQueues",
            "Queue by class",
            new Rows(
                    Literals.CLASS_QUEUE,
                    "Add a class here to give it a weight, a patience or a rule when full of its own.",
                    List.of(
                            field(Literals.CLASS_QUEUE__JOB_CLASS, "Class", "", ""),
                            field(Literals.CLASS_QUEUE__WEIGHT, "Weight", "1", "For weighted sharing")),
                    List.of(
                            field(Literals.CLASS_QUEUE__WHEN_FULL, "When full", "As the queue", ""),
                            field(Literals.CLASS_QUEUE__PATIENCE, "Patience", "as the queue", ""),
                            DESCRIPTION)));

    static final Form BALKING = new Form(
            "balking",
            "Balking",
            new Rows(
                    Literals.BALK,
                    "Add a step here to let jobs turn away from a crowd.",
                    List.of(
                            field(Literals.BALK__FROM, "From jobs present", "", ""),
                            field(Literals.BALK__PROBABILITY, "Probability", "1", ""),
                            field(Literals.BALK__JOB_CLASS, "Class", "All classes", ""),
                            DESCRIPTION),
                    List.of()));

    static final Form INITIAL = new Form(
            "initial",
            "Initial jobs",
            new Rows(
                    Literals.INITIAL,
                    "The station starts empty, unless a closed class starts here.",
                    List.of(
                            field(Literals.INITIAL__JOBS, "Jobs", "", "At time zero"),
                            field(Literals.INITIAL__JOB_CLASS, "Class", "The only class", ""),
                            DESCRIPTION),
                    List.of()));

    static final Form AVAILABILITY = new Form(
            "availability",
            "Shifts and breakdowns",
            Forms.ofGroup(
                    false,
                    field(
                            Literals.SERVER__SHIFTS,
                            "Servers in each shift",
                            "always on duty",
                            "In place of their number, such as 3, 5, 0"),
                    field(
                            Literals.SERVER__SHIFT_LENGTHS,
                            "Lengths of the shifts",
                            "",
                            "One for each shift, or one for all"),
                    field(
                                    Literals.SERVER__AT_SHIFT_END,
                                    "At the end of a shift",
                                    "",
                                    "What becomes of a job whose server leaves")
                            .widened(),
                    field(Literals.SERVER__UPTIME, "Time to failure", "servers never fail", ""),
                    field(Literals.SERVER__REPAIR, "Time to repair", "servers never fail", ""),
                    field(Literals.SERVER__FAILS, "Servers wear", "", "Which time counts towards a failure"),
                    field(Literals.SERVER__AT_FAILURE, "At a failure", "", "What becomes of the job in service")));

    static final Form REGIONS = new Form(
            "regions",
            "Regions",
            new Rows(
                    Literals.REGION,
                    "A region limits the jobs in a set of stations.",
                    List.of(
                            NetworkForms.NAME,
                            field(Literals.REGION__CAPACITY, "Places", "unlimited", "For all classes together"),
                            field(Literals.REGION__WHEN_FULL, "When full", "", ""),
                            DESCRIPTION),
                    List.of()));

    static final Form MEMBERS = new Form(
            "members",
            "Region members",
            ofRegion(new Rows(
                    Literals.MEMBER,
                    "Add the stations and routers of this region.",
                    List.of(field(Literals.MEMBER__NODE, "Node", "", ""), DESCRIPTION),
                    List.of())));

    static final Form LIMITS = new Form(
            "limits",
            "Region limits",
            ofRegion(new Rows(
                    Literals.LIMIT,
                    "Add a class here to give it a limit of its own.",
                    List.of(
                            field(Literals.LIMIT__JOB_CLASS, "Class", "", ""),
                            field(Literals.LIMIT__CAPACITY, "Most jobs", "unlimited", ""),
                            field(Literals.LIMIT__WHEN_FULL, "When full", "As the region", ""),
                            field(Literals.LIMIT__SIZE, "Places for a job", "1", ""),
                            DESCRIPTION),
                    List.of())));

    private FeatureForms() {}

    private static Chooser ofRegion(Rows rows) {
        return new Chooser(Literals.REGION, "Region", "Add a region first.", false, List.of(rows));
    }
}
