package org.fxconsole.app.replay.script;

/** The characters of a file that hold an example's expected output, and how text must be written there. */
public sealed interface Slot {
    /** There is no place for any. */
    record None() implements Slot {}

    /**
     * From the end of the input's last line to the end of the output's.
     *
     * @param keepsBlankLines whether a blank line can stand for itself
     * @param quote the delimiter of the Python string around it, with an {@code r} before it if that is raw; empty if there is none
     */
    record Lines(int start, int end, String indent, boolean keepsBlankLines, String quote) implements Slot {}

    /** A notebook cell's {@code outputs} array. */
    record Outputs(int start, int end) implements Slot {}
}
