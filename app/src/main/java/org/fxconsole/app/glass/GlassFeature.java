package org.fxconsole.app.glass;

import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxconsole.app.connect.KernelTarget;
import org.fxconsole.app.console.ConsoleEvent;
import org.fxconsole.app.files.FilesFeature;
import org.fxconsole.app.settings.OperatingSystem;
import org.fxconsole.app.workbench.Feature;
import org.fxconsole.app.workbench.Workbench;
import org.fxconsole.rendering.transcript.Cell;

/**
 * Gives the window the class that the desktop entry names, takes notebooks from macOS's Finder, and draws the
 * answer to a key, or the end of a cell, at once. JavaFX would wait for its timer's next tick, up to 16 ms away, and a faster timer would
 * keep an idle window busy.
 */
public final class GlassFeature implements Feature {
    private static final String WINDOW_CLASS = "fxconsole";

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
        workbench.stage().addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            // A frame for a cell that has only been sent would hold up the one with its result.
            if (press.getCode() != KeyCode.ENTER) {
                tickSoon();
            }
        });
        workbench.forEachTab(tab -> tab.subscribe(event -> {
            if (event instanceof ConsoleEvent.CellFinished || event instanceof ConsoleEvent.Ready) {
                tickSoon();
            }
        }));
    }

    /** Twice deferred, to come after what is already queued, such as a pressed key's character, and what that queues. */
    private static void tickSoon() {
        Platform.runLater(() -> Platform.runLater(Internals::tick));
    }

    private static void open(Workbench workbench, Path notebook) {
        if (workbench.tab().transcript().snapshot().cells().stream().anyMatch(Cell.Code.class::isInstance)) {
            workbench.openTab(KernelTarget.standard());
        }
        FilesFeature.openAtStart(workbench, notebook);
    }
}
