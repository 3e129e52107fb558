package org.fxconsole.app.conformance;

/** Ends a check that did not pass, and says why. */
final class Verdict extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean failure;

    private Verdict(String reason, boolean failure) {
        super(reason, null, false, false);
        this.failure = failure;
    }

    static Verdict failed(String reason) {
        return new Verdict(reason, true);
    }

    static Verdict skipped(String reason) {
        return new Verdict(reason, false);
    }

    boolean isFailure() {
        return failure;
    }
}
