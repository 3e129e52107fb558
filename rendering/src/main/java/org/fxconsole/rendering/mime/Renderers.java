package org.fxconsole.rendering.mime;

import java.util.ArrayList;
import java.util.List;
import org.fxconsole.rendering.document.Block;
import org.fxconsole.rendering.document.Document;
import org.fxconsole.rendering.document.Picture;
import org.fxconsole.rendering.document.Unrenderable;

/** Chooses the best form of a bundle that can be shown, with plain text as the last resort. */
final class Renderers {
    private record Ranked(String mimeType, Renderer renderer) {}

    /** Best first, in JupyterLab's order. A renderer's library is loaded only when its form turns up. */
    private static final List<Ranked> RANKED =
            List.of(image(Picture.Format.PNG), image(Picture.Format.JPEG), image(Picture.Format.GIF));

    private Renderers() {}

    private static Ranked image(Picture.Format format) {
        return new Ranked(
                format.mimeType(), bundle -> List.of(new Block.Figure(ImageRenderer.picture(bundle, format))));
    }

    static boolean isRich(MimeBundle bundle) {
        return bundle.has(MimeBundle.WIDGET) || RANKED.stream().anyMatch(ranked -> bundle.has(ranked.mimeType()));
    }

    static Document render(MimeBundle bundle) {
        List<Block> notices = new ArrayList<>();
        for (Ranked ranked : RANKED) {
            if (bundle.has(ranked.mimeType())) {
                try {
                    return new Document(ranked.renderer().render(bundle));
                } catch (Unrenderable problem) {
                    notices.add(new Block.Notice(problem.reason(), Block.Remedy.SAVE));
                }
            }
        }
        notices.addFirst(new Block.Plain(bundle.plainText()));
        return new Document(notices);
    }
}
