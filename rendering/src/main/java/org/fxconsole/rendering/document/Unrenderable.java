package org.fxconsole.rendering.document;

/** Says, in words for the user, why one form of an output cannot be shown. */
public final class Unrenderable extends Exception {
    public Unrenderable(String reason) {
        super(reason);
    }

    public Unrenderable(String reason, Throwable cause) {
        super(reason, cause);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
