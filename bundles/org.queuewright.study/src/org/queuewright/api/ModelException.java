package org.queuewright.api;

/** A model cannot be read, or has errors. The message has a line for each, as {@code file:line:column: cause}. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ModelException(String message) {
        super(message);
    }
}
