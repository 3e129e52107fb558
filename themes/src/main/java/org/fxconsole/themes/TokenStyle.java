package org.fxconsole.themes;

/** How a theme draws one kind of source text. */
public record TokenStyle(Rgb color, boolean bold, boolean italic, boolean underline) {
    TokenStyle legibleOn(Rgb background, double contrast) {
        return new TokenStyle(color.legibleOn(background, contrast), bold, italic, underline);
    }
}
