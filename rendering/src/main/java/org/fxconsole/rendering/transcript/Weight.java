package org.fxconsole.rendering.transcript;

import org.fxconsole.rendering.terminal.TerminalText;

/**
 * How much of the transcript something takes.
 *
 * @param lines counted against the scrollback limit
 * @param bytes of memory, roughly
 * @param rows on a screen of ordinary width, roughly, which is what the scroll bar goes by
 */
public record Weight(long lines, long bytes, long rows) {
    static final Weight NONE = new Weight(0, 0, 0);

    /** The objects around any cell or output. */
    private static final int OVERHEAD_BYTES = 200;

    private static final int BYTES_PER_ROW = 200;

    /** Something that has a weight. */
    public interface Weighed {
        Weight weight();
    }

    static Weight of(TerminalText text) {
        return ofText(text.lineCount(), text.bytes());
    }

    static Weight of(String text) {
        long lines = 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            lines++;
        }
        return ofText(lines, 2L * text.length());
    }

    private static Weight ofText(long lines, long bytes) {
        return new Weight(lines, OVERHEAD_BYTES + bytes, Math.max(lines, bytes / BYTES_PER_ROW));
    }

    Weight plus(Weight other) {
        return new Weight(lines + other.lines, bytes + other.bytes, rows + other.rows);
    }
}
