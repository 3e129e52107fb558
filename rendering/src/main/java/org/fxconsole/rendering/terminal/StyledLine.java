package org.fxconsole.rendering.terminal;

import java.util.List;

/**
 * One line of terminal text. It holds no control character but the tab.
 *
 * @param runs cover the text in order, without gaps; none for an empty line
 */
public record StyledLine(String text, List<Run> runs) {
    /** The characters from {@code start} up to {@code end}, which share a style. */
    public record Run(int start, int end, TextStyle style) {}

    /** Appends some of the characters with their escape sequences, beginning and ending in the plain style. */
    void appendAnsi(int from, int to, StringBuilder out) {
        TextStyle style = TextStyle.PLAIN;
        for (Run run : runs) {
            if (Math.max(from, run.start()) < Math.min(to, run.end())) {
                run.style().appendAnsi(style, out);
                style = run.style();
                out.append(text, Math.max(from, run.start()), Math.min(to, run.end()));
            }
        }
        TextStyle.PLAIN.appendAnsi(style, out);
    }

    /** The characters of one of this line's runs. */
    public String textOf(Run run) {
        return text.substring(run.start(), run.end());
    }
}
