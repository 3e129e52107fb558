package org.fxconsole.app.cli;

import java.util.Objects;
import java.util.logging.Level;
import org.fxconsole.app.connect.KernelOpener;
import org.fxconsole.app.connect.KernelTarget;
import org.fxconsole.app.connect.Opening;
import org.fxconsole.app.connect.ui.DialogQuestions;
import org.fxconsole.app.files.FilesFeature;
import org.fxconsole.app.log.LogFile;
import org.fxconsole.app.settings.Settings;
import org.fxconsole.app.warmup.Warmup;
import org.fxconsole.app.window.Desktop;
import org.fxconsole.kernel.launch.remote.ConnectFailure;

/** Opens the console that was asked for, and waits until it has closed. */
final class ConsoleStart {
    private final Surroundings surroundings;

    ConsoleStart(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    int run(Invocation invocation) {
        Toolkit.requireDisplay(surroundings.environment());
        Settings settings = invocation.settings();
        // The kernel takes longer to start than the window, so it goes first.
        KernelOpener opener = new KernelOpener(settings, new DialogQuestions());
        Opening opening = opener.open(invocation.target());
        if (!(invocation.target() instanceof KernelTarget.Default)) {
            opening.kernel().whenComplete((_, failure) -> endIfThereIsNoSuchKernel(failure));
        }

        Level level = invocation.logLevel();
        LogFile.install(settings.dirs().logFile(), Objects.requireNonNullElse(level, Level.INFO), level != null);
        Toolkit.configure();
        try {
            Desktop.run(settings, opener, opening, workbench -> {
                Warmup.atFirstPrompt(workbench.tab());
                if (invocation.notebook() != null) {
                    FilesFeature.openAtStart(workbench, invocation.notebook());
                }
            });
            return 0;
        } catch (RuntimeException | LinkageError e) {
            opening.cancel();
            System.getLogger(ConsoleStart.class.getName()).log(System.Logger.Level.ERROR, "No window opened", e);
            throw Refusal.failed(Toolkit.explain(
                    e, surroundings.environment(), settings.dirs().logFile()));
        }
    }

    /** A script that names a kernel must hear that there is none, and not wait on a window that says so. */
    private void endIfThereIsNoSuchKernel(Throwable failure) {
        if (failure instanceof ConnectFailure refused && refused.reason() == ConnectFailure.Reason.NO_SUCH_KERNEL) {
            surroundings.complain(refused.getMessage());
            // There is nothing to save or stop yet, and an orderly exit would trip up the toolkit as it starts.
            Runtime.getRuntime().halt(Refusal.FAILED);
        }
    }
}
