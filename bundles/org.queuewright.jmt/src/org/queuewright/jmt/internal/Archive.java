package org.queuewright.jmt.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.queuewright.model.Limits;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;

/** The classes, nodes, connections and initial jobs of a file. */
final class Archive {
    private static final Set<String> IN_MODEL =
            Set.of("userClass", "node", "measure", "connection", "blockingRegion", "preload", "template_mapreduce");

    /** What JMT writes for every node, and reads only for disciplines that are refused. */
    private static final Set<String> IN_NODE =
            Set.of("section", "classSoftDeadlines", "quantumSize", "quantumSwitchoverTime");

    /** Jobs that are at a node at time zero. */
    record Preload(Tag tag, Site site, UserClass userClass, int jobs) {}

    private final Tag root;
    private final Tag sim;
    private final Notes notes;
    private final Set<String> names = new HashSet<>();
    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final Map<String, Site> byNormalName = new HashMap<>();
    private final Map<String, UserClass> classes = new LinkedHashMap<>();
    private final List<Preload> preloads = new ArrayList<>();

    Archive(Tag root, Notes notes) {
        this.root = root;
        this.notes = notes;
        sim = "sim".equals(root.name()) ? root : root.child("sim").orElse(null);
        if (sim == null) {
            notes.refuse(
                    root,
                    "this is not a model of JMT's simulator: expected <archive> with a <sim> inside"
                            + ("model".equals(root.name()) ? "; open a JMVA model in JSIM and save it there" : ""));
            notes.throwErrors();
        }
        refuseUnknown("the model", sim, IN_MODEL);
        sim.children("node").forEach(node -> notes.attempt("a node", () -> readNode(node)));
        sim.children("userClass")
                .forEach(tag -> notes.attempt("class " + Names.quote(tag.attribute("name")), () -> readClass(tag)));
        sim.children("connection")
                .forEach(tag -> notes.attempt(
                        "a connection",
                        () -> site(tag, tag.required("source")).targets().add(site(tag, tag.required("target")))));
        for (Tag preload : sim.children("preload")) {
            refuseUnknown("the initial jobs", preload, Set.of("stationPopulations"));
            preload.children("stationPopulations")
                    .forEach(tag -> notes.attempt("the initial jobs", () -> readPreload(tag)));
        }
        if (sim.children("userClass").isEmpty()) {
            notes.refuse(sim, "the model has no class of jobs");
        }
        if (classes.size() > Limits.CLASSES) {
            notes.refuse(sim, "the model has more classes than the limit of " + Numbers.count(Limits.CLASSES));
        }
    }

    Tag sim() {
        return sim;
    }

    /** When the file was saved, which is all that it says of JMT's version. */
    Optional<Integer> year() {
        return Optional.of(root.attribute("timestamp").strip())
                .filter(stamp -> stamp.matches(".* \\d{4}"))
                .map(stamp -> Integer.valueOf(stamp.substring(stamp.length() - 4)));
    }

    /** The tags of this name in the part that JMT's editors add. */
    List<Tag> drawing(String name) {
        return root.child("jmodel").map(part -> part.children(name)).orElse(List.of());
    }

    List<Tag> results() {
        return root.child("results").map(part -> part.children("measure")).orElse(List.of());
    }

    Collection<Site> sites() {
        return sites.values();
    }

    Collection<UserClass> classes() {
        return classes.values();
    }

    List<Preload> preloads() {
        return preloads;
    }

    Optional<Site> findSite(String name) {
        return Optional.ofNullable(sites.getOrDefault(name, byNormalName.get(Names.normal(name))));
    }

    Optional<UserClass> findClass(String name) {
        return Optional.ofNullable(classes.get(Names.normal(name)));
    }

    Site site(Tag place, String name) {
        return findSite(name).orElseThrow(() -> new Refusal(place, "there is no node " + Names.quote(name)));
    }

    UserClass userClass(Tag place, String name) {
        return findClass(name).orElseThrow(() -> new Refusal(place, "there is no class " + Names.quote(name)));
    }

    /** A name that no node or region has yet. In JMT stray spaces tell names apart, and here they do not. */
    String freeName(String wanted) {
        String name = Names.normal(wanted);
        for (int number = 2; !names.add(name); number++) {
            name = Names.normal(wanted) + " (" + number + ")";
        }
        return name;
    }

    private void readNode(Tag tag) {
        String name = tag.required("name");
        if (sites.containsKey(name)) {
            throw new Refusal(tag, "the name " + Names.quote(name) + " is used twice");
        }
        Site site = new Site(tag, freeName(name));
        sites.put(name, site);
        byNormalName.putIfAbsent(Names.normal(name), site);
        if (site.kind() == Site.Kind.UNSUPPORTED) {
            notes.refuse(tag, site + ": " + site.feature() + " is not supported");
        } else {
            refuseUnknown(site, tag, IN_NODE);
        }
    }

    private void readClass(Tag tag) {
        String name = Names.normal(tag.required("name"));
        String type = Names.folded(tag.required("type"));
        boolean closed = "closed".equals(type);
        if (!closed && !"open".equals(type)) {
            throw new Refusal(tag, "the type must be open or closed, but is " + Names.quote(type));
        }
        UserClass read = new UserClass(
                tag,
                name,
                tag.has("priority") ? tag.whole("priority") : 0,
                closed ? tag.whole("customers") : 0,
                closed ? site(tag, tag.required("referenceSource")) : null);
        if (classes.putIfAbsent(name, read) != null) {
            throw new Refusal(tag, "the name is used twice");
        }
    }

    private void readPreload(Tag tag) {
        Site site = site(tag, tag.required("stationName"));
        refuseUnknown("the initial jobs", tag, Set.of("classPopulation"));
        for (Tag entry : tag.children("classPopulation")) {
            int jobs = entry.whole("population");
            if (jobs != 0) {
                preloads.add(new Preload(entry, site, userClass(entry, entry.required("refClass")), jobs));
            }
        }
    }

    private void refuseUnknown(Object subject, Tag parent, Set<String> known) {
        parent.children().stream()
                .filter(child -> !known.contains(child.name()))
                .forEach(child -> notes.refuse(child, subject + ": <" + child.name() + "> is not supported"));
    }
}
