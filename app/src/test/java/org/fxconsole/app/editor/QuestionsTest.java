package org.fxconsole.app.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fxconsole.app.testing.Fx.eventually;
import static org.fxconsole.app.testing.Fx.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.fxconsole.app.testing.Fx;
import org.junit.jupiter.api.Test;

class QuestionsTest extends OnBench {
    private final List<String> replies = new CopyOnWriteArrayList<>();

    private void ask(String prompt, boolean password) {
        run(() -> bench.editor.ask(prompt, password, replies::add));
    }

    @Test
    void aQuestionPutsTheDraftAsideAndGivesItBack() {
        bench.type("draft");
        ask("Name: ", false);
        bench.type(" Ann ");
        assertThat(String.join("", bench.shown(".input-surface"))).isEqualTo("Name:  Ann ");
        bench.type("\n");
        assertThat(replies).containsExactly(" Ann ");
        run(bench.editor::endInput);
        bench.expect("draft|");
        assertThat(Fx.get(() -> bench.editor.history().entries())).isEmpty();
        bench.press("ctrl+z");
        bench.expect("|");
    }

    @Test
    void aPasswordReachesOnlyTheKernel() {
        bench.paste("clip");
        ask("Password: ", true);
        bench.type("dummy");
        bench.press("ctrl+u ctrl+y shift+Home ctrl+x End");
        run(bench.editor::copy);
        assertThat(String.join("", bench.shown(".input-editor"))).isEqualTo("Password: •••••");
        assertThat(Fx.get(() -> bench.editor.draftProperty().get())).isEqualTo("clip");
        bench.type("\n");
        assertThat(replies).containsExactly("dummy");
        ask("Again: ", true);
        bench.press("Up ctrl+y ctrl+z");
        bench.expect("|");
        ask("Name: ", false);
        bench.press("Up ctrl+y ctrl+z");
        bench.expect("|");
        run(bench.editor::endInput);
        bench.press("ctrl+y ctrl+v");
        bench.expect("clipclip|");
    }

    @Test
    void debuggerCommandsTypedAheadWaitForTheNextPrompt() {
        run(() -> bench.editor.ask("ipdb> ", false, first -> {
            replies.add(first);
            CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(() -> ask("ipdb> ", false));
        }));
        bench.type("n\np 1\n");
        eventually(() -> assertThat(replies).containsExactly("n", "p 1"));
        assertThat(bench.submitted).isEmpty();
    }

    @Test
    void theDebuggerHasItsOwnHistoryAndCompletesItsCommands() {
        ask("(Pdb) ", false);
        assertThat(Fx.get(bench.editor.debuggingProperty()::get)).isTrue();
        bench.type("p 1\n");
        ask("(Pdb) ", false);
        bench.press("Up");
        bench.expect("p 1|");
        bench.press("Escape c o n t i Tab");
        bench.expect("continue|");
        bench.press("Escape ctrl+d");
        assertThat(replies).containsExactly("p 1", "\u0004");
        assertThat(bench.endsOfInput).hasValue(0);
        run(bench.editor::endInput);
        bench.press("Up");
        bench.expect("|");
    }

    @Test
    void codeOfferedDuringAQuestionWaitsForItsEnd() {
        ask("? ", false);
        run(() -> bench.editor.offer("x = 1"));
        bench.expect("|");
        run(bench.editor::endInput);
        bench.expect("x = 1|");
    }
}
