package org.fxconsole.app.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fxconsole.app.testing.Fx.run;

import java.util.List;
import org.fxconsole.app.settings.Setting;
import org.junit.jupiter.api.Test;

class HistoryKeysTest extends OnBench {
    private static void remember(String... entries) {
        run(() -> bench.editor.history().load(List.of(entries)));
    }

    @Test
    void upAndDownSkipWholeEntriesAndKeepTheDraftAndEdits() {
        remember("a", "b\nb2", "c");
        bench.press("Up x Up");
        bench.expect("b|\nb2");
        bench.press("Up Down");
        bench.expect("b\nb2|");
        bench.press("Down");
        bench.expect("cx|");
        bench.press("Down");
        bench.expect("|");
        bench.press("ctrl+z");
        bench.expect("cx|");
    }

    @Test
    void textLeftOfTheCaretFilters() {
        remember("print(1)", "x", "print(2)", "y", "print(2)");
        bench.press("p r Up");
        bench.expect("pr|int(2)");
        bench.press("Up Up");
        bench.expect("pr|int(1)");
        bench.press("Down Down Down");
        bench.expect("pr|");
    }

    @Test
    void upDoesNotStickOnAnEntryThatWraps() {
        remember("1", "x".repeat(300));
        bench.press("Up Up");
        bench.expect("1|");
    }

    @Test
    void theLockKeepsAnEditedBlock() {
        run(() -> bench.settings.override(Setting.HISTORY_LOCK, true));
        remember("1");
        bench.setText("a\nb");
        bench.press("ctrl+Home Up");
        bench.expect("|a\nb");
    }

    @Test
    void controlRSearchesBackAndEscapeRestoresTheDraft() {
        remember("alpha = 1", "beta = alpha", "3");
        bench.press("d ctrl+r l p h");
        bench.expect("beta = alph|a");
        bench.press("ctrl+r");
        bench.expect("alph|a = 1");
        bench.press("z");
        bench.expectShown(".history-search", "search history: ", "lphz", "  no earlier match");
        bench.press("Escape");
        bench.expect("d|");
        bench.press("ctrl+r b e Return");
        bench.expect("beta = alpha|");
        assertThat(bench.submitted).isEmpty();
        bench.press("ctrl+z");
        bench.expect("d|");
    }

    @Test
    void rightAcceptsTheGreySuggestionAndEnterDoesNot() {
        remember("import numpy as np", "for i in x:\n    pass");
        bench.type("imp");
        bench.expectShown(".suggestion", "ort numpy as np");
        bench.press("Right");
        bench.expect("import numpy as np|");
        bench.press("Escape f");
        bench.expectShown(".suggestion", "or i in x: …");
        bench.press("shift+Return");
        assertThat(bench.submitted).containsExactly("f");
    }

    @Test
    void offeredCodeSendsTheDraftToHistory() {
        bench.type("draft");
        run(() -> bench.editor.offer("loaded\r\n"));
        bench.expect("loaded|");
        bench.press("Escape Up");
        bench.expect("draft|");
    }
}
