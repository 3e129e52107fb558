package org.fxconsole.app.editor.assist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CallHelpTest {
    @Test
    void argumentsFindTheirParameters() {
        CallHelp help = CallHelp.parse(
                "Init signature: f(a, /, b=',)', *rest, key=None, **more) -> int\nType: x\nDocstring: Hi\nFile:  a.py");
        assertThat(help.closing()).isEqualTo(") -> int");
        assertThat(help.description()).isEqualTo("Hi");
        assertThat(help.current("")).isZero();
        assertThat(help.current("[1, 2], x == 1")).isEqualTo(2);
        assertThat(help.current("1, 2, 3, 4")).isEqualTo(3);
        assertThat(help.current("1, key=")).isEqualTo(4);
        assertThat(help.current("other=")).isEqualTo(5);
        assertThat(help.current("key=1, ")).isEqualTo(-1);
    }

    @Test
    void helpWithNoSignatureIsCutToTwentyLines() {
        CallHelp help = CallHelp.parse("line\n".repeat(100));
        assertThat(help.opening()).isEmpty();
        assertThat(help.description().lines()).hasSize(21).endsWith("…");
    }

    @Test
    void anUnclosedSignatureShowsAsText() {
        assertThat(CallHelp.parse("Signature: f(a, 'b\\").description()).isEqualTo("Signature: f(a, 'b\\");
    }
}
