package org.queuewright.model.internal.bind;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.model.Elements;
import org.queuewright.model.Keywords;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.qnet.Expect;
import org.queuewright.model.qnet.Experiment;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Checks that a scenario has what is expected of it. That can differ from point to point of a sweep. */
final class ExpectCheck {
    private final Draft draft;
    private final Optional<Scenario> scenario;
    private MeasureCatalog catalog;

    /** A node or a region, by its name in the scenario and in messages. */
    private record Subject(String name, String words) {}

    ExpectCheck(Draft draft, Optional<Scenario> scenario) {
        this.draft = draft;
        this.scenario = scenario;
    }

    void check(Experiment experiment) {
        for (Expect expect : Elements.children(experiment, Expect.class)) {
            Optional<String> region = draft.regionNamed(expect.getNode());
            Optional<CopyName> node =
                    region.isPresent() ? Optional.empty() : CopyName.resolve(expect, Literals.EXPECT__NODE, draft);
            Optional<Subject> subject = node.map(CopyName::place)
                    .map(place -> new Subject(place.name(1), place.toString()))
                    .or(() -> region.map(name -> new Subject(name, "region " + Names.quote(name))));
            Optional<String> missing = node.flatMap(CopyName::missing);
            if (missing.isPresent()) {
                draft.problems().error(expect, Literals.EXPECT__NODE, missing.get());
            } else if (scenario.isPresent() && subject.isPresent() == (expect.getNode() != null)) {
                Keywords.match(Names.normal(expect.getMeasure()), List.of(Measure.values()))
                        .ifPresent(measure -> checkMeasure(expect, subject, measure));
            }
        }
    }

    private void checkMeasure(Expect expect, Optional<Subject> place, Measure measure) {
        if (catalog == null) {
            catalog = new MeasureCatalog(scenario.orElseThrow());
        }
        Optional<String> node = place.map(Subject::name);
        Set<Measure> measures = catalog.measuresOf(node);
        if (!measures.contains(measure)) {
            List<String> known = measures.stream().map(Measure::key).toList();
            draft.problems()
                    .error(
                            expect,
                            Literals.EXPECT__MEASURE,
                            place.map(Subject::words).orElse("the network as a whole") + " has no '" + measure.key()
                                    + "'"
                                    + (place.isEmpty() ? "; " + systemMeasure(measure) + "name a 'node'" : "")
                                    + (place.isEmpty() || known.isEmpty()
                                            ? ""
                                            : "; it has " + Names.list(known, "and")));
        } else if (draft.classNames().find(expect.getJobClass()).isPresent()) {
            Optional<String> jobClass = Optional.of(Names.normal(expect.getJobClass()));
            if (!catalog.has(new MeasureKey(node, jobClass, measure, OptionalDouble.empty()))) {
                draft.problems()
                        .error(expect, Literals.EXPECT__JOB_CLASS, "'" + measure.key() + "' is not given by class");
            }
        }
    }

    /** In a closed network no job finishes, so cycles count. */
    private static String systemMeasure(Measure measure) {
        return switch (measure) {
            case THROUGHPUT -> "write '" + Measure.SYSTEM_THROUGHPUT.key() + "', or ";
            case RESPONSE_TIME -> "write '" + Measure.SYSTEM_RESPONSE_TIME.key() + "', or ";
            default -> "";
        };
    }
}
