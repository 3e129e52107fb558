package org.fxconsole.app.editor;

import java.util.ArrayDeque;
import java.util.Queue;
import javafx.animation.PauseTransition;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.util.Duration;

/** Holds keys back for a moment while their meaning depends on the kernel, and then delivers them in order. */
final class TypeAhead {
    private final Node target;
    private final Queue<Event> held = new ArrayDeque<>();
    private final PauseTransition limit = new PauseTransition();
    private boolean holding;
    private boolean delivering;

    TypeAhead(Node target) {
        this.target = target;
    }

    /** Holds keys until {@link #release}, which {@code onTimeout} must call. */
    void hold(Duration longest, Runnable onTimeout) {
        holding = true;
        limit.stop();
        limit.setDuration(longest);
        limit.setOnFinished(_ -> onTimeout.run());
        limit.playFromStart();
    }

    /** An event filter. */
    void filter(Event event) {
        if (holding) {
            held.add(event.copyFor(target, target));
            event.consume();
        }
    }

    /** Delivers the held keys, until one of them begins another wait. */
    void release() {
        limit.stop();
        holding = false;
        if (delivering) {
            return;
        }
        delivering = true;
        try {
            while (!holding && !held.isEmpty()) {
                Event.fireEvent(target, held.remove());
            }
        } finally {
            delivering = false;
        }
    }

    void dispose() {
        held.clear();
        release();
    }
}
