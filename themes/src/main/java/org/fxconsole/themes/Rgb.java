package org.fxconsole.themes;

import java.util.HexFormat;

/** An opaque sRGB colour, as {@code 0xRRGGBB}. */
public record Rgb(int value) {
    public static final Rgb BLACK = new Rgb(0);
    public static final Rgb WHITE = new Rgb(0xffffff);

    /** The contrast that WCAG asks of body text. */
    public static final double TEXT_CONTRAST = 4.5;

    /** Below this luminance, white stands out more than black does. */
    private static final double DARK_LUMINANCE = 0.179;

    private static final int LEGIBILITY_STEPS = 40;

    public Rgb {
        value &= 0xffffff;
    }

    public static Rgb of(int red, int green, int blue) {
        return new Rgb(Math.clamp(red, 0, 255) << 16 | Math.clamp(green, 0, 255) << 8 | Math.clamp(blue, 0, 255));
    }

    /** Reads {@code #rgb} or {@code #rrggbb}; anything else is an {@link IllegalArgumentException}. */
    public static Rgb parse(String hex) {
        if (hex.startsWith("#") && hex.length() == 7) {
            return new Rgb(HexFormat.fromHexDigits(hex, 1, 7));
        }
        if (hex.startsWith("#") && hex.length() == 4) {
            int digits = HexFormat.fromHexDigits(hex, 1, 4);
            return of((digits >> 8) * 17, (digits >> 4 & 15) * 17, (digits & 15) * 17);
        }
        throw new IllegalArgumentException("Not a colour: " + hex);
    }

    public int red() {
        return value >> 16;
    }

    public int green() {
        return value >> 8 & 255;
    }

    public int blue() {
        return value & 255;
    }

    /** As {@code #rrggbb}. */
    public String hex() {
        return "#".concat(HexFormat.of().toHexDigits(value, 6));
    }

    public boolean isDark() {
        return luminance() < DARK_LUMINANCE;
    }

    /** This colour moved towards another, by an amount from 0 to 1. */
    public Rgb mix(Rgb other, double amount) {
        return of(
                (int) Math.round(red() + (other.red() - red()) * amount),
                (int) Math.round(green() + (other.green() - green()) * amount),
                (int) Math.round(blue() + (other.blue() - blue()) * amount));
    }

    /** The WCAG contrast ratio, from 1 to 21. */
    public double contrast(Rgb other) {
        double ratio = (luminance() + 0.05) / (other.luminance() + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    /** This colour, lightened or darkened just enough to have the given contrast with a background. */
    public Rgb legibleOn(Rgb background, double contrast) {
        Rgb extreme = background.isDark() ? WHITE : BLACK;
        for (int step = 0; step < LEGIBILITY_STEPS; step++) {
            Rgb candidate = mix(extreme, (double) step / LEGIBILITY_STEPS);
            if (candidate.contrast(background) >= contrast) {
                return candidate;
            }
        }
        return extreme;
    }

    private double luminance() {
        return 0.2126 * linear(red()) + 0.7152 * linear(green()) + 0.0722 * linear(blue());
    }

    private static double linear(int channel) {
        double level = channel / 255.0;
        return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    }

    @Override
    public String toString() {
        return hex();
    }
}
