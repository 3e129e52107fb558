package org.fxconsole.themes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bundled themes: our own light and dark, and every Pygments style. */
public final class Themes {
    private static final ThemeData OWN = new ThemeData("own.ini");
    private static final Theme LIGHT = OWN.theme("light").orElseThrow();
    private static final Theme DARK = OWN.theme("dark").orElseThrow();

    private Themes() {}

    /** Read only when a Pygments style is asked for, so that an ordinary start does not pay for it. */
    private static final class Pygments {
        static final ThemeData STYLES = new ThemeData("pygments.ini");
    }

    public static Theme light() {
        return LIGHT;
    }

    public static Theme dark() {
        return DARK;
    }

    /** Our own themes, then the Pygments styles in alphabetical order. */
    public static List<String> names() {
        List<String> names = new ArrayList<>(OWN.names());
        names.addAll(Pygments.STYLES.names());
        return List.copyOf(names);
    }

    /** The theme with this name, in any case. */
    public static Optional<Theme> named(String name) {
        String key = name.strip().toLowerCase(Locale.ROOT);
        return (OWN.names().contains(key) ? OWN : Pygments.STYLES).theme(key);
    }

    /**
     * The theme for a user's choices. A style that exists wins, then the theme that goes with the colour scheme, then
     * our light or dark one, as the system has it.
     */
    public static Theme choose(@Nullable String style, @Nullable ColorScheme colors, boolean systemDark) {
        Optional<Theme> chosen = style == null || style.isBlank() ? Optional.empty() : named(style);
        if (chosen.isEmpty() && colors != null) {
            chosen = named(colors.themeName());
        }
        return chosen.orElse(systemDark ? DARK : LIGHT);
    }
}
