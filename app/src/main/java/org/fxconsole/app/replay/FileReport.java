package org.fxconsole.app.replay;

import java.nio.file.Path;
import java.util.List;

/**
 * How one file went.
 *
 * @param error why it could not be read, run or written; empty if it could
 */
record FileReport(Path file, List<Result> results, String error) {
    long count(Result.Status... statuses) {
        return results.stream()
                .filter(result -> List.of(statuses).contains(result.status()))
                .count();
    }

    boolean failed() {
        return !error.isEmpty() || results.stream().anyMatch(Result::failed);
    }

    /** A file in which nothing ran has neither passed nor failed. */
    boolean passed() {
        return !failed() && count(Result.Status.PASSED, Result.Status.UPDATED) > 0;
    }
}
