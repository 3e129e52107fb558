package org.fxconsole.kernel.launch.remote;

import java.util.Optional;

/** Puts questions to the user. Called on a background thread, which waits for the answer. */
@FunctionalInterface
public interface Questions {
    /** For programs with nobody to ask: declines every question. */
    Questions NOBODY = _ -> Optional.empty();

    /**
     * Asks, and waits.
     *
     * @return the answer, or empty if the user declined
     * @throws InterruptedException if the answer is no longer wanted; the question must then be withdrawn
     */
    Optional<String> ask(Question question) throws InterruptedException;
}
