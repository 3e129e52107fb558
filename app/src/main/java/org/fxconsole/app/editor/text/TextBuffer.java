package org.fxconsole.app.editor.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Text with a caret, a selection and undo. Offsets count UTF-16 units, and lines end in {@code \n}. */
public final class TextBuffer {
    private static final int UNDO_STEPS = 1000;

    private final List<Consumer<Edit>> editListeners = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Deque<Step> undoable = new ArrayDeque<>();
    private final Deque<Step> redoable = new ArrayDeque<>();
    private String text = "";
    private int anchor;
    private int caret;
    private long version;
    private long versionAfterTyping = -1;

    /** At {@code start}, one text gave way to another. */
    public record Edit(int start, String removed, String inserted) {}

    private record Step(Edit edit, int anchorBefore, int caretBefore) {}

    public String text() {
        return text;
    }

    public int length() {
        return text.length();
    }

    public int caret() {
        return caret;
    }

    public int anchor() {
        return anchor;
    }

    public int selectionStart() {
        return Math.min(anchor, caret);
    }

    public int selectionEnd() {
        return Math.max(anchor, caret);
    }

    public boolean hasSelection() {
        return anchor != caret;
    }

    public String selectedText() {
        return text.substring(selectionStart(), selectionEnd());
    }

    /** Grows with every edit and move, so equal versions mean that nothing happened in between. */
    public long version() {
        return version;
    }

    /** Hears of each edit, before the listeners of {@link #onChange}. */
    public void onEdit(Consumer<Edit> listener) {
        editListeners.add(listener);
    }

    /** Hears of each edit and each move. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    public int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** Where the leading blanks of the line at this offset end. */
    public int indentEnd(int offset) {
        int end = lineStart(offset);
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return end;
    }

    public void moveTo(int offset) {
        select(offset, offset);
    }

    public void select(int newAnchor, int newCaret) {
        anchor = Math.clamp(newAnchor, 0, text.length());
        caret = Math.clamp(newCaret, 0, text.length());
        version++;
        listeners.forEach(Runnable::run);
    }

    /** Replaces the selection. A run of typing is undone a word at a time. */
    public void type(String typed) {
        Step last = undoable.peekLast();
        boolean continues = version == versionAfterTyping && !typed.isBlank();
        boolean changes = !typed.equals(selectedText());
        insert(typed);
        if (continues && changes && last != null) {
            undoable.removeLast();
            undoable.pollLast();
            Edit both = new Edit(last.edit.start, last.edit.removed, last.edit.inserted + typed);
            undoable.add(new Step(both, last.anchorBefore, last.caretBefore));
        }
        versionAfterTyping = changes ? version : -1;
    }

    /** Replaces the selection, as one step of undo. */
    public void insert(String inserted) {
        replace(selectionStart(), selectionEnd(), inserted);
    }

    /** Replaces a range, as one step of undo, and leaves the caret after the new text. */
    public void replace(int start, int end, String inserted) {
        replace(start, end, inserted, start + inserted.length(), start + inserted.length());
    }

    /** Replaces a range, as one step of undo, and then selects. */
    public void replace(int start, int end, String inserted, int newAnchor, int newCaret) {
        Edit edit = new Edit(start, text.substring(start, end), inserted);
        if (!edit.removed.equals(inserted)) {
            undoable.add(new Step(edit, anchor, caret));
            if (undoable.size() > UNDO_STEPS) {
                undoable.removeFirst();
            }
            redoable.clear();
            apply(edit);
        }
        select(newAnchor, newCaret);
    }

    /** Starts afresh, with nothing to undo. */
    public void reset(String newText) {
        undoable.clear();
        redoable.clear();
        apply(new Edit(0, text, newText));
        moveTo(newText.length());
    }

    /** Empties the buffer. Running the result brings everything back, undo included. */
    public Runnable setAside() {
        String savedText = text;
        int savedAnchor = anchor;
        int savedCaret = caret;
        List<Step> savedUndo = List.copyOf(undoable);
        reset("");
        return () -> {
            reset(savedText);
            undoable.addAll(savedUndo);
            select(savedAnchor, savedCaret);
        };
    }

    public boolean canUndo() {
        return !undoable.isEmpty();
    }

    public boolean canRedo() {
        return !redoable.isEmpty();
    }

    public void undo() {
        Step step = undoable.pollLast();
        if (step != null) {
            redoable.add(step);
            apply(new Edit(step.edit.start, step.edit.inserted, step.edit.removed));
            select(step.anchorBefore, step.caretBefore);
        }
    }

    public void redo() {
        Step step = redoable.pollLast();
        if (step != null) {
            undoable.add(step);
            apply(step.edit);
            moveTo(step.edit.start + step.edit.inserted.length());
        }
    }

    private void apply(Edit edit) {
        text = text.substring(0, edit.start) + edit.inserted + text.substring(edit.start + edit.removed.length());
        editListeners.forEach(listener -> listener.accept(edit));
    }
}
