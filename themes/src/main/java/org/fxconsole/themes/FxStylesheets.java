package org.fxconsole.themes;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

/** The JavaFX stylesheets that make a whole window follow a theme. */
public final class FxStylesheets {
    /**
     * The shapes of the controls, for {@code Application.setUserAgentStylesheet}. It is AtlantaFX's, in the binary
     * form that needs no parsing. Every theme replaces all its colours, so it is loaded once and never switched.
     */
    public static final String USER_AGENT = "/atlantafx/base/theme/primer-light.bss";

    private static final String CONTROLS = url(ThemeData.text("controls.css"));

    private FxStylesheets() {}

    /** The URLs for {@code Scene.getStylesheets()}, in order. Menus and tooltips take them from their owner. */
    public static List<String> of(Theme theme) {
        String colors = url(css(theme));
        return theme.extraCss().isBlank()
                ? List.of(CONTROLS, colors)
                : List.of(CONTROLS, colors, url(theme.extraCss()));
    }

    static String css(Theme theme) {
        StringBuilder css = new StringBuilder(".root {\n");
        for (Role role : Role.values()) {
            declare(css, "-fxc-".concat(role.cssName()), theme.color(role));
        }
        for (int index = 0; index < AnsiPalette.NAMED; index++) {
            declare(css, "-fxc-ansi-".concat(Integer.toString(index)), theme.ansi(index));
        }
        declare(css, "-fxc-thumb", theme.color(Role.MUTED_TEXT).mix(theme.color(Role.BACKGROUND), 0.5));
        css.append("-color-shadow-default: rgba(0, 0, 0, ").append(theme.isDark() ? "0.4" : "0.12");
        css.append(");\n}\n");
        for (TokenKind kind : TokenKind.values()) {
            textRule(css, kind.styleClass(), theme.token(kind));
        }
        for (Role role : Role.PROMPTS) {
            textRule(css, role.cssName(), new TokenStyle(theme.color(role), theme.isBold(role), false, false));
        }
        return css.toString();
    }

    private static void textRule(StringBuilder css, String styleClass, TokenStyle style) {
        css.append('.').append(styleClass).append(" {\n");
        declare(css, "-fx-fill", style.color());
        declare(css, "-fx-text-fill", style.color());
        css.append(style.bold() ? "-fx-font-weight: bold;\n" : "");
        css.append(style.italic() ? "-fx-font-style: italic;\n" : "");
        css.append(style.underline() ? "-fx-underline: true;\n" : "").append("}\n");
    }

    private static void declare(StringBuilder css, String property, Rgb color) {
        css.append(property).append(": ").append(color.hex()).append(";\n");
    }

    private static String url(String css) {
        return "data:text/css;charset=utf-8;base64,"
                .concat(Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8)));
    }
}
