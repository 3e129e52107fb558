package org.fxconsole.kernel;

import java.util.HashSet;
import java.util.Set;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.Message;

/** Which cells a kernel is running. Busy and idle belong to one request each, so one flag would not do. */
final class Activity {
    private final Set<String> cells = new HashSet<>();

    void heard(Message message) {
        if (!(message.content() instanceof Content.Status status)
                || !message.parent().type().equals("execute_request")) {
            return;
        }
        if (status.isBusy()) {
            cells.add(message.parentId());
        } else if (status.isIdle()) {
            cells.remove(message.parentId());
        }
    }

    /** Forgets a cell whose idle status was lost. */
    void forget(String msgId) {
        cells.remove(msgId);
    }

    void clear() {
        cells.clear();
    }

    boolean isBusy() {
        return !cells.isEmpty();
    }
}
