package org.queuewright.editor.internal.properties;

import static org.queuewright.editor.internal.properties.Field.field;
import static org.queuewright.editor.internal.properties.NetworkForms.DESCRIPTION;
import static org.queuewright.editor.internal.properties.NetworkForms.NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** The forms for each kind of element that can be selected. A new attribute needs one line here. */
final class Forms {
    private static final Field X = field(Literals.NODE__X, "Position x", "automatic", "In pixels");
    private static final Field Y = field(Literals.NODE__Y, "Position y", "automatic", "In pixels, downwards");

    private static final Field TO = field(Literals.LINK__TO, "To", "", "");
    private static final Field PROBABILITY = field(
            Literals.LINK__PROBABILITY,
            "Probability",
            "equal share",
            "For random routing. Links without one split what is left equally.");
    private static final Field ON = field(Literals.LINK__ON, "Taken by", "", "");
    private static final Field CLASS = field(Literals.LINK__JOB_CLASS, "Only for class", "All classes", "");
    private static final Field BECOMES = field(Literals.LINK__BECOMES, "Changes class to", "No change", "");

    private static final Field CAPACITY =
            field(Literals.QUEUE__CAPACITY, "Places to wait", "unlimited", "Jobs in service take none");
    private static final Field SERVICE = field(
            Literals.SERVER__SERVICE,
            "Service time",
            "only as given by class",
            "For each class that has no time of its own");

    private static final Form LINK = new Form(
            "general",
            "Link",
            field(Literals.LINK__FROM, "From", "", ""),
            TO,
            PROBABILITY,
            ON,
            CLASS,
            BECOMES,
            field(Literals.LINK__WEIGHT, "Weight", "1", "For weighted round robin"),
            field(Literals.LINK__TASKS, "Tasks", "as the fork", "For a link from a fork"),
            field(Literals.LINK__BENDPOINTS, "Bend points", "none", "Corners in the drawing, as x,y x,y")
                    .widened(),
            DESCRIPTION);

    private static final Form ROUTING = new Form(
            "routing",
            "Routing",
            field(Literals.ROUTING_NODE__ROUTING, "Next node", "", "How a finished job picks its link"),
            field(Literals.ROUTING_NODE__TIES, "If queues are equal", "", "Matters only when queues are compared"),
            field(Literals.ROUTING_NODE__CHOICES, "Links compared", "all", "So many, picked at random: the best of k"),
            new Rows(
                    Literals.LINK,
                    "No link leaves this node. Draw one with the Link tool.",
                    List.of(TO, PROBABILITY, ON, CLASS, BECOMES),
                    List.of()));

    private static final Form QUEUE = new Form(
            "queue",
            "Queue",
            CAPACITY,
            field(Literals.QUEUE__WHEN_FULL, "When full", "", ""),
            field(Literals.QUEUE__DISCIPLINE, "Order of service", "", ""),
            field(Literals.QUEUE__WITHIN, "Among equal priorities", "", ""),
            field(
                    Literals.QUEUE__PREEMPTION,
                    "Preemption",
                    "",
                    "With priorities or last come, first served: what becomes of an interrupted job"),
            field(
                    Literals.QUEUE__PATIENCE,
                    "Patience",
                    "jobs never give up",
                    "How long a job waits before it gives up"),
            DESCRIPTION.inQueue());

    private static final Form SERVERS = new Form(
            "servers",
            "Servers",
            ofGroup(
                    true,
                    field(Literals.SERVER__COUNT, "How many", "1", "Like servers in this group: 0 or more, or inf"),
                    SERVICE,
                    DESCRIPTION));

    private static final Form SERVICES = new Form(
            "services",
            "By class",
            ofGroup(
                    false,
                    new Rows(
                            Literals.SERVICE,
                            "Add a class here to give it a service time of its own.",
                            List.of(
                                    field(Literals.SERVICE__JOB_CLASS, "Class", "", ""),
                                    field(Literals.SERVICE__FROM, "From jobs present", "1", "")),
                            List.of(field(Literals.SERVICE__TIME, "Service time", "", ""), DESCRIPTION))));

    private static final Map<EClass, List<Form>> BY_KIND = Map.of(
            Literals.NETWORK, NetworkForms.ALL,
            Literals.SOURCE,
                    List.of(
                            node(
                                    "Source",
                                    field(
                                            Literals.SOURCE__JOB_CLASS,
                                            "Class",
                                            "The only class",
                                            "Needed when the model has several"),
                                    field(Literals.SOURCE__INTERARRIVAL, "Time between arrivals", "", ""),
                                    field(
                                                    Literals.SOURCE__BATCH,
                                                    "Jobs per arrival",
                                                    "1",
                                                    "A number, or a distribution on 1, 2, 3 and so on, such as geometric(p=0.5)")
                                            .widened()),
                            ROUTING),
            Literals.STATION,
                    List.of(
                            node(
                                    "Station",
                                    field(
                                            Literals.STATION__COPIES,
                                            "Copies",
                                            "just one",
                                            "Makes so many like stations, each with its own queue"),
                                    new Essentials(
                                            CAPACITY,
                                            field(Literals.SERVER__COUNT, "Servers", "1", "0 or more, or inf"),
                                            SERVICE),
                                    field(
                                                    Literals.STATION__SPEEDS,
                                                    "Speeds by load",
                                                    "always 1",
                                                    "With 1, 2, 3 and so on present, such as 1, 1.6, 2")
                                            .widened()),
                            QUEUE,
                            SERVERS,
                            SERVICES,
                            ROUTING,
                            FeatureForms.ROUTES,
                            FeatureForms.CLASS_QUEUES,
                            FeatureForms.BALKING,
                            FeatureForms.AVAILABILITY,
                            FeatureForms.INITIAL),
            Literals.SQN_NODE,
                    List.of(
                            node(
                                    "SQN node",
                                    field(Literals.SQN_NODE__SERVICE, "Service time", "", ""),
                                    field(
                                            Literals.SQN_NODE__BIN_CAPACITY,
                                            "Places in each bin",
                                            "unlimited",
                                            "There is a bin for each incoming link"),
                                    field(Literals.SQN_NODE__WHEN_FULL, "When full", "", "")),
                            ROUTING),
            Literals.ROUTER, List.of(node("Router"), ROUTING, FeatureForms.ROUTES),
            Literals.FORK,
                    List.of(node(
                            "Fork",
                            field(
                                    Literals.FORK__TASKS,
                                    "Tasks for each link",
                                    "1",
                                    "A number, or a distribution on 0, 1, 2 and so on"))),
            Literals.JOIN,
                    List.of(
                            node(
                                    "Join",
                                    field(
                                            Literals.JOIN__QUORUM,
                                            "Quorum",
                                            "all tasks",
                                            "So many tasks let the job go on")),
                            ROUTING,
                            FeatureForms.ROUTES),
            Literals.SINK, List.of(node("Sink")),
            Literals.LINK, List.of(LINK));

    private Forms() {}

    static List<Form> of(EClass kind) {
        return BY_KIND.getOrDefault(kind, List.of());
    }

    private static Form node(String label, Part... own) {
        List<Part> parts = new ArrayList<>(List.of(own));
        parts.add(0, own.length == 0 || own[0] instanceof Field first && first.wide() ? NAME.widened() : NAME);
        parts.addAll(List.of(DESCRIPTION, X, Y));
        return new Form("general", label, parts);
    }

    static Chooser ofGroup(boolean managed, Part... parts) {
        return new Chooser(Literals.SERVER, "Servers", "This station has no servers yet.", managed, List.of(parts));
    }
}
