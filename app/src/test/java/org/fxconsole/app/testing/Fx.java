package org.fxconsole.app.testing;

import java.time.Duration;
import java.util.NoSuchElementException;
import java.util.concurrent.Callable;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.testfx.util.WaitForAsyncUtils;

/** Reaches the JavaFX thread from a test. */
public final class Fx {
    private static final long PATIENCE_MILLIS = 60_000;

    private Fx() {}

    public static <T> T get(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_MILLIS, work);
    }

    public static void run(Runnable work) {
        WaitForAsyncUtils.waitForAsyncFx(PATIENCE_MILLIS, work);
    }

    /** Repeats an assertion until it holds. The patience suits a loaded machine; a passing test never waits it out. */
    public static void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .dontCatchUncaughtExceptions()
                .ignoreExceptionsMatching(Fx::meansNotThereYet)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMillis(PATIENCE_MILLIS))
                .untilAsserted(assertion);
    }

    /** An assertion may reach for a node, an item or the clipboard's content before it exists. */
    private static boolean meansNotThereYet(Throwable failure) {
        return failure instanceof NullPointerException
                || failure instanceof NoSuchElementException
                || failure instanceof IndexOutOfBoundsException
                || (failure.getCause() != null && meansNotThereYet(failure.getCause()));
    }
}
