package org.fxconsole.rendering.view.rich;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import org.fxconsole.rendering.document.Picture;
import org.fxconsole.rendering.mime.MimeBundle;
import org.fxconsole.rendering.mime.image.Rasters;
import org.jspecify.annotations.Nullable;

/** Copying, saving and enlarging a figure, in each format that it has. */
public final class FigureMenu {
    /** A drawing is copied and saved as pixels at twice its size, which stays sharp in a slide. */
    private static final double RASTER_SCALE = 2;

    private FigureMenu() {}

    /** The menu for a picture shown in {@code owner}; {@code forms} is the bundle that has it in other formats. */
    public static List<MenuItem> items(RichContext context, Node owner, Picture picture, @Nullable MimeBundle forms) {
        List<MenuItem> items = new ArrayList<>(copyAndSave(context, owner, picture, forms));
        items.addFirst(OutputMenus.item("Open Large", () -> FigureWindow.open(context, owner, picture, forms)));
        return items;
    }

    static List<MenuItem> copyAndSave(RichContext context, Node owner, Picture picture, @Nullable MimeBundle forms) {
        Map<Picture.Format, Callable<byte[]>> files = files(picture, forms);
        List<MenuItem> items = new ArrayList<>();
        items.add(OutputMenus.item("Copy Image", () -> copy(context, picture)));
        String svgType = Picture.Format.SVG.mimeType();
        if (files.containsKey(Picture.Format.SVG)) {
            items.add(OutputMenus.item("Copy SVG", () -> {
                String svg =
                        forms == null ? picture.data() : forms.text(svgType).orElse(picture.data());
                ClipboardContent content = new ClipboardContent();
                content.putString(svg);
                content.put(
                        Objects.requireNonNullElseGet(
                                DataFormat.lookupMimeType(svgType), () -> new DataFormat(svgType)),
                        ByteBuffer.wrap(svg.getBytes(UTF_8)));
                Clipboard.getSystemClipboard().setContent(content);
            }));
        }
        files.forEach((format, content) -> items.add(OutputMenus.item(
                "Save as " + format + "…",
                () -> OutputFiles.save(context, owner, "figure." + format.extension(), content))));
        if (forms != null && forms.has(MimeBundle.PDF)) {
            items.add(OutputMenus.item(
                    "Save as PDF…",
                    () -> OutputFiles.save(
                            context, owner, "figure.pdf", () -> OutputFiles.content(forms, MimeBundle.PDF))));
        }
        return items;
    }

    /** The kernel's own files, byte for byte, and a PNG made from the picture if the kernel sent none. */
    private static Map<Picture.Format, Callable<byte[]>> files(Picture picture, @Nullable MimeBundle forms) {
        Map<Picture.Format, Callable<byte[]>> files = new EnumMap<>(Picture.Format.class);
        for (Picture.Format format : Picture.Format.values()) {
            if (forms != null && forms.has(format.mimeType())) {
                files.put(format, () -> OutputFiles.content(forms, format.mimeType()));
            }
        }
        files.putIfAbsent(picture.format(), picture::bytes);
        files.putIfAbsent(Picture.Format.PNG, () -> Rasters.png(picture, RASTER_SCALE));
        return files;
    }

    /** Puts a picture on the clipboard with all its pixels. */
    public static void copy(RichContext context, Picture picture) {
        ImageCache.inBackground(picture, () -> new Image(new ByteArrayInputStream(Rasters.png(picture, RASTER_SCALE))))
                .whenComplete((image, failure) -> {
                    if (failure != null || image.isError()) {
                        context.report("Could not copy the image: it cannot be decoded.");
                    } else {
                        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                    }
                });
    }
}
