package org.queuewright.model.internal.bind;

import java.util.Optional;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Station;
import org.queuewright.model.internal.bind.Draft.BoundClass;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.qnet.JobClass;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Binds the classes. Needs the places. */
final class ClassBinder {
    private final Draft draft;

    ClassBinder(Draft draft) {
        this.draft = draft;
    }

    void bind() {
        Values values = draft.values();
        for (JobClass element : draft.classNames().elements()) {
            int priority = values.count(element, Literals.JOB_CLASS__PRIORITY, Range.COUNT, 1);
            int population = values.count(element, Literals.JOB_CLASS__POPULATION, Range.POPULATION, 0);
            if ((element.getPopulation() == null) != (element.getStart() == null)) {
                draft.problems()
                        .error(
                                element,
                                element.getStart() == null ? Literals.JOB_CLASS__START : Literals.JOB_CLASS__POPULATION,
                                "a closed class needs both 'population' and 'start'");
            }
            draft.classes().add(new BoundClass(element, priority, population, start(element)));
        }
        warnOfUnusedPriorities();
    }

    private Optional<CopyName> start(JobClass element) {
        Optional<CopyName> start = CopyName.resolve(element, Literals.JOB_CLASS__START, draft);
        Optional<String> fault = start.flatMap(name -> name.missing().or(() -> fault(name)));
        fault.ifPresent(message -> draft.problems().error(element, Literals.JOB_CLASS__START, message));
        return fault.isPresent() || element.getPopulation() == null ? Optional.empty() : start;
    }

    private static Optional<String> fault(CopyName start) {
        Place place = start.place();
        if (!(place.node() instanceof Station)) {
            return Optional.of("a closed class starts at a station, not at " + place);
        }
        if (start.copy() == 0 && place.copies() > 1) {
            return Optional.of(place + " has copies; start at one of them, such as " + Names.quote(place.name(1)));
        }
        return Optional.empty();
    }

    private void warnOfUnusedPriorities() {
        boolean used = draft.places().stream()
                .anyMatch(place -> place.faulty()
                        || place.node() instanceof Station station
                                && station.queue().discipline() == Discipline.PRIORITY);
        if (!used
                && draft.classes().stream().map(BoundClass::priority).distinct().count() > 1) {
            draft.classes().stream()
                    .filter(each -> each.element().getPriority() != null)
                    .findFirst()
                    .ifPresent(each -> draft.problems()
                            .warning(
                                    each.element(),
                                    Literals.JOB_CLASS__PRIORITY,
                                    "priorities have no effect: no queue has discipline=\"priority\""));
        }
    }
}
