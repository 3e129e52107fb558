package org.fxconsole.themes;

/** How a theme draws one kind of source text. */
public record TokenStyle(Rgb color, boolean bold, boolean italic, boolean underline) {
    TokenStyle legibleOn(Rgb background, double contrast) {
        return withColor(color.legibleOn(background, contrast));
    }

    TokenStyle withColor(Rgb newColor) {
        return new TokenStyle(newColor, bold, italic, underline);
    }
}
