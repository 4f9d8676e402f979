package org.queuewright.jmt.internal;

import static org.queuewright.jmt.internal.Context.MAKE;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.model.Elements;
import org.queuewright.model.Limits;
import org.queuewright.model.ModelFile;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.qnet.Initial;
import org.queuewright.model.qnet.JobClass;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.model.qnet.Queue;
import org.queuewright.model.qnet.Region;
import org.queuewright.model.qnet.Station;

/** Turns the tags of a JMT file into a valid model, or into the list of all that stands in the way. */
public final class Conversion {
    private final Path target;
    private final Notes notes;
    private final Archive archive;
    private final Context context;
    private final NodeBuilder nodes;

    /** The model is to stand for the file {@code target}, which may be the JMT file itself. */
    public Conversion(Tag root, Path source, Path target) {
        this.target = target;
        notes = new Notes(source, root);
        archive = new Archive(root, notes);
        if (archive.classes().isEmpty() || archive.classes().size() > Limits.CLASSES) {
            notes.throwErrors();
        }
        Laws laws = new Laws(new Traces(source, target));
        WhatIf whatIf = WhatIf.read(archive, laws, notes);
        Network network = MAKE.createNetwork();
        network.setName(String.valueOf(source.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        context = new Context(archive, notes, laws, whatIf, new Flow(archive, notes, laws, whatIf), network);
        nodes = new NodeBuilder(context);
    }

    /** @throws InvalidModelException with places in the JMT file */
    public ModelFile model() {
        WhatIf whatIf = context.whatIf();
        if (!whatIf.values().isEmpty()) {
            Parameter parameter = context.add(whatIf.tag(), MAKE.createParameter());
            parameter.setName(whatIf.parameter());
            parameter.setValue(Numbers.show(whatIf.own()));
        }
        nodes.build();
        Map<String, Region> regions = new HashMap<>();
        for (Tag tag : archive.sim().children("blockingRegion")) {
            notes.attempt(
                    "region " + Names.quote(tag.attribute("name")),
                    () -> regions.put(tag.attribute("name"), new RegionBuilder(context, tag).build(nodes)));
        }
        notes.throwErrors();
        boolean ranked = Elements.children(context.network(), Station.class).stream()
                .flatMap(station -> Elements.children(station, Queue.class).stream())
                .anyMatch(queue -> "priority".equals(queue.getDiscipline()));
        archive.classes().forEach(jobs -> notes.attempt(jobs, () -> addClass(jobs, ranked)));
        notes.throwErrors();
        MeasureCatalog catalog = new MeasureCatalog(validated().bind(Map.of()));
        new ExperimentBuilder(context).build(new Measures(context, nodes, regions, catalog));
        return validated();
    }

    private ModelFile validated() {
        return ModelFile.converted(context.network(), target, notes.problems(), notes::placed);
    }

    private void addClass(UserClass jobs, boolean ranked) {
        JobClass jobClass = context.add(jobs.tag(), MAKE.createJobClass());
        jobClass.setName(jobs.name());
        if (ranked) {
            long above = archive.classes().stream()
                    .map(UserClass::priority)
                    .filter(other -> other > jobs.priority())
                    .distinct()
                    .count();
            jobClass.setPriority(Long.toString(above + 1));
        }
        Optional<String> swept = context.whatIf().population(jobs);
        if (jobs.closed()) {
            jobClass.setPopulation(swept.orElse(Integer.toString(jobs.population())));
            jobClass.setStart(nodes.stationOf(jobs.reference(), jobs.tag()).getName());
        }
        List<Archive.Preload> preloads = archive.preloads().stream()
                .filter(preload -> preload.userClass().equals(jobs))
                .toList();
        long placed = preloads.stream().mapToLong(Archive.Preload::jobs).sum();
        if (jobs.closed() && placed != jobs.population() && placed != 0) {
            throw new Refusal(
                    jobs.tag(),
                    "its population is " + jobs.population() + ", but " + placed + " of its jobs are placed");
        }
        // A population that varies starts at its reference station.
        for (Archive.Preload preload : swept.isPresent() ? List.<Archive.Preload>of() : preloads) {
            if (preload.site() != jobs.reference()) {
                Initial initial = notes.from(preload.tag(), MAKE.createInitial());
                initial.setJobClass(jobs.name());
                initial.setJobs(Integer.toString(preload.jobs()));
                nodes.stationOf(preload.site(), preload.tag()).getParts().add(initial);
            }
        }
    }
}
