package org.queuewright.jmt.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.Limits;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Element;

/** The problems of an import, and the tag that each of our elements came from. */
final class Notes {
    private final Path file;
    private final Tag root;
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Map<EObject, Tag> origins = new IdentityHashMap<>();

    Notes(Path file, Tag root) {
        this.file = file;
        this.root = root;
    }

    void warn(Tag place, String message) {
        add(Problem.Severity.WARNING, place, message);
    }

    void refuse(Tag place, String message) {
        add(Problem.Severity.ERROR, place, message);
    }

    /** Notes a refusal as one about the subject, and answers whether there was none. */
    boolean attempt(Object subject, Runnable step) {
        try {
            step.run();
            return true;
        } catch (Refusal e) {
            refuse(e.place(), subject + ": " + e.getMessage());
            return false;
        }
    }

    <T extends Element> T from(Tag origin, T element) {
        origins.put(element, origin);
        return element;
    }

    /** A problem of the converted model, at the place in JMT's file that caused it. */
    Problem placed(Problem problem) {
        EObject element = problem.element();
        while (element != null && !origins.containsKey(element)) {
            element = element.eContainer();
        }
        Tag place = element == null ? root : origins.get(element);
        return new Problem(
                problem.severity(),
                file,
                place.line(),
                place.column(),
                problem.message(),
                problem.element(),
                problem.feature());
    }

    List<Problem> problems() {
        return problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList();
    }

    void throwErrors() {
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new InvalidModelException(problems().stream()
                    .filter(Problem::isError)
                    .limit(Limits.PROBLEMS)
                    .toList());
        }
    }

    private void add(Problem.Severity severity, Tag place, String message) {
        problems.add(new Problem(severity, file, place.line(), place.column(), message, null, null));
    }
}
