package org.fxconsole.app.cli;

/** Ends the program before any window opens, with a sentence for the user and an exit status. */
final class Refusal extends RuntimeException {
    static final int FAILED = 1;
    static final int WRONG_CALL = 2;

    private final int status;

    private Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    static Refusal wrongCall(String message) {
        return new Refusal(WRONG_CALL, message);
    }

    static Refusal failed(String message) {
        return new Refusal(FAILED, message);
    }

    int status() {
        return status;
    }
}
