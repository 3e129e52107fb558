package org.fxconsole.rendering.mime;

import java.util.List;
import org.fxconsole.rendering.document.Block;
import org.fxconsole.rendering.document.Unrenderable;

/** Turns one form of a bundle into blocks. */
@FunctionalInterface
interface Renderer {
    List<Block> render(MimeBundle bundle) throws Unrenderable;
}
