package org.fxconsole.rendering.mime.image;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.fxconsole.rendering.document.Picture;
import org.fxconsole.rendering.document.Unrenderable;
import org.jspecify.annotations.Nullable;

/** A GIF's frames, decoded one at a time and round again, so that a long animation takes the memory of one. Not thread-safe. */
public final class GifFrames {
    /** What browsers use for frames that ask for no delay. */
    private static final int USUAL_DELAY_MILLIS = 100;

    /** A frame, valid until the next is asked for. */
    public record Frame(Pixels pixels, int delayMillis) {}

    private final ImageReader reader =
            ImageIO.getImageReadersByFormatName("gif").next();
    private final BufferedImage canvas;
    private final int count;
    private int next;
    private Rectangle toClear = new Rectangle();
    private @Nullable Raster toRestore;

    public GifFrames(Picture gif) throws Unrenderable {
        canvas = new BufferedImage(
                (int) gif.natural().width(), (int) gif.natural().height(), BufferedImage.TYPE_INT_ARGB);
        try {
            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif.bytes())));
            count = reader.getNumImages(true);
        } catch (IOException | RuntimeException damaged) {
            throw new Unrenderable("The GIF's data is damaged or cut short.", damaged);
        }
    }

    public boolean isAnimated() {
        return count > 1;
    }

    public Frame next() throws Unrenderable {
        Graphics2D graphics = canvas.createGraphics();
        try {
            IIOMetadataNode metadata =
                    (IIOMetadataNode) reader.getImageMetadata(next).getAsTree("javax_imageio_gif_image_1.0");
            BufferedImage image = reader.read(next);
            if (toRestore != null) {
                canvas.setData(toRestore);
            }
            graphics.setComposite(AlphaComposite.Clear);
            graphics.fill(next == 0 ? canvas.getRaster().getBounds() : toClear);
            graphics.setComposite(AlphaComposite.SrcOver);

            int x = Integer.parseInt(attribute(metadata, "ImageDescriptor", "imageLeftPosition"));
            int y = Integer.parseInt(attribute(metadata, "ImageDescriptor", "imageTopPosition"));
            String disposal = attribute(metadata, "GraphicControlExtension", "disposalMethod");
            toRestore = disposal.equals("restoreToPrevious") ? canvas.getData() : null;
            toClear = disposal.equals("restoreToBackgroundColor")
                    ? new Rectangle(x, y, image.getWidth(), image.getHeight())
                    : new Rectangle();
            graphics.drawImage(image, x, y, null);
            next = (next + 1) % count;
            int delay = 10 * Integer.parseInt(attribute(metadata, "GraphicControlExtension", "delayTime"));
            return new Frame(Pixels.of(canvas), delay <= 10 ? USUAL_DELAY_MILLIS : delay);
        } catch (IOException | RuntimeException damaged) {
            throw new Unrenderable("The GIF's data is damaged or cut short.", damaged);
        } finally {
            graphics.dispose();
        }
    }

    private static String attribute(IIOMetadataNode metadata, String element, String name) {
        return metadata.getElementsByTagName(element).item(0) instanceof IIOMetadataNode node
                ? node.getAttribute(name)
                : "0";
    }
}
