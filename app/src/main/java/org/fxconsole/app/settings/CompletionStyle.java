package org.fxconsole.app.settings;

/** How completions are offered. */
public enum CompletionStyle {
    /** A list at the caret that follows typing. */
    DROPLIST,
    /** A grid under the input, which a second Tab enters. */
    NCURSES,
    /** Columns that vanish on the next key. */
    PLAIN
}
