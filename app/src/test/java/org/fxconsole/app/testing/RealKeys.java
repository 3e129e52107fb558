package org.fxconsole.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Presses keys through the X server. TestFX's own typing makes up events, and so skips the keyboard layout. */
public final class RealKeys {
    /** A key that nothing uses. Once a window has seen it, it has seen all the keys before it. */
    private static final KeyCode MARK = KeyCode.PAUSE;

    private static final AtomicBoolean WATCHING = new AtomicBoolean();
    private static final AtomicInteger MARKS = new AtomicInteger();
    private static final EventHandler<KeyEvent> COUNTER = event -> {
        if (event.getCode() == MARK) {
            event.consume();
            MARKS.addAndGet(event.getEventType() == KeyEvent.KEY_RELEASED ? 1 : 0);
        }
    };

    private RealKeys() {}

    /** Types text, with Enter for each line break and Tab for each tab. */
    public static void type(String text) {
        press(text.chars()
                .mapToObj(c -> c == '\n' ? "Return" : c == '\t' ? "Tab" : "0x%x".formatted(c))
                .collect(Collectors.joining(" ")));
    }

    /** Presses chords in xdotool's names, such as {@code "ctrl+a Up"}, and returns once a window has seen them. */
    public static void press(String chords) {
        xdotool("key --delay 0 " + chords);
    }

    /** Presses chords after which another window, or none, may have the focus. */
    public static void pressAndGo(String chords) {
        exec(("xdotool key --delay 0 " + chords).split(" "));
    }

    /** Runs xdotool commands, and returns once a window has seen their events. */
    public static void xdotool(String arguments) {
        // Adding the same filter again does nothing.
        Runnable watch = () -> Window.getWindows().forEach(window -> window.addEventFilter(KeyEvent.ANY, COUNTER));
        Fx.run(() -> {
            if (!WATCHING.getAndSet(true)) {
                Window.getWindows().subscribe(watch);
                watch.run();
            }
        });
        int before = MARKS.get();
        exec(("xdotool " + arguments + " key --delay 0 Pause").split(" "));
        Fx.eventually(
                () -> assertThat(MARKS.get()).as("the keys reached a window").isGreaterThan(before));
    }

    /** Waits until keys go to this window. JavaFX calls a window focused before the window manager has made it so. */
    public static void awaitFocus(Window window) {
        AtomicBoolean reached = new AtomicBoolean();
        EventHandler<KeyEvent> witness = event -> reached.compareAndSet(false, event.getCode() == MARK);
        Fx.run(() -> {
            window.addEventFilter(KeyEvent.KEY_RELEASED, witness);
            window.requestFocus();
        });
        Fx.eventually(() -> {
            pressAndGo("Pause");
            assertThat(Fx.get(() -> reached.get() && window.isFocused()))
                    .as("the window has the focus")
                    .isTrue();
        });
        Fx.run(() -> window.removeEventFilter(KeyEvent.KEY_RELEASED, witness));
    }

    /** Runs a command that must succeed, and gives its output. */
    public static String exec(String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try (Reader reader = process.inputReader()) {
                String output = reader.readAllAsString();
                assertThat(process.onExit().join().exitValue()).as(output).isZero();
                return output;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
