package org.fxconsole.themes;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Works out the roles that a theme leaves open, from its background and text colours. */
final class DerivedColors {
    private static final int RED = 1;
    private static final int GREEN = 2;
    private static final int BLUE = 4;
    private static final Rgb AMBER = new Rgb(0xe8a317);
    private static final Rgb YELLOW = new Rgb(0xffd83d);
    private static final Rgb ORANGE = new Rgb(0xf58a2e);
    private static final double FAINT_CONTRAST = 2.6;

    private final Map<Role, Rgb> colors = new EnumMap<>(Role.class);
    private final Rgb background;
    private final boolean dark;

    private DerivedColors(Map<Role, Rgb> given) {
        colors.putAll(given);
        background = given.getOrDefault(Role.BACKGROUND, Rgb.WHITE);
        dark = background.isDark();
    }

    static Map<Role, Rgb> complete(Map<Role, Rgb> given) {
        DerivedColors derived = new DerivedColors(given);
        // A role is derived only from roles that are declared before it.
        for (Role role : Role.values()) {
            if (!given.containsKey(role)) {
                derived.colors.put(role, derived.derive(role));
            }
        }
        return derived.colors;
    }

    private Rgb derive(Role role) {
        return switch (role) {
            case BACKGROUND -> background;
            case TEXT -> legible(new Rgb(dark ? 0xe6e6e6 : 0x1a1a1a));
            case MUTED_TEXT -> legible(tint(Role.TEXT, 0.66));
            case FAINT_TEXT -> tint(Role.TEXT, 0.42).legibleOn(background, FAINT_CONTRAST);
            case SURFACE -> shade(0.04);
            case STRIPE -> shade(0.025);
            case HOVER -> shade(0.09);
            case BORDER -> shade(0.15);
            case ACCENT -> legible(AnsiPalette.text(BLUE, dark));
            case ON_ACCENT -> background.legibleOn(get(Role.ACCENT), Rgb.TEXT_CONTRAST);
            case LINK, CARET, IN_PROMPT -> get(Role.ACCENT);
            case SELECTION -> tint(Role.ACCENT, dark ? 0.28 : 0.2);
            case IN_PROMPT_NUMBER -> get(Role.IN_PROMPT);
            case OUT_PROMPT -> legible(new Rgb(dark ? 0xf0956a : 0xbf4a1f));
            case OUT_PROMPT_NUMBER -> get(Role.OUT_PROMPT);
            case OTHER_PROMPT -> get(Role.MUTED_TEXT);
            case ERROR -> legible(AnsiPalette.text(RED, dark));
            case ERROR_BACKGROUND -> tint(Role.ERROR, dark ? 0.08 : 0.055);
            case STDERR_BACKGROUND -> background.mix(ORANGE, 0.075);
            case WARNING -> legible(AMBER);
            case WARNING_BACKGROUND -> background.mix(AMBER, 0.14);
            case SUCCESS -> legible(AnsiPalette.text(GREEN, dark));
            case SUCCESS_BACKGROUND -> tint(Role.SUCCESS, 0.1);
            case INFO_BACKGROUND -> tint(Role.ACCENT, 0.09);
            case FIND_MATCH -> background.mix(YELLOW, dark ? 0.22 : 0.45);
            case FIND_CURRENT -> background.mix(ORANGE, dark ? 0.48 : 0.6);
            case BRACKET_MATCH -> shade(0.18);
            case FIGURE_BACKING -> dark ? Rgb.WHITE : background;
        };
    }

    private Rgb get(Role role) {
        return Objects.requireNonNull(colors.get(role));
    }

    private Rgb tint(Role role, double amount) {
        return background.mix(get(role), amount);
    }

    private Rgb shade(double amount) {
        return background.mix(dark ? Rgb.WHITE : Rgb.BLACK, amount);
    }

    private Rgb legible(Rgb color) {
        return color.legibleOn(background, Rgb.TEXT_CONTRAST);
    }
}
