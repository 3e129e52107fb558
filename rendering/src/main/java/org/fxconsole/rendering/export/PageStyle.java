package org.fxconsole.rendering.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.fxconsole.themes.HtmlStylesheet;
import org.fxconsole.themes.Theme;

/** The CSS of an exported page. */
final class PageStyle {
    private PageStyle() {}

    /** The shared rules, then those of one medium, in a theme's colours. */
    static String of(Theme theme, String mediumSheet) throws IOException {
        return HtmlStylesheet.of(theme, resource("page.css") + resource(mediumSheet));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PageStyle.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
