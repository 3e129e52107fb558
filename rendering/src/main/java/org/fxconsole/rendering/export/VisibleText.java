package org.fxconsole.rendering.export;

/** Makes any text fit for XML, a terminal and a font. */
final class VisibleText {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int REPLACEMENT = 0xfffd;

    private VisibleText() {}

    /** The text with a symbol, such as ␛, for each control character but tab and newline. */
    static String of(String text) {
        if (text.codePoints().allMatch(codePoint -> visible(codePoint) == codePoint)) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(codePoint -> out.appendCodePoint(visible(codePoint)));
        return out.toString();
    }

    private static int visible(int codePoint) {
        if (codePoint < ' ') {
            return codePoint == '\n' || codePoint == '\t' ? codePoint : CONTROL_PICTURES + codePoint;
        }
        boolean unfit = Character.isISOControl(codePoint)
                || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE)
                || codePoint == 0xfffe
                || codePoint == 0xffff;
        return unfit ? REPLACEMENT : codePoint;
    }
}
