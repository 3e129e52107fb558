package org.fxconsole.rendering.document;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A part of a document that takes whole lines. */
public sealed interface Block
        permits Block.Paragraph,
                Block.Heading,
                Block.Plain,
                Block.Code,
                Block.Quote,
                Block.Items,
                Block.Details,
                Block.Figure,
                Block.Equation,
                Block.Rule,
                Block.Json,
                Block.Notice,
                Table {

    /** The block as plain text, with no final line break. */
    String text();

    static String text(List<Block> blocks) {
        return blocks.size() == 1
                ? blocks.getFirst().text()
                : blocks.stream().map(Block::text).collect(Collectors.joining("\n"));
    }

    /** Running text, wrapped to the width. */
    record Paragraph(List<Inline> inlines, Alignment alignment) implements Block {
        @Override
        public String text() {
            return Inline.text(inlines);
        }
    }

    /** A heading of level 1 to 6. */
    record Heading(int level, List<Inline> inlines) implements Block {
        @Override
        public String text() {
            return Inline.text(inlines);
        }
    }

    /** A {@code text/plain} form, shown because no better one could be. */
    record Plain(String text) implements Block {}

    /** Source code to highlight; the language is empty when unknown. */
    record Code(String text, String language) implements Block {}

    /** A quotation. */
    record Quote(List<Block> blocks) implements Block {
        @Override
        public String text() {
            return Block.text(blocks);
        }
    }

    /** A list with bullets, or with numbers from {@code start}. */
    record Items(boolean ordered, int start, List<List<Block>> items) implements Block {
        public String marker(int index) {
            return ordered ? ((long) start + index) + "." : "•";
        }

        @Override
        public String text() {
            return IntStream.range(0, items.size())
                    .mapToObj(index -> marker(index) + " " + Block.text(items.get(index)))
                    .collect(Collectors.joining("\n"));
        }
    }

    /** Blocks that fold away under a summary. */
    record Details(List<Inline> summary, List<Block> blocks, boolean open) implements Block {
        @Override
        public String text() {
            return Inline.text(summary) + "\n" + Block.text(blocks);
        }
    }

    /** A picture on lines of its own. */
    record Figure(Picture picture) implements Block {
        @Override
        public String text() {
            return picture.description();
        }
    }

    /** A formula on lines of its own. */
    record Equation(Formula formula) implements Block {
        @Override
        public String text() {
            return formula.tex();
        }
    }

    /** A horizontal line. */
    record Rule() implements Block {
        @Override
        public String text() {
            return "---";
        }
    }

    /** JSON, indented by two spaces, with one member or closing bracket to a line. */
    record Json(String text, boolean expanded) implements Block {}

    /** Our own words about what is not shown, and how to get at it. */
    record Notice(String text, Remedy remedy) implements Block {}

    /** What the screen offers beside a notice. */
    enum Remedy {
        NONE,
        OPEN_IN_BROWSER,
        SAVE
    }
}
