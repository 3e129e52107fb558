package org.fxconsole.app.keys;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;

/**
 * Keeps a key that ran an action from typing as well. JavaFX sends the character of Alt+B, or of the pager's Q, as a
 * second event, to whichever node has the focus by then.
 */
public final class TypingGuard {
    private boolean pressWasUsed;

    private TypingGuard(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, _ -> pressWasUsed = false);
        scene.addEventFilter(KeyEvent.KEY_RELEASED, _ -> pressWasUsed = false);
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (pressWasUsed) {
                pressWasUsed = false;
                event.consume();
            }
        });
    }

    /** Consumes a key press together with the character that follows it. */
    public static void consume(KeyEvent press) {
        press.consume();
        if (press.getTarget() instanceof Node node && node.getScene() != null) {
            of(node.getScene()).pressWasUsed = true;
        } else if (press.getTarget() instanceof Scene scene) {
            of(scene).pressWasUsed = true;
        }
    }

    static TypingGuard of(Scene scene) {
        return (TypingGuard) scene.getProperties().computeIfAbsent(TypingGuard.class, _ -> new TypingGuard(scene));
    }
}
