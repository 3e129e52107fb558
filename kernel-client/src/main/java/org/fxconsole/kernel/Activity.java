package org.fxconsole.kernel;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.SequencedSet;
import java.util.Set;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.Message;

/** Which cells a kernel is running. Busy and idle belong to one request each, so one flag would not do. */
final class Activity {
    private static final int ENDED_KEPT = 256;

    private final Set<String> cells = new HashSet<>();
    /** A busy status that comes late or twice must not revive its cell, since no idle would follow. */
    private final SequencedSet<String> ended = new LinkedHashSet<>();

    void heard(Message message) {
        if (!(message.content() instanceof Content.Status status)
                || !message.parent().type().equals("execute_request")) {
            return;
        }
        if (status.isBusy() && !ended.contains(message.parentId())) {
            cells.add(message.parentId());
        } else if (status.isIdle()) {
            forget(message.parentId());
        }
    }

    /** Forgets a cell that is over, also if its idle status was lost. */
    void forget(String msgId) {
        cells.remove(msgId);
        if (ended.add(msgId) && ended.size() > ENDED_KEPT) {
            ended.removeFirst();
        }
    }

    void clear() {
        cells.clear();
    }

    boolean isBusy() {
        return !cells.isEmpty();
    }
}
