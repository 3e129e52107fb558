package org.fxconsole.rendering.terminal;

import java.util.HashMap;
import java.util.Map;
import org.fxconsole.rendering.terminal.TextStyle.Attribute;
import org.jspecify.annotations.Nullable;

/** The style in which the next text is written, as SGR, OSC 4 and OSC 8 sequences set it. */
final class Pen {
    private static final int UNDERLINES = Attribute.UNDERLINE.bit() | Attribute.DOUBLE_UNDERLINE.bit();
    private static final int PALETTE_SIZE = 256;

    /** Recent styles, so that a million coloured runs share a handful of objects. */
    private final @Nullable TextStyle[] recent = new TextStyle[64];

    private final Map<Integer, Integer> palette = new HashMap<>();
    private int foreground = TextStyle.DEFAULT_COLOR;
    private int background = TextStyle.DEFAULT_COLOR;
    private int attributes;
    private @Nullable String link;
    private TextStyle style = TextStyle.PLAIN;

    TextStyle style() {
        return style;
    }

    void select(Parameters parameters) {
        for (int at = 0; at < parameters.count(); at++) {
            int code = parameters.get(at, 0);
            int parts = parameters.partsAfter(at);
            if (code == 38 || code == 48 || code == 58) {
                at += extendedColor(parameters, at, parts);
            } else if (code == 4 && parts > 0) {
                int kind = parameters.get(at + 1, 0);
                apply(kind == 0 ? 24 : kind == 2 ? 21 : 4);
                at += parts;
            } else {
                apply(code);
                at += parts;
            }
        }
        update();
    }

    private void apply(int code) {
        switch (code) {
            case 0 -> {
                foreground = TextStyle.DEFAULT_COLOR;
                background = TextStyle.DEFAULT_COLOR;
                attributes = 0;
            }
            case 1 -> attributes |= Attribute.BOLD.bit();
            case 2 -> attributes |= Attribute.FAINT.bit();
            case 3 -> attributes |= Attribute.ITALIC.bit();
            case 4 -> attributes = (attributes & ~UNDERLINES) | Attribute.UNDERLINE.bit();
            case 5, 6 -> attributes |= Attribute.BLINK.bit();
            case 7 -> attributes |= Attribute.INVERSE.bit();
            case 8 -> attributes |= Attribute.CONCEALED.bit();
            case 9 -> attributes |= Attribute.STRIKE.bit();
            case 21 -> attributes = (attributes & ~UNDERLINES) | Attribute.DOUBLE_UNDERLINE.bit();
            case 22 -> attributes &= ~(Attribute.BOLD.bit() | Attribute.FAINT.bit());
            case 23 -> attributes &= ~Attribute.ITALIC.bit();
            case 24 -> attributes &= ~UNDERLINES;
            case 25 -> attributes &= ~Attribute.BLINK.bit();
            case 27 -> attributes &= ~Attribute.INVERSE.bit();
            case 28 -> attributes &= ~Attribute.CONCEALED.bit();
            case 29 -> attributes &= ~Attribute.STRIKE.bit();
            case 30, 31, 32, 33, 34, 35, 36, 37 -> foreground = indexed(code - 30);
            case 39 -> foreground = TextStyle.DEFAULT_COLOR;
            case 40, 41, 42, 43, 44, 45, 46, 47 -> background = indexed(code - 40);
            case 49 -> background = TextStyle.DEFAULT_COLOR;
            case 53 -> attributes |= Attribute.OVERLINE.bit();
            case 55 -> attributes &= ~Attribute.OVERLINE.bit();
            case 90, 91, 92, 93, 94, 95, 96, 97 -> foreground = indexed(code - 82);
            case 100, 101, 102, 103, 104, 105, 106, 107 -> background = indexed(code - 92);
            default -> {}
        }
    }

    /** Reads {@code 38;5;n}, {@code 38;2;r;g;b} or their forms with colons, and says how many numbers followed. */
    private int extendedColor(Parameters parameters, int at, int parts) {
        int kind = parameters.get(at + 1, 0);
        int used = parts > 0 ? parts : kind == 5 ? 2 : kind == 2 ? 4 : 1;
        if (at + used >= parameters.count()) {
            return used;
        }
        int color;
        if (kind == 5 && used >= 2 && parameters.get(at + 2, 0) < PALETTE_SIZE) {
            color = indexed(parameters.get(at + 2, 0));
        } else if (kind == 2 && used >= 4) {
            // With colons, a colour space may stand before the red.
            int red = at + (used > 4 ? 3 : 2);
            color = 1;
            for (int part = red; part < red + 3; part++) {
                color = (color << 8) | Math.min(255, parameters.get(part, 0));
            }
        } else {
            return used;
        }
        switch (parameters.get(at, 0)) {
            case 38 -> foreground = color;
            case 48 -> background = color;
            default -> {}
        }
        return used;
    }

    private int indexed(int index) {
        return palette.isEmpty() ? index : palette.getOrDefault(index, index);
    }

    /** Obeys an operating system command; all but palette changes and links are ignored, the clipboard's included. */
    void command(String command) {
        if (command.startsWith("8;")) {
            int address = command.indexOf(';', 2) + 1;
            link = address == 0 || address == command.length() ? null : command.substring(address);
            update();
        } else if (command.startsWith("4;")) {
            String[] words = command.split(";");
            for (int at = 1; at + 1 < words.length; at += 2) {
                define(words[at], words[at + 1]);
            }
        } else if (command.equals("104") || command.startsWith("104;")) {
            palette.clear();
        }
    }

    private void define(String index, String specification) {
        String channels = specification.replaceFirst("^#(..)(..)(..)$", "rgb:$1/$2/$3");
        if (index.matches("\\d{1,3}") && channels.matches("rgb:\\p{XDigit}{1,4}(/\\p{XDigit}{1,4}){2}")) {
            int color = 1;
            for (String channel : channels.substring("rgb:".length()).split("/")) {
                color = (color << 8) | (Integer.parseInt(channel, 16) * 255 / ((1 << (4 * channel.length())) - 1));
            }
            palette.put(Integer.valueOf(index), color);
        }
    }

    void reset() {
        apply(0);
        link = null;
        palette.clear();
        update();
    }

    private void update() {
        int slot = (foreground + background * 19 + attributes * 29) & (recent.length - 1);
        TextStyle known = recent[slot];
        if (known == null || !known.is(foreground, background, attributes, link)) {
            known = new TextStyle(foreground, background, attributes, link);
            recent[slot] = known;
        }
        style = known;
    }
}
