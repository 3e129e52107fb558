package org.fxconsole.rendering.mime.maths;

import java.util.concurrent.atomic.AtomicInteger;
import org.scilab.forge.jlatexmath.Char;
import org.scilab.forge.jlatexmath.CharFont;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.TeXFont;

/** Ends a layout that would never finish. Some constructs lay out their content twice, so nesting them doubles the work. */
final class MeteredFont extends DefaultTeXFont {
    private final AtomicInteger stepsLeft;

    MeteredFont(float size, AtomicInteger stepsLeft) {
        super(size);
        this.stepsLeft = stepsLeft;
    }

    private MeteredFont(MeteredFont from, float size, float scale) {
        super(size, scale, from.isBold, from.isRoman, from.isSs, from.isTt, from.isIt);
        stepsLeft = from.stepsLeft;
    }

    private void step() {
        if (stepsLeft.decrementAndGet() < 0) {
            throw new IllegalStateException("it takes too long to lay out");
        }
    }

    @Override
    public TeXFont copy() {
        return new MeteredFont(this, getSize(), factor);
    }

    @Override
    public TeXFont deriveFont(float size) {
        return new MeteredFont(this, size, factor);
    }

    @Override
    public TeXFont scaleFont(float scale) {
        return new MeteredFont(this, getSize(), scale);
    }

    @Override
    public Char getChar(CharFont character, int style) {
        step();
        return super.getChar(character, style);
    }

    @Override
    public float getScaleFactor() {
        step();
        return super.getScaleFactor();
    }
}
