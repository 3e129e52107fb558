package org.fxconsole.app.editor.text;

import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where characters, as people see them, and words begin and end. */
public final class Boundaries {
    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    /** Longer than any emoji sequence, and short enough that a step back in a huge line costs nothing. */
    private static final int LOOK_BACK_CHARS = 64;

    private Boundaries() {}

    public static int nextCharacter(String text, int offset) {
        Matcher grapheme = GRAPHEME.matcher(text).region(offset, text.length());
        return grapheme.lookingAt() ? grapheme.end() : offset;
    }

    public static int previousCharacter(String text, int offset) {
        Matcher grapheme = GRAPHEME.matcher(text).region(Math.max(0, offset - LOOK_BACK_CHARS), offset);
        int start = offset;
        while (grapheme.find()) {
            start = grapheme.start();
        }
        return start;
    }

    /** The end of the next word. As in emacs, a word is letters and digits, so an underscore splits. */
    public static int nextWord(String text, int offset) {
        return forward(text, forward(text, offset, point -> !inWord(point)), Boundaries::inWord);
    }

    public static int previousWord(String text, int offset) {
        return back(text, back(text, offset, point -> !inWord(point)), Boundaries::inWord);
    }

    /** The start of the name, underscores included, that reaches this offset. */
    public static int nameStart(String text, int offset) {
        return back(text, offset, Boundaries::inName);
    }

    public static int nameEnd(String text, int offset) {
        return forward(text, offset, Boundaries::inName);
    }

    private static boolean inName(int point) {
        return point == '_' || inWord(point);
    }

    private static boolean inWord(int point) {
        int type = Character.getType(point);
        return Character.isLetterOrDigit(point)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private static int forward(String text, int from, IntPredicate over) {
        int offset = from;
        while (offset < text.length() && over.test(text.codePointAt(offset))) {
            offset = text.offsetByCodePoints(offset, 1);
        }
        return offset;
    }

    private static int back(String text, int from, IntPredicate over) {
        int offset = from;
        while (offset > 0 && over.test(text.codePointBefore(offset))) {
            offset = text.offsetByCodePoints(offset, -1);
        }
        return offset;
    }
}
