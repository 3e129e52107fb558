package org.fxconsole.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class EditorCommandTest {
    private static final Path FILE = Path.of("/tmp/a b/{line} 'c'.py");

    @Test
    void theFileIsOneArgumentAtTheEnd() {
        assertThat(EditorCommand.of("\"C:\\My Tools\\ed.exe\" -n", "", FILE, OptionalInt.of(3)))
                .containsExactly("C:\\My Tools\\ed.exe", "-n", FILE.toString());
    }

    @Test
    void theLineCommandServesOnlyWhenThereIsALine() {
        assertThat(EditorCommand.of("code", "code -g {filename}:{line}", FILE, OptionalInt.of(12)))
                .containsExactly("code", "-g", FILE + ":12");
        assertThat(EditorCommand.of("code", "code -g {filename}:{line}", FILE, OptionalInt.empty()))
                .containsExactly("code", FILE.toString());
    }

    @Test
    void aNameLikeAnOptionBecomesAnAbsolutePath() {
        assertThat(EditorCommand.of("vi", "", Path.of("-c"), OptionalInt.empty())
                        .getLast())
                .isEqualTo(Path.of("-c").toAbsolutePath().toString());
    }

    @Test
    void noEditorGivesNoCommandAndAnOpenQuoteIsNamed() {
        assertThat(EditorCommand.of(" ", "", FILE, OptionalInt.of(1))).isEmpty();
        assertThatThrownBy(() -> EditorCommand.of("'vi", "", FILE, OptionalInt.empty()))
                .hasMessageContaining("unclosed '");
    }
}
