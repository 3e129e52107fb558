package org.fxconsole.rendering.view;

import org.jspecify.annotations.Nullable;

/** What is selected: from an anchor to a caret, either way round. */
final class Selection {
    /** From a start up to an end. */
    record Range(Position start, Position end) {}

    private final Runnable onChange;
    private @Nullable Position anchor;
    private @Nullable Position caret;
    private boolean caretShown;

    Selection(Runnable onChange) {
        this.onChange = onChange;
    }

    void select(Position newAnchor, Position newCaret) {
        if (!newAnchor.equals(anchor) || !newCaret.equals(caret)) {
            anchor = newAnchor;
            caret = newCaret;
            onChange.run();
        }
    }

    void extendTo(Position position) {
        select(anchor == null ? position : anchor, position);
    }

    void clear() {
        if (caret != null) {
            anchor = null;
            caret = null;
            caretShown = false;
            onChange.run();
        }
    }

    void showCaret(boolean shown) {
        caretShown = shown;
        onChange.run();
    }

    /** Whether the keyboard is at work in the transcript. */
    boolean isCaretShown() {
        return caretShown;
    }

    @Nullable
    Position anchor() {
        return anchor;
    }

    @Nullable
    Position caret() {
        return caret;
    }

    /** Null while nothing is selected. */
    @Nullable
    Range range() {
        if (anchor == null || caret == null || anchor.equals(caret)) {
            return null;
        }
        return anchor.isBefore(caret) ? new Range(anchor, caret) : new Range(caret, anchor);
    }
}
