package org.fxconsole.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fxconsole.app.testing.Fx;
import org.fxconsole.app.testing.RealKeys;

/** Works GTK's own dialogs with real keys. */
public final class NativeDialog {
    private NativeDialog() {}

    /** Waits until the dialog with this title has the keyboard. */
    public static void await(String title) {
        Fx.eventually(() -> assertThat(focusedTitle()).isEqualTo(title));
    }

    /** Types a path into the file chooser with this title, and accepts it. */
    public static void choose(String title, Path path) {
        await(title);
        RealKeys.pressAndGo("ctrl+l ctrl+a");
        RealKeys.exec("xdotool", "type", "--delay", "2", path.toString());
        accept(title, "Return");
    }

    /** GTK ignores the key while it is still looking a file or a printer up. */
    public static void accept(String title, String key) {
        Fx.eventually(() -> {
            if (focusedTitle().equals(title)) {
                RealKeys.pressAndGo(key);
                Thread.sleep(300);
            }
            assertThat(focusedTitle()).isNotEqualTo(title);
        });
    }

    private static String focusedTitle() {
        return RealKeys.exec("sh", "-c", "xdotool getwindowfocus getwindowname 2>/dev/null || true")
                .strip();
    }
}
