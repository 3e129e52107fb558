package org.fxconsole.app.connect;

import java.util.concurrent.locks.ReentrantLock;
import org.fxconsole.kernel.launch.environment.Host;
import org.fxconsole.kernel.launch.environment.LoginShell;
import org.jspecify.annotations.Nullable;

/** This machine as the user's shell sees it, even if the console was started from an icon. */
public final class Machine {
    private static final ReentrantLock LOCK = new ReentrantLock();
    private static @Nullable Host host;

    private Machine() {}

    /** The first call may run the login shell, so never call it on the JavaFX thread. */
    public static Host host() throws InterruptedException {
        LOCK.lockInterruptibly();
        try {
            if (host == null) {
                host = LoginShell.complete(Host.with(System.getenv()));
            }
            return host;
        } finally {
            LOCK.unlock();
        }
    }
}
