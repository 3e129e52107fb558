package org.fxconsole.rendering.document;

import java.util.List;
import java.util.stream.Collectors;

/** A part of a line. */
public sealed interface Inline {

    String text();

    Style style();

    static String text(List<Inline> inlines) {
        return inlines.size() == 1
                ? inlines.getFirst().text()
                : inlines.stream().map(Inline::text).collect(Collectors.joining());
    }

    /** Text in one style. Its spaces and line breaks are all meant. */
    record Run(String text, Style style) implements Inline {}

    /** A formula on the baseline. */
    record Maths(Formula formula, Style style) implements Inline {
        @Override
        public String text() {
            return "$" + formula.tex() + "$";
        }
    }

    /** A picture on the baseline. */
    record Image(Picture picture, Style style) implements Inline {
        @Override
        public String text() {
            return picture.description();
        }
    }
}
