package org.fxconsole.rendering.document;

/** Where the lines of a paragraph or table cell sit. */
public enum Alignment {
    LEFT,
    CENTER,
    RIGHT
}
