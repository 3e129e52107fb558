package org.fxconsole.rendering.terminal;

/** The numbers of a control sequence, gathered one character at a time. */
final class Parameters {
    private static final int MAX_COUNT = 32;
    private static final int MAX_VALUE = 9_999;

    private final int[] values = new int[MAX_COUNT + 1];
    /** One bit for each number that followed a colon, and so is a part of the one before. */
    private long afterColon;

    private int last;

    void clear() {
        last = 0;
        values[0] = 0;
        afterColon = 0;
    }

    /** Takes a digit, a colon or a semicolon. */
    void accept(char character) {
        if (character <= '9') {
            int value = values[last] * 10 + character - '0';
            values[last] = value > MAX_VALUE ? MAX_VALUE : value;
        } else if (last < MAX_COUNT) {
            values[++last] = 0;
            if (character == ':') {
                afterColon |= 1L << last;
            }
        }
    }

    int count() {
        return last < MAX_COUNT ? last + 1 : MAX_COUNT;
    }

    /** A number, or the fallback where it is missing or zero. */
    int get(int index, int fallback) {
        return index > last || values[index] == 0 ? fallback : values[index];
    }

    int partsAfter(int index) {
        return afterColon == 0 ? 0 : Long.numberOfTrailingZeros(~(afterColon >>> (index + 1)));
    }
}
