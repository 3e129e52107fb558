package org.fxconsole.themes;

import java.util.List;
import java.util.Locale;

/** What a colour is for. In JavaFX CSS each is a looked-up colour, such as {@code -fxc-in-prompt}. */
public enum Role {
    BACKGROUND,
    TEXT,
    /** Secondary text that is still meant to be read. */
    MUTED_TEXT,
    /** Hints, suggestions and what is disabled. */
    FAINT_TEXT,
    /** Bars, table headers and code blocks. */
    SURFACE,
    /** Every other row of a table. */
    STRIPE,
    HOVER,
    BORDER,
    ACCENT,
    /** Text on the accent colour. */
    ON_ACCENT,
    LINK,
    /** Behind selected text, which keeps its own colour. */
    SELECTION,
    CARET,
    IN_PROMPT,
    IN_PROMPT_NUMBER,
    OUT_PROMPT,
    OUT_PROMPT_NUMBER,
    /** The prompts of another client's cells. */
    OTHER_PROMPT,
    ERROR,
    ERROR_BACKGROUND,
    STDERR_BACKGROUND,
    WARNING,
    WARNING_BACKGROUND,
    SUCCESS,
    SUCCESS_BACKGROUND,
    INFO_BACKGROUND,
    FIND_MATCH,
    FIND_CURRENT,
    BRACKET_MATCH,
    /** Behind a transparent figure that was drawn for white paper. */
    FIGURE_BACKING;

    /** The roles that are also CSS classes, as they are in qtconsole. */
    static final List<Role> PROMPTS = List.of(IN_PROMPT, IN_PROMPT_NUMBER, OUT_PROMPT, OUT_PROMPT_NUMBER);

    static Role named(String cssName) {
        return valueOf(cssName.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** The name in CSS and in theme data, such as {@code in-prompt}. */
    public String cssName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
