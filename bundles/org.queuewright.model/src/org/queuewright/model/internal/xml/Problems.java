package org.queuewright.model.internal.xml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.model.Elements;
import org.queuewright.model.Limits;
import org.queuewright.model.Problem;
import org.queuewright.model.Problem.Severity;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.qnet.Element;

/** Collects the problems of one file, giving each the place of its attribute, or else of its element. */
public final class Problems {
    /** A hint looks at every known name, so hints for all would take quadratic time. */
    private static final int HINTS = 50;

    private final SourceText source;
    private final Set<Problem> found = new LinkedHashSet<>();
    private int errors;
    private int listedErrors;
    private int hints;

    public Problems(SourceText source) {
        this.source = source;
    }

    /** The feature may be null. */
    public void error(Element element, EAttribute feature, String message) {
        add(source.problem(Severity.ERROR, offset(element, feature), message, element, feature));
    }

    public void warning(Element element, EAttribute feature, String message) {
        add(source.problem(Severity.WARNING, offset(element, feature), message, element, feature));
    }

    /** For an error that has no place in the text. */
    public void errorOfFile(String message) {
        add(new Problem(Severity.ERROR, source.file(), 0, 0, message, null, null));
    }

    /** Counts an error that is not worth listing, because it follows from one that is listed. */
    public void errorFollows() {
        errors++;
    }

    public void add(Problem problem) {
        if (problem.isError()) {
            errors++;
            if (listedErrors < Limits.PROBLEMS && found.add(problem)) {
                listedErrors++;
            }
        } else if (found.size() - listedErrors < Limits.PROBLEMS) {
            found.add(problem);
        }
    }

    /** Grows with every error, so that a caller can tell whether one step had any. */
    public int errors() {
        return errors;
    }

    public String hint(String unknown, Collection<String> known) {
        return hints++ < HINTS ? Names.hint(unknown, known) : "";
    }

    public int line(Element element) {
        return source.line(offset(element, null));
    }

    /** In the order of the file. */
    public List<Problem> list() {
        List<Problem> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparingInt(Problem::line).thenComparingInt(Problem::column));
        if (listedErrors == Limits.PROBLEMS && errors > listedErrors) {
            String message = "only the first " + Numbers.count(Limits.PROBLEMS) + " errors are listed";
            sorted.add(new Problem(Severity.ERROR, source.file(), 0, 0, message, null, null));
        }
        return List.copyOf(sorted);
    }

    private static int offset(Element element, EAttribute feature) {
        Tag tag = Origin.of(element).tag();
        Tag.Attribute attribute = feature == null ? null : tag.attribute(Elements.name(feature));
        return attribute == null ? tag.start() : attribute.nameStart();
    }
}
