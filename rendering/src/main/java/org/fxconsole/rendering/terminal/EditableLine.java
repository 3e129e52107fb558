package org.fxconsole.rendering.terminal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line that the cursor has come back to, as one glyph for each column. */
final class EditableLine {
    /** A character with its combining marks; the right half of a wide one has no text. */
    private record Glyph(String text, TextStyle style) {}

    private static final Glyph BLANK = new Glyph(" ", TextStyle.PLAIN);
    /** Far above any script's needs; it keeps a stream of marks from growing one glyph without end. */
    private static final int MAX_GLYPH_CHARS = 32;

    private final List<Glyph> glyphs = new ArrayList<>();
    /** The line as it was, until the first edit: the cursor passes many lines that it never changes. */
    private @Nullable StyledLine untouched;

    private boolean continues;

    EditableLine() {}

    EditableLine(StyledLine line, boolean continues) {
        this.untouched = line;
        this.continues = continues;
    }

    boolean continues() {
        return continues;
    }

    void continueOnNextLine() {
        continues = true;
    }

    /** Writes a character over what is there, and returns the column after it. */
    int put(int column, int codePoint, TextStyle style) {
        split();
        if (codePoint == '\t') {
            return Columns.after(column, codePoint);
        }
        int width = Columns.of(codePoint);
        if (width == 0) {
            combine(column - 1, codePoint);
            return column;
        }
        padTo(column + width);
        breakWideGlyphAt(column);
        breakWideGlyphAt(column + width);
        Glyph old = glyphs.get(column);
        // A progress bar rewrites mostly what is already there.
        if (old.text().length() != 1
                || old.text().charAt(0) != codePoint
                || !old.style().equals(style)) {
            glyphs.set(column, new Glyph(Character.toString(codePoint), style));
        }
        if (width == 2) {
            glyphs.set(column + 1, new Glyph("", style));
        }
        return column + width;
    }

    /** Blanks the columns from {@code from} up to {@code to}. */
    void erase(int from, int to) {
        split();
        if (from >= glyphs.size()) {
            return;
        }
        breakWideGlyphAt(from);
        breakWideGlyphAt(to);
        if (to >= glyphs.size()) {
            glyphs.subList(from, glyphs.size()).clear();
        } else {
            Collections.fill(glyphs.subList(from, to), BLANK);
        }
    }

    void delete(int column, int count) {
        erase(column, column + count);
        if (column < glyphs.size()) {
            glyphs.subList(column, column + count).clear();
        }
    }

    void insertBlanks(int column, int count) {
        split();
        if (column < glyphs.size()) {
            breakWideGlyphAt(column);
            glyphs.addAll(column, Collections.nCopies(count, BLANK));
            erase(TerminalText.PIECE_CHARS, Integer.MAX_VALUE);
        }
    }

    void appendTo(LineStore store) {
        if (untouched != null) {
            store.append(untouched);
        } else if (!wiped()) {
            for (Glyph glyph : glyphs) {
                store.append(glyph.text(), 0, glyph.text().length(), glyph.style());
            }
        }
    }

    /** Progress bars remove themselves by writing spaces, which should leave nothing behind. */
    private boolean wiped() {
        for (Glyph glyph : glyphs) {
            if (!glyph.text().equals(" ") || !glyph.style().isPlain()) {
                return false;
            }
        }
        return true;
    }

    private void split() {
        StyledLine line = untouched;
        if (line == null) {
            return;
        }
        untouched = null;
        int column = 0;
        for (StyledLine.Run run : line.runs()) {
            for (int at = run.start(); at < run.end(); ) {
                int codePoint = line.text().codePointAt(at);
                column = put(column, codePoint, run.style());
                at += Character.charCount(codePoint);
            }
        }
    }

    private void combine(int column, int mark) {
        if (column < 0) {
            return;
        }
        padTo(column + 1);
        int base = glyphs.get(column).text().isEmpty() ? column - 1 : column;
        Glyph glyph = glyphs.get(base);
        if (glyph.text().length() < MAX_GLYPH_CHARS) {
            glyphs.set(base, new Glyph(glyph.text() + Character.toString(mark), glyph.style()));
        }
    }

    /** Half of a wide character cannot stay, so one that straddles this boundary becomes two blanks. */
    private void breakWideGlyphAt(int column) {
        if (column < glyphs.size() && glyphs.get(column).text().isEmpty()) {
            glyphs.set(column - 1, BLANK);
            glyphs.set(column, BLANK);
        }
    }

    private void padTo(int width) {
        while (glyphs.size() < width) {
            glyphs.add(BLANK);
        }
    }
}
