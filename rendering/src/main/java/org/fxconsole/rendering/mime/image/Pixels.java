package org.fxconsole.rendering.mime.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** An image as rows of ARGB values, not premultiplied. */
public record Pixels(int width, int height, int[] argb) {

    /** Shares the memory of an image of type {@code TYPE_INT_ARGB}. */
    static Pixels of(BufferedImage image) {
        return new Pixels(
                image.getWidth(),
                image.getHeight(),
                ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    }
}
