package org.fxconsole.rendering.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines that grow and shrink at the end only: sealed blocks, then an open block that ends in the open line. */
final class LineStore {
    /** Small enough to copy for every frame, large enough that blocks cost nothing beside their text. */
    private static final int BLOCK_CHARS = 16_384;

    private final List<LineBlock> sealed = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private long firstLine;
    private int[] lineStarts = new int[8];
    private int finishedLines;
    private int[] runStarts = new int[4];
    private TextStyle[] runStyles = new TextStyle[4];
    private int runs;
    private TextStyle lastStyle = TextStyle.PLAIN;

    LineStore(long firstLine) {
        this.firstLine = firstLine;
    }

    /** The number of the open line. */
    long openLine() {
        return firstLine + finishedLines;
    }

    int openLength() {
        return text.length() - lineStarts[finishedLines];
    }

    int openWidth() {
        return Columns.of(text.substring(lineStarts[finishedLines]));
    }

    void append(String source, int from, int to, TextStyle style) {
        if (from < to) {
            use(style);
            text.append(source, from, to);
        }
    }

    void append(StyledLine line) {
        for (StyledLine.Run run : line.runs()) {
            append(line.text(), run.start(), run.end(), run.style());
        }
    }

    private void use(TextStyle style) {
        if (style.equals(lastStyle)) {
            return;
        }
        if (runs == runStarts.length) {
            runStarts = Arrays.copyOf(runStarts, runs * 2 + 4);
            runStyles = Arrays.copyOf(runStyles, runs * 2 + 4);
        }
        runStarts[runs] = text.length();
        runStyles[runs++] = style;
        lastStyle = style;
    }

    /** Opens the next line; without a break, it is the next piece of an overlong one. */
    void finishLine(boolean withBreak) {
        if (withBreak) {
            text.append('\n');
        }
        if (finishedLines + 2 >= lineStarts.length) {
            lineStarts = Arrays.copyOf(lineStarts, lineStarts.length * 2);
        }
        lineStarts[++finishedLines] = text.length();
        if (text.length() >= BLOCK_CHARS) {
            sealed.add(openBlock());
            firstLine += finishedLines;
            finishedLines = 0;
            text.setLength(0);
            runs = 0;
            lastStyle = TextStyle.PLAIN;
        }
    }

    /** Removes the lines from {@code line} on, and returns them; that line is then open and empty. */
    List<EditableLine> removeFrom(long line) {
        List<EditableLine> removed = new ArrayList<>();
        if (openLength() == 0) {
            removed.add(new EditableLine());
        }
        LineBlock block = openBlock();
        while (true) {
            int first = (int) Math.max(0, line - block.firstLine());
            for (int index = block.lineCount() - 1; index >= first; index--) {
                removed.add(new EditableLine(block.line(index), !removed.isEmpty() && !block.hasBreak(index)));
            }
            if (line >= block.firstLine()) {
                reopen(block, first);
                return removed.reversed();
            }
            block = sealed.removeLast();
        }
    }

    private void reopen(LineBlock block, int lines) {
        int length = block.lineStarts()[lines];
        firstLine = block.firstLine();
        finishedLines = lines;
        lineStarts = Arrays.copyOf(block.lineStarts(), block.lineStarts().length + 4);
        text.setLength(0);
        text.append(block.text(), 0, length);
        runStarts = block.runStarts().clone();
        runStyles = block.runStyles().clone();
        runs = runStarts.length;
        while (runs > 0 && runStarts[runs - 1] >= length) {
            runs--;
        }
        lastStyle = runs == 0 ? TextStyle.PLAIN : runStyles[runs - 1];
    }

    /** Frees the blocks that lie wholly before a line. */
    void releaseBefore(long line) {
        int count = 0;
        while (count < sealed.size() && sealed.get(count).endLine() <= line) {
            count++;
        }
        sealed.subList(0, count).clear();
    }

    /** Adds all lines to a list of blocks, but for an open line that is empty. */
    void copyTo(List<LineBlock> blocks) {
        blocks.addAll(sealed);
        if (!text.isEmpty()) {
            blocks.add(openBlock());
        }
    }

    private LineBlock openBlock() {
        int lines = finishedLines + (openLength() > 0 ? 1 : 0);
        int[] starts = Arrays.copyOf(lineStarts, lines + 1);
        starts[lines] = text.length();
        long styleBytes = 0;
        for (int run = 0; run < runs; run++) {
            styleBytes += runStyles[run].ownBytes();
        }
        return new LineBlock(
                firstLine,
                text.toString(),
                starts,
                Arrays.copyOf(runStarts, runs),
                Arrays.copyOf(runStyles, runs),
                styleBytes);
    }
}
