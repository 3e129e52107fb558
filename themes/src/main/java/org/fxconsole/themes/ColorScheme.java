package org.fxconsole.themes;

import java.util.Locale;
import java.util.Optional;

/** IPython's colour schemes, which decide the colours that the kernel puts in tracebacks and help. */
public enum ColorScheme {
    LINUX,
    LIGHTBG,
    NOCOLOR;

    /** Reads a scheme's name in any case, or one of the synonyms that qtconsole takes. */
    public static Optional<ColorScheme> parse(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "linux", "dark" -> Optional.of(LINUX);
            case "lightbg", "light" -> Optional.of(LIGHTBG);
            case "nocolor", "bw" -> Optional.of(NOCOLOR);
            default -> Optional.empty();
        };
    }

    /** The scheme that goes with a theme. */
    public static ColorScheme suiting(Theme theme) {
        if (theme.name().equals(NOCOLOR.themeName())) {
            return NOCOLOR;
        }
        return theme.isDark() ? LINUX : LIGHTBG;
    }

    /** The name for {@code %colors}; lower case is what both IPython 8 and 9 take. */
    public String ipythonName() {
        return name().toLowerCase(Locale.ROOT);
    }

    String themeName() {
        return switch (this) {
            case LINUX -> "monokai";
            case LIGHTBG -> "light";
            case NOCOLOR -> "bw";
        };
    }
}
