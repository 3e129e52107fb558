package org.fxconsole.themes;

import java.util.regex.Pattern;

/** A theme as CSS for an exported page. */
public final class HtmlStylesheet {
    private static final Pattern VARIABLE = Pattern.compile("var\\(--([a-z-]+)\\)");

    private HtmlStylesheet() {}

    /**
     * A page's own rules, followed by those for tokens and prompts. Each {@code var(--role)} in them is replaced by its
     * colour, since the PDF renderer knows no variables.
     */
    public static String of(Theme theme, String rules) {
        StringBuilder css = new StringBuilder(VARIABLE.matcher(rules)
                .replaceAll(role -> theme.color(Role.named(role.group(1))).hex()));
        for (TokenKind kind : TokenKind.values()) {
            textRule(css, kind.styleClass(), theme.token(kind));
        }
        for (Role role : Role.PROMPTS) {
            textRule(css, role.cssName(), new TokenStyle(theme.color(role), theme.isBold(role), false, false));
        }
        return css.toString();
    }

    private static void textRule(StringBuilder css, String styleClass, TokenStyle style) {
        css.append('.')
                .append(styleClass)
                .append(" { color: ")
                .append(style.color().hex());
        css.append(style.bold() ? "; font-weight: bold" : "");
        css.append(style.italic() ? "; font-style: italic" : "");
        css.append(style.underline() ? "; text-decoration: underline" : "").append("; }\n");
    }
}
