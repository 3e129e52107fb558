package org.fxconsole.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fxconsole.app.console.ConsoleState;
import org.fxconsole.app.testing.ConsoleFixture;
import org.fxconsole.app.testing.Fx;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one window and one ipykernel, each beginning with an empty transcript and an empty input. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnSharedConsole {
    private static final String IMPORTS = "import os, sys, threading, time\nfrom IPython.display import *";

    ConsoleFixture console;

    @BeforeAll
    void openConsole(@TempDir Path home) {
        console = ConsoleFixture.start(home);
        console.run(IMPORTS);
    }

    @BeforeEach
    void beginAfresh() {
        if (console.console().state().status() != ConsoleState.Status.IDLE) {
            // One failed test must not take the rest with it.
            console.console().restart();
            console.run(IMPORTS);
        }
        console.console().transcript().clear();
        console.setInput("");
        Fx.run(() -> {
            console.window().tab().view().clearSelection();
            console.window().tab().view().scrollToEnd();
        });
    }

    @AfterAll
    void closeConsole() {
        console.close();
    }

    int promptNumber() {
        return console.console().state().promptNumber();
    }

    void awaitInput(String expected) {
        Fx.eventually(() -> assertThat(console.input()).isEqualTo(expected));
    }

    void awaitQuestion(String prompt) {
        console.awaitStatus(ConsoleState.Status.WAITING_FOR_INPUT);
        console.awaitShown(".input-editor", prompt);
    }

    /** Starts a cell that blocks until {@link #release}, and then runs the given code. */
    void hold(String then) {
        console.submit(
                "print('holding', flush=True)\nwhile not os.path.exists('go'): time.sleep(.01)\nos.remove('go')\n"
                        + then);
        console.awaitText("holding");
    }

    void release() throws IOException {
        Files.createFile(console.home().resolve("go"));
    }
}
