package org.fxconsole.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fxconsole.app.testing.ConsoleFixture;
import org.fxconsole.app.testing.Fx;
import org.fxconsole.app.testing.RealKeys;
import org.fxconsole.rendering.transcript.Cell;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What the window does when its ipykernel dies, stalls or is restarted. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class KernelLifeTest {
    private ConsoleFixture console;

    @BeforeAll
    void openConsole(@TempDir Path home) {
        console = ConsoleFixture.start(home);
        assertThat(console.screen()).contains("IPython");
    }

    @BeforeEach
    void beginAfresh() {
        console.awaitIdle().console().transcript().clear();
    }

    @AfterAll
    void closeConsole() {
        console.close();
    }

    @Test
    void aCrashKeepsTheOutputNamesTheSignalAndGivesAWorkingPrompt() {
        console.submit(
                "import os, time; lost = 1; print('before', flush=True); os.write(2, b'last words\\n'); time.sleep(.5); os.abort()");
        console.awaitText("SIGABRT");
        assertThat(console.text()).startsWith("before").contains("variables are gone");
        assertThat(ConsoleFixture.textOf(console.cells().getLast())).contains("last words");
        assertThat(console.lastCell().state()).isEqualTo(Cell.State.ABORTED);
        assertThat(console.run("'lost' in dir()")).isEqualTo("False");
        assertThat(console.lastCell().number()).isEqualTo(1);
    }

    @Test
    void aKernelKilledWhileAskingForInputTakesItsQuestionWithIt() {
        String pid = pid();
        console.submit("input('Anyone? ')");
        console.awaitShown(".input-editor", "Anyone?");
        RealKeys.exec("kill", "-KILL", pid);
        console.awaitText("SIGKILL");
        console.awaitShown(".input-editor", "In [1]:");
        assertThat(pid()).isNotEqualTo(pid);
    }

    @Test
    void restartAsksWorksInABlockingCellAndFoldsTheEarlierCells() {
        console.submit(
                "import signal, time; signal.signal(signal.SIGINT, signal.SIG_IGN); print('deaf', flush=True); time.sleep(600)");
        console.awaitText("deaf");
        console.press("ctrl+c");
        console.awaitShown(".notice", "still busy after the interrupt");
        console.type("draft");
        RealKeys.pressAndGo("ctrl+period");
        console.awaitDialog();
        RealKeys.pressAndGo("Return");
        console.awaitFocus();
        console.awaitScreen("Kernel restarted");
        console.awaitIdle();
        assertThat(console.screen()).doesNotContain("deaf");
        assertThat(console.text()).contains("deaf");
        assertThat(console.input()).isEqualTo("draft");
        assertThat(console.shown(".notice")).isEmpty();
        assertThat(console.run("1 + 1")).isEqualTo("2");
    }

    @Test
    void restartsInQuickSuccessionEndInOneWorkingKernel() {
        for (int count = 0; count < 5; count++) {
            console.console().restart();
        }
        assertThat(console.run("'alive'")).isEqualTo("'alive'");
        assertThat(console.lastCell().number()).isEqualTo(1);
    }

    @Test
    void aStoppedProcessIsNotRespondingUntilItContinues() {
        String pid = pid();
        RealKeys.exec("kill", "-STOP", pid);
        try {
            console.awaitShown(".notice", "not responding");
            assertThat(console.shown(".notice .button")).contains("Restart");
        } finally {
            RealKeys.exec("kill", "-CONT", pid);
        }
        Fx.eventually(() -> assertThat(console.shown(".notice")).isEmpty());
        assertThat(pid()).isEqualTo(pid);
    }

    private String pid() {
        return console.run("__import__('os').getpid()");
    }
}
