package org.fxconsole.app.replay;

import java.time.Duration;
import java.util.List;
import org.fxconsole.app.replay.compare.Shown;
import org.fxconsole.app.replay.script.Example;

/**
 * How one example went.
 *
 * @param section the docstring that it is in; empty in a page
 * @param reason why it failed or was not run; otherwise empty
 */
record Result(Example example, String section, Status status, String reason, Shown shown, Duration took) {
    enum Status {
        PASSED,
        /** It ran to its end, and showed something else than was expected. */
        DIFFERED,
        /** It differed, and the file now expects what it showed. */
        UPDATED,
        /** It could not run to its end. */
        BROKE,
        SKIPPED,
        /** The kernel was lost before its turn. */
        NOT_RUN
    }

    static Result without(Example example, String section, Status status, String reason) {
        return new Result(example, section, status, reason, new Shown(List.of(), ""), Duration.ZERO);
    }

    boolean failed() {
        return status == Status.DIFFERED || status == Status.BROKE;
    }

    Result as(Status otherStatus, String otherReason) {
        return new Result(example, section, otherStatus, otherReason, shown, took);
    }
}
