package org.queuewright.jmt.internal;

/** Something in a file that is wrong or not supported. It ends the work on one feature, and the others go on. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Tag place;

    Refusal(Tag place, String message) {
        super(message, null, false, false);
        this.place = place;
    }

    static Refusal unsupported(Tag place, String feature) {
        return new Refusal(place, feature + " is not supported");
    }

    Tag place() {
        return place;
    }
}
