package org.fxconsole.themes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class UserStylesheetTest {
    private static UserStylesheet parse(String css) {
        return UserStylesheet.parse(
                css, value -> value.startsWith("#") ? Optional.of(Rgb.parse(value)) : Optional.empty());
    }

    @Test
    void aQtconsoleStylesheetSetsTheRoles() {
        UserStylesheet sheet = parse("""
                /* night { color: #123 } */
                QPlainTextEdit, QTextEdit { background-color: #000; color: #eee ;
                    background-clip: padding; selection-background-color: #555 }
                .error { color: #f00; }
                .in-prompt { color: #0f0; font-weight: bold; }
                .in-prompt-number { font-weight: normal; }
                .out-prompt-number { color: #00f !important; }
                .inverted { background-color: #fff; color: #000; }
                """);
        Theme theme = sheet.applyTo(Themes.light());
        assertThat(sheet.problems()).isEmpty();
        assertThat(theme.isDark()).isTrue();
        assertThat(theme.color(Role.SURFACE).isDark()).isTrue();
        assertThat(theme.color(Role.TEXT).hex()).isEqualTo("#eeeeee");
        assertThat(theme.color(Role.SELECTION).hex()).isEqualTo("#555555");
        assertThat(theme.color(Role.ERROR).hex()).isEqualTo("#ff0000");
        assertThat(theme.color(Role.IN_PROMPT_NUMBER).hex()).isEqualTo("#00ff00");
        assertThat(theme.color(Role.OUT_PROMPT_NUMBER).hex()).isEqualTo("#0000ff");
        assertThat(theme.isBold(Role.IN_PROMPT)).isTrue();
        assertThat(theme.isBold(Role.IN_PROMPT_NUMBER)).isFalse();
        assertThat(theme.extraCss().lines())
                .containsExactly(
                        ".root .completion-grid .selected { -fx-background-color: #ffffff; }",
                        ".root .completion-grid .selected { -fx-text-fill: #000000; }");
    }

    @Test
    void javaFxRulesArePassedOnAndTheirRolesHoldInExportsToo() {
        Theme theme = parse(".root { -fxc-accent: #a0a } .tok-keyword { -fx-fill: #111 } .menu-bar { -fx-padding: 9 }")
                .applyTo(Themes.light());
        assertThat(theme.extraCss()).contains(".menu-bar { -fx-padding: 9; }");
        assertThat(HtmlStylesheet.of(theme, "a { color: var(--link) }"))
                .contains("a { color: #aa00aa }", ".tok-keyword { color: #111111; }");
    }

    @Test
    void mistakesAreNamedWithTheirLinesAndTheRestHolds() {
        UserStylesheet sheet =
                parse(".error { color: #f00 }\nQTextEdit, QPlainTextEdit {\n color: bleu }\n\n.x { a: b");
        assertThat(sheet.problems())
                .containsExactly(
                        "line 3: “bleu” is not a colour",
                        "line 5: a rule must have the form selector { property: value; }");
        assertThat(sheet.applyTo(Themes.dark()).color(Role.ERROR).hex()).isEqualTo("#ff0000");
    }
}
