package org.fxconsole.rendering.document;

import java.util.List;
import java.util.Optional;

/** A rich output as blocks. It holds no script and refers to nothing outside itself but link addresses. */
public final class Document {
    private final List<Block> blocks;
    private final String text;

    public Document(List<Block> blocks) {
        this.blocks = List.copyOf(blocks);
        this.text = Block.text(this.blocks);
    }

    public static Document of(Block... blocks) {
        return new Document(List.of(blocks));
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** What selection, find and copy see: a line or more for each block, with tables separated by tabs. */
    public String text() {
        return text;
    }

    /** The picture, if the output is a figure. */
    public Optional<Picture> figure() {
        return !blocks.isEmpty() && blocks.getFirst() instanceof Block.Figure(Picture picture)
                ? Optional.of(picture)
                : Optional.empty();
    }
}
