package org.queuewright.study;

/** An option has a bad value, or does not go with another option or with the model. The message is for the user. */
public final class InvalidOptionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidOptionException(String message) {
        super(message);
    }
}
