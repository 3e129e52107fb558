package org.fxconsole.app.glass;

import com.sun.glass.ui.Application;
import com.sun.javafx.tk.Toolkit;
import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Calls into JavaFX's insides, which the launcher opens to us. If they are closed or have changed, nothing happens. */
final class Internals {
    private static final @Nullable Method POST_PULSE = findPostPulse();

    private Internals() {}

    private static @Nullable Method findPostPulse() {
        try {
            Method method = Toolkit.getToolkit().getClass().getDeclaredMethod("postPulse");
            method.setAccessible(true);
            return method;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            log(e);
            return null;
        }
    }

    /** Does what the pulse timer does at each tick: queues a frame if something has changed. Returns whether it could. */
    static boolean tick() {
        try {
            if (POST_PULSE != null) {
                POST_PULSE.invoke(Toolkit.getToolkit());
                return true;
            }
        } catch (ReflectiveOperationException e) {
            log(e);
        }
        return false;
    }

    /** Sets the X11 class of the windows that are shown from now on. Without an application class it is "java". */
    static void nameWindows(String name) {
        try {
            Application.GetApplication().setName(name);
        } catch (LinkageError e) {
            log(e);
        }
    }

    private static void log(Throwable cause) {
        System.getLogger(Internals.class.getName()).log(Level.WARNING, "JavaFX's insides are out of reach", cause);
    }
}
