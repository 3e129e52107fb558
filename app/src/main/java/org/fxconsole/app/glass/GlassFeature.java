package org.fxconsole.app.glass;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.input.KeyEvent;
import org.fxconsole.app.connect.KernelTarget;
import org.fxconsole.app.files.FilesFeature;
import org.fxconsole.app.settings.OperatingSystem;
import org.fxconsole.app.workbench.Feature;
import org.fxconsole.app.workbench.Workbench;
import org.fxconsole.rendering.transcript.Cell;

/**
 * Gives the window the class that the desktop entry names, takes notebooks from macOS's Finder, and draws the
 * answer to a key at once. JavaFX would wait for its timer's next tick, up to 16 ms away, and a faster timer would
 * keep an idle window busy.
 */
public final class GlassFeature implements Feature {
    private static final String WINDOW_CLASS = "fxconsole";

    /** A quick cell's changes: queued, started, its output, done. A flood falls back to the timer's pace. */
    private static final int EARLY_FRAMES_PER_KEY = 6;

    @Override
    public void install(Workbench workbench) {
        if (OperatingSystem.current() == OperatingSystem.LINUX) {
            Internals.nameWindows(WINDOW_CLASS);
        } else if (OperatingSystem.current() == OperatingSystem.MAC) {
            workbench.stage().focusedProperty().subscribe(focused -> {
                if (focused || !workbench.stage().isShowing()) {
                    OpenedFiles.sendTo(notebook -> open(workbench, notebook));
                }
            });
        }
        AtomicInteger earlyFramesLeft = new AtomicInteger();
        workbench.stage().addEventFilter(KeyEvent.KEY_PRESSED, _ -> {
            earlyFramesLeft.set(EARLY_FRAMES_PER_KEY);
            // Twice deferred, to come after the character that follows the press, and the redraw that it queues.
            Platform.runLater(() -> Platform.runLater(Internals::tick));
        });
        workbench.forEachTab(tab -> tab.transcript().addListener(() -> {
            if (earlyFramesLeft.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
                Platform.runLater(Internals::tick);
            }
        }));
    }

    private static void open(Workbench workbench, Path notebook) {
        if (workbench.tab().transcript().snapshot().cells().stream().anyMatch(Cell.Code.class::isInstance)) {
            workbench.openTab(KernelTarget.standard());
        }
        FilesFeature.openAtStart(workbench, notebook);
    }
}
