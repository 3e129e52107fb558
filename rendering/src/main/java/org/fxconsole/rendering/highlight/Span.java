package org.fxconsole.rendering.highlight;

import org.fxconsole.themes.TokenKind;

/** A stretch of source text of one kind. The offsets count UTF-16 units, and the end is exclusive. */
public record Span(int start, int end, TokenKind kind) {}
