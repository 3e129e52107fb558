package org.fxconsole.app.screenshots;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Scene;
import org.fxconsole.app.testing.ConsoleFixture;
import org.fxconsole.app.testing.Fx;

/** Saves the manual's pictures. */
final class Shots {
    private Shots() {}

    static void save(ConsoleFixture console, String name) throws IOException {
        save(console.window().stage().getScene(), name);
    }

    static void save(Scene scene, String name) throws IOException {
        // The tests' Python lives wherever this checkout does, which is no business of the manual's.
        Fx.run(() -> scene.getRoot().lookupAll(".kernel-place").forEach(place -> place.setVisible(false)));
        ConsoleFixture.screenshot(
                scene, Files.createDirectories(Path.of("..", "docs", "images")).resolve(name + ".png"));
    }
}
