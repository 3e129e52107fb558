package org.fxconsole.app.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fxconsole.app.testing.Fx.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.fxconsole.app.editor.assist.CodeAssist.Completions;
import org.fxconsole.app.editor.assist.CodeAssist.Match;
import org.fxconsole.app.settings.CompletionStyle;
import org.fxconsole.app.settings.Setting;
import org.junit.jupiter.api.Test;

class CompletionKeysTest extends OnBench {
    private static final String NAMES = ".completion-list .name";

    @Test
    void oneMatchReplacesTheRangeThatTheKernelNames() {
        bench.offerCompletions(2, "α");
        bench.type("x=\\alpha\t");
        bench.expect("x=α|");
    }

    @Test
    void theListOpensAfterTheCommonPrefixAndNarrowsAsOneTypes() {
        bench.offerCompletions(0, "spam", "spare", "sparse");
        bench.type("s\t");
        bench.expect("spa|");
        bench.expectShown(NAMES, "spam", "spare", "sparse");
        bench.type("r");
        bench.expectShown(NAMES, "spare", "sparse");
        bench.press("BackSpace End Up Return");
        bench.expect("spare|");
        bench.expectShown(NAMES);
        assertThat(bench.submitted).isEmpty();
    }

    @Test
    void mixedMatchesNeverShortenWhatWasTyped() {
        bench.offerCompletions(0, "%time", "%%time");
        bench.type("tim\t");
        bench.expectShown(NAMES, "%time", "%%time");
        bench.press("Escape");
        bench.expectShown(NAMES);
        bench.expect("tim|");
    }

    @Test
    void aStaleReplyIsDroppedAndNeverHoldsUpTyping() {
        CompletableFuture<Completions> late = new CompletableFuture<>();
        bench.completions = _ -> late;
        bench.type("a\tb");
        bench.expect("ab|");
        late.complete(new Completions(0, 1, List.of(new Match("apple", "", ""))));
        bench.type("c");
        bench.expect("abc|");
    }

    @Test
    void aRangeOutsideTheInputDoesNoHarm() {
        bench.completions =
                _ -> CompletableFuture.completedFuture(new Completions(-4, 99, List.of(new Match("apple", "", ""))));
        bench.type("a\t");
        bench.expect("apple|");
    }

    @Test
    void aSecondTabEntersTheGrid() {
        run(() -> bench.settings.override(Setting.COMPLETION, CompletionStyle.NCURSES));
        bench.offerCompletions(0, "ab", "ac", "ad");
        bench.type("a\t");
        bench.expectShown(".completion-grid .match", "ab", "ac", "ad");
        bench.press("Tab Tab Right");
        bench.expectShown(".completion-grid .selected", "ad");
        bench.press("Return");
        bench.expect("ad|");
        bench.expectShown(".completion-grid");
    }

    @Test
    void plainColumnsVanishOnTheNextKey() {
        run(() -> {
            bench.settings.override(Setting.COMPLETION, CompletionStyle.PLAIN);
            bench.settings.override(Setting.COMPLETION_HEIGHT, 1);
        });
        String wide = "x".repeat(60);
        bench.offerCompletions(0, "ab" + wide, "ac" + wide);
        bench.type("a\t");
        bench.expectShown(".completion-grid", "ab" + wide, "1–1 of 2");
        bench.type("b");
        bench.expectShown(".completion-grid");
    }

    @Test
    void aCalltipMarksTheArgumentAndComesBackAfterANestedCall() {
        bench.inspections = code -> CompletableFuture.completedFuture(
                code.endsWith("g(")
                        ? "\u001b[31mSignature:\u001b[0m g(z)"
                        : "Signature:\nf(\n    a,\n    b=(1, 2),\n    *,\n    c: int = 3,\n)\nDocstring: Does it.");
        bench.type("f(");
        bench.expectShown(".current-parameter", "a");
        bench.expectShown(".calltip .label", "Does it.");
        bench.type("',', g(");
        bench.expectShown(".current-parameter", "z");
        bench.type(")");
        bench.expectShown(".current-parameter", "b=(1, 2)");
        bench.type(", c=");
        bench.expectShown(".current-parameter", "c: int = 3");
        bench.type("1)");
        bench.expectShown(".calltip");
    }

    @Test
    void aCalltipGivesWayToTheListAndEscapeClosesOneAtATime() {
        bench.inspections = _ -> CompletableFuture.completedFuture("Signature: f(a)");
        bench.type("f(");
        bench.expectShown(".current-parameter", "a");
        bench.offerCompletions(2, "xa", "xb");
        bench.type("x\t");
        bench.expectShown(NAMES, "xa", "xb");
        bench.expectShown(".calltip");
        bench.press("Escape BackSpace");
        bench.expectShown(".current-parameter", "a");
        bench.press("Escape");
        bench.expectShown(".calltip");
        bench.expect("f(|");
    }
}
