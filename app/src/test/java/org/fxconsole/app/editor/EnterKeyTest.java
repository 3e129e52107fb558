package org.fxconsole.app.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fxconsole.app.testing.Fx.eventually;
import static org.fxconsole.app.testing.Fx.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.fxconsole.app.editor.assist.CodeAssist.Completeness;
import org.fxconsole.app.settings.Setting;
import org.junit.jupiter.api.Test;

class EnterKeyTest extends OnBench {
    @Test
    void aLateVerdictRunsTheCodeOnceAndTypeAheadBeginsTheNextInput() {
        bench.verdicts = _ -> new CompletableFuture<Completeness>()
                .completeOnTimeout(new Completeness(false, ""), 500, TimeUnit.MILLISECONDS);
        bench.type("6*7\n8");
        bench.expect("8|");
        assertThat(bench.submitted).containsExactly("6*7");
    }

    @Test
    void aMuteKernelIsAskedOnceAndEveryEnterStillRuns() {
        List<String> asked = new CopyOnWriteArrayList<>();
        bench.verdicts = code -> {
            asked.add(code);
            return new CompletableFuture<>();
        };
        bench.type("1\n2\n3\n");
        eventually(() -> assertThat(bench.submitted).containsExactly("1", "2", "3"));
        assertThat(asked).containsExactly("1");
    }

    @Test
    void withABusyKernelABlockGoesOnUntilABlankLine() {
        bench.type("for i in (1,\n2):\nprint(i)\n\nx");
        bench.expect("x|");
        assertThat(bench.submitted).containsExactly("for i in (1,\n2):\n    print(i)");
    }

    @Test
    void enterInTheMiddleOfOneLineRunsIt() {
        bench.press("1 2 Left Return");
        eventually(() -> assertThat(bench.submitted).containsExactly("12"));
    }

    @Test
    void enterAboveTheLastLineSplitsAndShiftEnterRuns() {
        bench.setText("if a: b\nc");
        bench.press("Up End Left Left Return");
        bench.expect("if a:\n    |b\nc");
        bench.expectShown(".in-prompt", "In [", "]: ", "   ...: ", "   ...: ");
        bench.press("shift+Return");
        assertThat(bench.submitted).containsExactly("if a:\n    b\nc");
        bench.press("ctrl+z");
        bench.expect("|");
    }

    @Test
    void enterCanBeToldNeverToRun() {
        run(() -> bench.settings.override(Setting.EXECUTE_ON_COMPLETE_INPUT, false));
        bench.type("1\n");
        bench.expect("1\n|");
    }
}
