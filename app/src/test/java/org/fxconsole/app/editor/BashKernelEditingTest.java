package org.fxconsole.app.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fxconsole.app.testing.Fx.eventually;

import java.nio.file.Path;
import java.util.List;
import org.fxconsole.app.connect.KernelTarget;
import org.fxconsole.app.connect.StartOptions;
import org.fxconsole.app.testing.ConsoleFixture;
import org.fxconsole.kernel.testing.TestPython;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BashKernelEditingTest {
    @Test
    void theEditorAndThePanesFollowAKernelThatIsNotPython(@TempDir Path home) {
        TestPython.installSpec(
                home,
                "shell",
                List.of(TestPython.interpreter().toString(), "-m", "bash_kernel", "-f", "{connection_file}"));
        KernelTarget bash = new KernelTarget.Spec("shell", StartOptions.NONE.in(home));
        try (ConsoleFixture console = ConsoleFixture.open(home, bash, _ -> {}).awaitIdle()) {
            console.type("if true; then echo $((6*7)); fi");
            eventually(() ->
                    assertThat(console.shown(".input-editor .tok-keyword")).contains("then", "fi"));
            console.type("\n");
            console.awaitText("42");
            console.awaitIdle();
            console.type("ulimi\t");
            eventually(() -> assertThat(console.input()).isEqualTo("ulimit"));
            console.press("ctrl+1 ctrl+3");
            console.awaitShown(".variables", "needs a Python kernel");
            console.awaitShown(".history-pane", "This console · 1 input");
        }
    }
}
