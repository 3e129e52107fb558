package org.fxconsole.rendering.terminal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Styled lines, as a terminal was left showing them. Immutable.
 *
 * <p>Iterating gives whole lines. For random access they are numbered from {@link #firstLine()}, and a line longer
 * than {@link #PIECE_CHARS} counts as several pieces, so that no single step is ever large.
 */
public final class TerminalText implements Iterable<StyledLine> {
    public static final int PIECE_CHARS = 65_536;
    public static final TerminalText EMPTY = new TerminalText(List.of(), 0);

    private final List<LineBlock> blocks;
    private final long firstLine;
    private final long bytes;

    TerminalText(List<LineBlock> blocks, long firstLine) {
        int skipped = 0;
        while (skipped < blocks.size() && blocks.get(skipped).endLine() <= firstLine) {
            skipped++;
        }
        this.blocks = List.copyOf(blocks.subList(skipped, blocks.size()));
        this.firstLine = firstLine;
        long sum = 0;
        for (LineBlock block : this.blocks) {
            sum += block.bytes();
        }
        this.bytes = sum;
    }

    /** What a terminal would show for this text. */
    public static TerminalText parse(String ansi) {
        Terminal terminal = new Terminal(signal -> {});
        terminal.write(ansi);
        terminal.flush();
        return terminal.text();
    }

    /** The number of the first line: above zero once earlier ones have been dropped. */
    public long firstLine() {
        return firstLine;
    }

    /** One past the number of the last line. A final line break does not begin another. */
    public long endLine() {
        return blocks.isEmpty() ? firstLine : blocks.getLast().endLine();
    }

    public int lineCount() {
        return (int) (endLine() - firstLine);
    }

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    /** About how much memory the text holds. */
    public long bytes() {
        return bytes;
    }

    /** A line, or a piece of an overlong one. */
    public StyledLine line(long line) {
        LineBlock block = blockOf(line);
        return block.line((int) (line - block.firstLine()));
    }

    /** Whether this is a piece of an overlong line that goes on in the next. */
    public boolean continues(long line) {
        return line + 1 < endLine() && !hasBreak(line);
    }

    private boolean hasBreak(long line) {
        LineBlock block = blockOf(line);
        return block.hasBreak((int) (line - block.firstLine()));
    }

    /** The text without styles, with its line breaks. */
    public String plainText() {
        return plainText(firstLine, endLine());
    }

    /** The lines from {@code from} up to {@code to} without styles, with their line breaks. */
    public String plainText(long from, long to) {
        List<String> parts = new ArrayList<>();
        for (long line = from; line < to; ) {
            LineBlock block = blockOf(line);
            long end = Math.min(to, block.endLine());
            int[] starts = block.lineStarts();
            parts.add(block.text()
                    .substring(starts[(int) (line - block.firstLine())], starts[(int) (end - block.firstLine())]));
            line = end;
        }
        return parts.size() == 1 ? parts.getFirst() : String.join("", parts);
    }

    /** The text with the escape sequences for its styles and links, and no cursor moves. */
    public String toAnsi() {
        return toAnsi(firstLine, endLine());
    }

    /** The lines from {@code from} up to {@code to}, beginning and ending in the plain style. */
    public String toAnsi(long from, long to) {
        StringBuilder out = new StringBuilder();
        for (long line = from; line < to; ) {
            LineBlock block = blockOf(line);
            long end = Math.min(to, block.endLine());
            if (block.runStarts().length == 0) {
                out.append(plainText(line, end));
                line = end;
            }
            for (; line < end; line++) {
                line(line).appendAnsi(0, Integer.MAX_VALUE, out);
                out.append(hasBreak(line) ? "\n" : "");
            }
        }
        return out.toString();
    }

    /** The text from an offset in one line up to an offset in another, as far as there is any. */
    public TerminalText slice(long fromLine, int fromOffset, long toLine, int toOffset) {
        StringBuilder out = new StringBuilder();
        for (long line = Math.max(firstLine, fromLine); line < endLine() && line <= toLine; line++) {
            line(line).appendAnsi(line == fromLine ? fromOffset : 0, line == toLine ? toOffset : PIECE_CHARS, out);
            out.append(line < toLine && hasBreak(line) ? "\n" : "");
        }
        return parse(out.toString());
    }

    /** The first line that may differ from an earlier state of the same output; the end if none does. */
    @SuppressWarnings("ReferenceEquality") // Blocks that are shared need not be read.
    public long firstChangeSince(TerminalText earlier) {
        long end = Math.min(endLine(), earlier.endLine());
        long line = firstLine;
        if (line < earlier.firstLine) {
            return line;
        }
        while (line < end) {
            if (blockOf(line) == earlier.blockOf(line)) {
                line = endOfBlock(line);
            } else if (hasBreak(line) == earlier.hasBreak(line) && line(line).equals(earlier.line(line))) {
                line++;
            } else {
                break;
            }
        }
        return line;
    }

    /** The same text without the lines before this one. The others keep their numbers. */
    public TerminalText from(long line) {
        return new TerminalText(blocks, Math.clamp(line, firstLine, endLine()));
    }

    /** One past the last line stored together with this one: some thousands of characters, or one long line. */
    public long endOfBlock(long line) {
        return blockOf(line).endLine();
    }

    /** How many characters stand before a line, or before the end. */
    public long charsBefore(long line) {
        long chars = 0;
        for (LineBlock block : blocks) {
            int from = (int) Math.max(0, firstLine - block.firstLine());
            int to = Math.clamp(line - block.firstLine(), from, block.lineCount());
            chars += block.lineStarts()[to] - block.lineStarts()[from];
        }
        return chars;
    }

    /** The first line that can stay if at least this much memory is to be freed. */
    public long lineAfterBytes(long freed) {
        long sum = 0;
        for (LineBlock block : blocks) {
            if (sum >= freed) {
                return Math.max(firstLine, block.firstLine());
            }
            sum += block.bytes();
        }
        return endLine();
    }

    private LineBlock blockOf(long line) {
        if (line < firstLine || line >= endLine()) {
            throw new IndexOutOfBoundsException("No line " + line + " in " + firstLine + ".." + endLine());
        }
        int low = 0;
        int high = blocks.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (blocks.get(middle).endLine() <= line) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return blocks.get(low);
    }

    @Override
    public Iterator<StyledLine> iterator() {
        return new Iterator<>() {
            private long next = firstLine;

            @Override
            public boolean hasNext() {
                return next < endLine();
            }

            @Override
            public StyledLine next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                long first = next;
                while (continues(next)) {
                    next++;
                }
                return first == next++ ? line(first) : joined(first, next);
            }
        };
    }

    private StyledLine joined(long from, long to) {
        StringBuilder text = new StringBuilder();
        List<StyledLine.Run> runs = new ArrayList<>();
        for (long number = from; number < to; number++) {
            StyledLine piece = line(number);
            for (StyledLine.Run run : piece.runs()) {
                boolean sameStyle = !runs.isEmpty() && runs.getLast().style().equals(run.style());
                int start = sameStyle ? runs.removeLast().start() : text.length() + run.start();
                runs.add(new StyledLine.Run(start, text.length() + run.end(), run.style()));
            }
            text.append(piece.text());
        }
        return new StyledLine(text.toString(), runs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof TerminalText text
                        && lineCount() == text.lineCount()
                        && toAnsi().equals(text.toAnsi()));
    }

    @Override
    public int hashCode() {
        return lineCount();
    }

    @Override
    public String toString() {
        return plainText();
    }
}
