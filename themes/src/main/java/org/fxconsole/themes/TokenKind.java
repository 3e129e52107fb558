package org.fxconsole.themes;

import java.util.Locale;

/** The kinds of source text that a theme styles. */
public enum TokenKind {
    KEYWORD,
    CONSTANT,
    BUILTIN,
    FUNCTION,
    CLASS_NAME,
    DECORATOR,
    STRING,
    /** An escape sequence inside a string. */
    ESCAPE,
    /** The braces and format of a field inside a string. */
    INTERPOLATION,
    NUMBER,
    COMMENT,
    OPERATOR,
    PUNCTUATION,
    VARIABLE,
    /** IPython's magics, shell escapes and help marks. */
    MAGIC,
    TAG,
    ATTRIBUTE;

    private final String styleClass =
            "tok-".concat(name().toLowerCase(Locale.ROOT).replace('_', '-'));

    /** The CSS class, on screen and in exported pages, such as {@code tok-class-name}. */
    public String styleClass() {
        return styleClass;
    }
}
