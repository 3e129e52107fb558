package org.fxconsole.rendering.mime;

import org.fxconsole.rendering.document.Picture;
import org.fxconsole.rendering.document.Unrenderable;
import org.fxconsole.rendering.mime.image.Pictures;

/** Measures a bundle's image and applies its metadata. */
final class ImageRenderer {
    private ImageRenderer() {}

    static Picture picture(MimeBundle bundle, Picture.Format format) throws Unrenderable {
        String type = format.mimeType();
        Picture.Backing backing =
                switch (bundle.metadata(type, "needs_background").asText()) {
                    case "light" -> Picture.Backing.LIGHT;
                    case "dark" -> Picture.Backing.DARK;
                    default -> Picture.Backing.UNSTATED;
                };
        String alt = bundle.metadata(type, "alt").asText();
        return Pictures.read(
                format,
                bundle.text(type).orElse(""),
                new Picture.Size(
                        bundle.metadata(type, "width").asDouble(),
                        bundle.metadata(type, "height").asDouble()),
                backing,
                alt.isBlank() ? bundle.text(MimeBundle.PLAIN).orElse("") : alt);
    }
}
