package org.fxconsole.rendering.terminal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a run of terminal text looks, and where it links to. Immutable. */
public final class TextStyle {
    /** A style that is either on or off, with the SGR parameter that turns it on. */
    public enum Attribute {
        BOLD(1),
        FAINT(2),
        ITALIC(3),
        UNDERLINE(4),
        BLINK(5),
        INVERSE(7),
        CONCEALED(8),
        STRIKE(9),
        DOUBLE_UNDERLINE(21),
        OVERLINE(53);

        private final int parameter;

        Attribute(int parameter) {
            this.parameter = parameter;
        }

        int bit() {
            return 1 << ordinal();
        }
    }

    static final int DEFAULT_COLOR = -1;
    /** Marks a packed colour as 24-bit; without it, the colour is a palette index. */
    static final int RGB = 1 << 24;

    public static final TextStyle PLAIN = new TextStyle(DEFAULT_COLOR, DEFAULT_COLOR, 0, null);

    private static final int OBJECT_BYTES = 32;
    private static final Attribute[] ATTRIBUTES = Attribute.values();

    private final int foreground;
    private final int background;
    private final int attributes;
    private final @Nullable String link;

    TextStyle(int foreground, int background, int attributes, @Nullable String link) {
        this.foreground = foreground;
        this.background = background;
        this.attributes = attributes;
        this.link = link;
    }

    /** The text colour, before {@link Attribute#INVERSE}; null for the theme's. */
    public @Nullable TerminalColor foreground() {
        return unpack(foreground);
    }

    /** The colour behind the text, before {@link Attribute#INVERSE}; null for none. */
    public @Nullable TerminalColor background() {
        return unpack(background);
    }

    public boolean has(Attribute attribute) {
        return (attributes & attribute.bit()) != 0;
    }

    /** The address of an OSC 8 link exactly as the kernel sent it, so of any scheme. */
    public @Nullable String link() {
        return link;
    }

    public boolean isPlain() {
        return equals(PLAIN);
    }

    /** The few palette styles are shared by many runs; one with a link or a 24-bit colour may well be unique. */
    int ownBytes() {
        if (link != null) {
            return 3 * OBJECT_BYTES + link.length();
        }
        return foreground >= RGB || background >= RGB ? OBJECT_BYTES : 0;
    }

    /** Appends the escape sequences that change {@code previous} into this style. */
    void appendAnsi(TextStyle previous, StringBuilder out) {
        if (!Objects.equals(link, previous.link)) {
            out.append("\u001b]8;;").append(link == null ? "" : link).append("\u001b\\");
        }
        if (previous.is(foreground, background, attributes, previous.link)) {
            return;
        }
        out.append("\u001b[0");
        for (Attribute attribute : ATTRIBUTES) {
            if (has(attribute)) {
                out.append(';').append(attribute.parameter);
            }
        }
        appendColor(foreground, 30, out);
        appendColor(background, 40, out);
        out.append('m');
    }

    private static void appendColor(int color, int base, StringBuilder out) {
        if (color == DEFAULT_COLOR) {
            return;
        }
        out.append(';');
        if (color < 16) {
            out.append(color < 8 ? base + color : base + 52 + color);
        } else if (color < RGB) {
            out.append(base + 8).append(";5;").append(color);
        } else {
            out.append(base + 8).append(";2;").append((color >> 16) & 255);
            out.append(';').append((color >> 8) & 255).append(';').append(color & 255);
        }
    }

    private static @Nullable TerminalColor unpack(int color) {
        if (color == DEFAULT_COLOR) {
            return null;
        }
        return color < RGB ? new TerminalColor.Indexed(color) : new TerminalColor.Rgb(color - RGB);
    }

    boolean is(int otherForeground, int otherBackground, int otherAttributes, @Nullable String otherLink) {
        return foreground == otherForeground
                && background == otherBackground
                && attributes == otherAttributes
                && Objects.equals(link, otherLink);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextStyle style && style.is(foreground, background, attributes, link);
    }

    @Override
    public int hashCode() {
        return ((foreground * 31 + background) * 31 + attributes) * 31 + Objects.hashCode(link);
    }

    @Override
    public String toString() {
        StringBuilder ansi = new StringBuilder();
        appendAnsi(PLAIN, ansi);
        return ansi.isEmpty() ? "plain" : ansi.toString().replace("\u001b", "");
    }
}
