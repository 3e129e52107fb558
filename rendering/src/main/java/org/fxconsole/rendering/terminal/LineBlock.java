package org.fxconsole.rendering.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some hundreds of lines in four objects, which is how a million lines stay small. Never changed once made.
 *
 * @param firstLine the number of its first line, counted from the start of the output
 * @param text the lines, each with its line break unless it is unfinished or goes on in the next
 * @param lineStarts where each line begins, and then where the last ends
 * @param runStarts where each style begins; text before the first is plain
 * @param styleBytes the memory of the styles that are likely to be its own
 */
record LineBlock(
        long firstLine, String text, int[] lineStarts, int[] runStarts, TextStyle[] runStyles, long styleBytes) {
    private static final int OVERHEAD_BYTES = 120;

    int lineCount() {
        return lineStarts.length - 1;
    }

    long endLine() {
        return firstLine + lineCount();
    }

    /** An upper bound: Latin-1 text takes one byte a character, not two. */
    long bytes() {
        return OVERHEAD_BYTES + 2L * text.length() + 4L * lineStarts.length + 8L * runStarts.length + styleBytes;
    }

    boolean hasBreak(int line) {
        int end = lineStarts[line + 1];
        return end > lineStarts[line] && text.charAt(end - 1) == '\n';
    }

    StyledLine line(int line) {
        int start = lineStarts[line];
        int end = lineStarts[line + 1] - (hasBreak(line) ? 1 : 0);
        List<StyledLine.Run> runs = new ArrayList<>(2);
        for (int run = floor(runStarts, start), at = start; at < end; run++) {
            int runEnd = run + 1 < runStarts.length ? Math.min(end, runStarts[run + 1]) : end;
            runs.add(new StyledLine.Run(at - start, runEnd - start, run < 0 ? TextStyle.PLAIN : runStyles[run]));
            at = runEnd;
        }
        return new StyledLine(text.substring(start, end), runs);
    }

    private static int floor(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 2;
    }
}
