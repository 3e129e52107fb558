package org.fxconsole.themes;

/** The 256 terminal colours, before they are fitted to a background. */
final class AnsiPalette {
    static final int NAMED = 16;
    static final int SIZE = 256;

    private static final int FIRST_GREY = 232;

    private static final int[] TEXT_ON_LIGHT = {
        0x23272e, 0xc62f3a, 0x257a38, 0x8a7000, 0x2558c7, 0x9a3bb5, 0x0b7688, 0x6a727e,
        0x59616d, 0xdb2b45, 0x12862f, 0x857a00, 0x2b6be6, 0xb530c9, 0x00808f, 0x6f7783
    };
    private static final int[] TEXT_ON_DARK = {
        0x7f8896, 0xf27983, 0x8ccb7e, 0xe5c863, 0x76acf7, 0xcf95ee, 0x5fc6d4, 0xc9ced7,
        0x929baa, 0xff99a0, 0xa9e39b, 0xf7e285, 0x9ac4ff, 0xe2b4fa, 0x86e0ea, 0xffffff
    };

    /** Text colours for a light theme are too dark to write on, so backgrounds have their own. */
    private static final int[] FILL = {
        0x23272e, 0xd6454f, 0x3fa254, 0xf2d45c, 0x3a6fd8, 0xab55c4, 0x3db4c6, 0xd5d9e0,
        0x6a727e, 0xff8a92, 0x8fdc8a, 0xfbea8c, 0x8fbaff, 0xe0a8f7, 0x8ee3ee, 0xffffff
    };

    private AnsiPalette() {}

    static Rgb text(int index, boolean onDark) {
        return index < NAMED ? new Rgb((onDark ? TEXT_ON_DARK : TEXT_ON_LIGHT)[index]) : extended(index);
    }

    static Rgb fill(int index) {
        return index < NAMED ? new Rgb(FILL[index]) : extended(index);
    }

    private static Rgb extended(int index) {
        if (index >= FIRST_GREY) {
            int grey = 8 + 10 * (index - FIRST_GREY);
            return Rgb.of(grey, grey, grey);
        }
        int cube = index - NAMED;
        return Rgb.of(level(cube / 36), level(cube / 6 % 6), level(cube % 6));
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }
}
