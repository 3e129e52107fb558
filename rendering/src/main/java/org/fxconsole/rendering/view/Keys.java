package org.fxconsole.rendering.view;

import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxconsole.rendering.view.Frame.Placed;

/** The keys that act in the transcript. It sees them before the editor does, and takes them only for a selection. */
final class Keys {
    private final Page page;
    private final Selection selection;
    private final Caret caret;
    private final Consumer<Link> follow;

    Keys(Page page, Selection selection, Consumer<Link> follow) {
        this.page = page;
        this.selection = selection;
        this.follow = follow;
        caret = new Caret(page, selection);
    }

    void showCaret() {
        caret.show();
    }

    /** Consumes the key if it has a meaning here. Returns whether the user is done with the selection. */
    boolean handle(KeyEvent key) {
        if (key.getCode().isModifierKey()) {
            return false;
        }
        if (caret.handle(key)) {
            key.consume();
            return false;
        }
        if (key.getCode() == KeyCode.ENTER && selection.isCaretShown()) {
            activateAtCaret();
            key.consume();
            return false;
        }
        if (key.getCode() == KeyCode.ESCAPE && (!selection.isEmpty() || selection.isCaretShown())) {
            key.consume();
        }
        boolean scrolls = key.getCode() == KeyCode.PAGE_UP || key.getCode() == KeyCode.PAGE_DOWN;
        return !key.isShortcutDown() && !key.isControlDown() && !scrolls;
    }

    /** Enter does at the caret what a click would; over long outputs, it folds them. */
    private void activateAtCaret() {
        Position position = selection.caret();
        Placed placed = position == null ? null : page.frame().holding(position);
        if (position == null || placed == null) {
            return;
        }
        Part part = placed.row().part();
        Link link = Link.at(placed.row(), Math.max(0, position.offset()));
        if (link != null) {
            follow.accept(link);
        } else if (part.kind() == Part.Kind.FOLD) {
            page.toggle(part);
        } else if (part.output() != null && Folds.canFold(part.cell())) {
            page.foldOutputs(part.cellKey(), true);
            Position summary = new Position(part.cellKey(), Part.SUMMARY, 0, 0);
            selection.select(summary, summary);
        }
    }
}
