package org.fxconsole.app.glass;

import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.input.KeyEvent;
import org.fxconsole.app.settings.OperatingSystem;
import org.fxconsole.app.workbench.Feature;
import org.fxconsole.app.workbench.Workbench;

/**
 * Gives the window the class that the desktop entry names, and draws the answer to a key at once. JavaFX would wait for
 * its timer's next tick, up to 16 ms away, and a faster timer would keep an idle window busy.
 */
public final class GlassFeature implements Feature {
    private static final String WINDOW_CLASS = "fxconsole";

    /** A quick cell's changes: queued, started, its output, done. A flood falls back to the timer's pace. */
    private static final int EARLY_FRAMES_PER_KEY = 6;

    @Override
    public void install(Workbench workbench) {
        if (OperatingSystem.current() == OperatingSystem.LINUX) {
            Internals.nameWindows(WINDOW_CLASS);
        }
        AtomicInteger earlyFramesLeft = new AtomicInteger();
        workbench.stage().addEventFilter(KeyEvent.KEY_PRESSED, _ -> {
            earlyFramesLeft.set(EARLY_FRAMES_PER_KEY);
            Platform.runLater(Internals::tick);
        });
        workbench.forEachTab(tab -> tab.transcript().addListener(() -> {
            if (earlyFramesLeft.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
                Platform.runLater(Internals::tick);
            }
        }));
    }
}
