package org.fxconsole.app.glass;

import java.nio.file.Path;
import org.fxconsole.app.connect.KernelTarget;
import org.fxconsole.app.files.FilesFeature;
import org.fxconsole.app.settings.OperatingSystem;
import org.fxconsole.app.workbench.Feature;
import org.fxconsole.app.workbench.Workbench;
import org.fxconsole.rendering.transcript.Cell;

/** Gives the window the class that the desktop entry names, takes notebooks from macOS's Finder, and times frames. */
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
        Frames.hasten(workbench);
    }

    private static void open(Workbench workbench, Path notebook) {
        if (workbench.tab().transcript().snapshot().cells().stream().anyMatch(Cell.Code.class::isInstance)) {
            workbench.openTab(KernelTarget.standard());
        }
        FilesFeature.openAtStart(workbench, notebook);
    }
}
