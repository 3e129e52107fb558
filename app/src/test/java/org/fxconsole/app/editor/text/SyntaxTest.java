package org.fxconsole.app.editor.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
    private final Syntax python = new Syntax("Python");

    @ParameterizedTest
    @ValueSource(strings = {"if x: # why", "f(1,", "'''a\n\n", "a \\", "if x:\n    y", "@cache", "%%time\n1"})
    void goesOn(String code) {
        assertThat(python.looksIncomplete(code)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1", "'(' # [", "f(1,\n  2)", "if x:\n    y\n    ", "!echo :", "%%time\n1\n", "'\\''", "x = 'a"})
    void ends(String code) {
        assertThat(python.looksIncomplete(code)).isFalse();
    }

    @Test
    void indentFollowsTheLastLine() {
        assertThat(python.indentAfter("def f():\n    if x:")).hasSize(8);
        assertThat(python.indentAfter("def f():\n    return 1")).isEmpty();
        assertThat(new Syntax("R").indentAfter("f <- function() {")).hasSize(4);
        assertThat(new Syntax("bash").looksIncomplete("echo a:")).isFalse();
    }
}
