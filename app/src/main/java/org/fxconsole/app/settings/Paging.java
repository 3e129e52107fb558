package org.fxconsole.app.settings;

/** Where long help text goes. */
public enum Paging {
    /** Over the console. */
    INSIDE,
    /** To the right of the console. */
    HSPLIT,
    /** Below the console. */
    VSPLIT,
    /** Into the transcript. */
    NONE
}
