package org.fxconsole.rendering.mime.image;

/** Makes an image smaller, giving each new pixel the exact area that it covers, so that thin lines keep an even weight. */
public final class Shrinker {
    private Shrinker() {}

    public static Pixels shrink(Pixels source, int width, int height) {
        return shrinkRowsIntoColumns(shrinkRowsIntoColumns(source, width), height);
    }

    /** Transposes as it goes, so that doing it twice covers both directions. */
    private static Pixels shrinkRowsIntoColumns(Pixels source, int length) {
        int[] from = source.argb();
        int[] to = new int[length * source.height()];
        double ratio = (double) source.width() / length;
        for (int y = 0; y < source.height(); y++) {
            for (int x = 0; x < length; x++) {
                to[x * source.height() + y] =
                        average(from, y * source.width(), x * ratio, Math.min(source.width(), (x + 1) * ratio));
            }
        }
        return new Pixels(source.height(), length, to);
    }

    /** Colours count by their opacity, or the unseen colour of clear pixels would bleed in. */
    private static int average(int[] argb, int row, double start, double end) {
        double alpha = 0;
        double red = 0;
        double green = 0;
        double blue = 0;
        for (int x = (int) start; x < end; x++) {
            int pixel = argb[row + x];
            double weight = ((x + 1 < end ? x + 1 : end) - (x > start ? x : start)) * (pixel >>> 24);
            alpha += weight;
            red += weight * ((pixel >> 16) & 255);
            green += weight * ((pixel >> 8) & 255);
            blue += weight * (pixel & 255);
        }
        return alpha == 0
                ? 0
                : (level(alpha / (end - start)) << 24)
                        | (level(red / alpha) << 16)
                        | (level(green / alpha) << 8)
                        | level(blue / alpha);
    }

    private static int level(double value) {
        return (int) (value + 0.5);
    }
}
