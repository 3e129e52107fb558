package org.fxconsole.app.screenshots;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fxconsole.app.testing.ConsoleFixture;

/** Saves the manual's pictures. */
final class Shots {
    private Shots() {}

    static void save(ConsoleFixture console, String name) throws IOException {
        console.screenshot(
                Files.createDirectories(Path.of("..", "docs", "images")).resolve(name + ".png"));
    }
}
