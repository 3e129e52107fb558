package org.fxconsole.rendering.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fxconsole.rendering.document.Picture;
import org.fxconsole.rendering.document.Unrenderable;
import org.fxconsole.rendering.mime.image.Rasters;
import org.fxconsole.themes.Role;
import org.fxconsole.themes.Theme;
import org.fxconsole.themes.Themes;

/** A picture for a PDF, with no transparency: one transparent pixel makes PostScript drivers rasterise the whole page. */
final class PaperImage {
    private PaperImage() {}

    /** The scale is the dots for each logical pixel of a drawing; other pictures keep the pixels that they have. */
    static String dataUri(Picture picture, double scale) throws Unrenderable {
        try {
            if (picture.format() == Picture.Format.JPEG) {
                return "data:image/jpeg;base64," + Base64.getEncoder().encodeToString(picture.bytes());
            }
            byte[] png = Rasters.png(picture, scale);
            BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
            Theme backing = picture.backing() == Picture.Backing.DARK ? Themes.dark() : Themes.light();
            byte[] opaque = image.getColorModel().hasAlpha() ? flatten(image, backing) : png;
            return "data:image/png;base64," + Base64.getEncoder().encodeToString(opaque);
        } catch (IOException | RuntimeException damaged) {
            throw new Unrenderable("The image's data is damaged or cut short.", damaged);
        }
    }

    private static byte[] flatten(BufferedImage image, Theme backing) throws IOException {
        BufferedImage flat = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = flat.createGraphics();
        graphics.drawImage(image, 0, 0, new Color(backing.color(Role.BACKGROUND).value()), null);
        graphics.dispose();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(flat, "png", out);
        }
        return file.toByteArray();
    }
}
