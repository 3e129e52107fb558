package org.fxconsole.rendering.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;

/**
 * An image that has been measured but not decoded.
 *
 * @param data Base64 as the kernel sent it, or for SVG the sanitised markup
 * @param natural the size in pixels; for SVG, in CSS pixels
 * @param size the size to show it at, in logical pixels
 * @param description the text that stands for it; never empty
 */
public record Picture(Format format, String data, Size natural, Size size, Backing backing, String description) {

    /** A width and a height. */
    public record Size(double width, double height) {}

    /** The background that a picture's transparent parts were made for. */
    public enum Backing {
        LIGHT,
        DARK,
        UNSTATED
    }

    /** The image formats that are drawn, best first. */
    public enum Format {
        SVG("image/svg+xml", "svg"),
        PNG("image/png", "png"),
        JPEG("image/jpeg", "jpg"),
        GIF("image/gif", "gif");

        private final String mimeType;
        private final String extension;

        Format(String mimeType, String extension) {
            this.mimeType = mimeType;
            this.extension = extension;
        }

        public String mimeType() {
            return mimeType;
        }

        public String extension() {
            return extension;
        }
    }

    /**
     * The content of the image's file.
     *
     * @throws IllegalArgumentException if the Base64 is damaged past the header
     */
    public byte[] bytes() {
        return format == Format.SVG
                ? data.getBytes(UTF_8)
                : Base64.getMimeDecoder().decode(data);
    }

    @Override
    public String toString() {
        return format + " " + size + " " + description;
    }
}
