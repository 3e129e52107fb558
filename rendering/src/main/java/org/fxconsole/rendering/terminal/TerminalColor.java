package org.fxconsole.rendering.terminal;

/** A colour that an escape sequence asked for. */
public sealed interface TerminalColor {
    /** One of the 256 palette colours, which a theme may adjust; the first 16 are the theme's own. */
    record Indexed(int index) implements TerminalColor {}

    /** A 24-bit colour, {@code 0xRRGGBB}, to be drawn exactly. */
    record Rgb(int rgb) implements TerminalColor {}
}
