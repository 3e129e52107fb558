package org.fxconsole.rendering.view;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/** Runs a task on the JavaFX thread after a delay. A timeline would keep the pulse going meanwhile. */
final class Later {
    private Later() {}

    static void run(long millis, Runnable task) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(task);
    }
}
