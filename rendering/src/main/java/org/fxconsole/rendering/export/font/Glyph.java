package org.fxconsole.rendering.export.font;

import java.awt.Shape;

/** An outline and its advance, in thousandths of an em, with y growing downwards as in Java 2D. */
record Glyph(Shape outline, int advance) {
    static final int UNITS_PER_EM = 1000;
}
