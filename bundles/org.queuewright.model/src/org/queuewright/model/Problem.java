package org.queuewright.model;

import java.nio.file.Path;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.model.qnet.Element;

/**
 * Something wrong with a model, and where.
 *
 * @param file null for a model that has no file yet
 * @param line from 1; 0 when the problem has no place in the text, as with a missing file
 * @param element null when the file could not be read into elements
 * @param feature null when the problem is with the element as a whole
 */
public record Problem(
        Severity severity, Path file, int line, int column, String message, Element element, EAttribute feature) {

    /** An error stops a run; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Problem withMessage(String newMessage) {
        return new Problem(severity, file, line, column, newMessage, element, feature);
    }

    public Problem withElement(Element newElement) {
        return new Problem(severity, file, line, column, message, newElement, feature);
    }

    /** In the compilers' form, {@code file:line:column: message}, with {@code warning:} before a warning's text. */
    @Override
    public String toString() {
        return (file == null ? "model" : file.toString())
                + (line > 0 ? ":" + line + ":" + column : "")
                + (isError() ? ": " : ": warning: ")
                + message;
    }
}
