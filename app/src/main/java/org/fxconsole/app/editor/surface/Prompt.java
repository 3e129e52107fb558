package org.fxconsole.app.editor.surface;

/**
 * What stands before the input.
 *
 * @param format for the gutter, with {@code %i} for the number; empty for a bare gutter
 * @param lead text on the input's own rows, as {@code input()} asks for
 * @param masked whether the input shows as dots
 */
public record Prompt(String format, String number, String lead, boolean masked) {
    public static Prompt cell(String format, int number) {
        return new Prompt(format, number > 0 ? Integer.toString(number) : " ", "", false);
    }

    public static Prompt question(String lead, boolean masked) {
        return new Prompt("", "", lead, masked);
    }

    String continuation() {
        return format.isEmpty() ? "" : "...: ";
    }
}
