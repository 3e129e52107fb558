package org.fxconsole.rendering.view;

import java.util.Optional;
import javafx.scene.AccessibleAttribute;
import org.fxconsole.rendering.view.Frame.Placed;
import org.fxconsole.rendering.view.Selection.Range;
import org.jspecify.annotations.Nullable;

/** The window's rows as one text with a caret, which is how a screen reader wants a text area. */
final class Narration {
    private final Frame frame;
    private final Prompts prompts;

    Narration(Page page) {
        frame = page.frame();
        prompts = page.spacing().gutterColumns() > 0 ? page.spacing().prompts() : new Prompts("", "", "", "", "", "");
    }

    /** The answer to a screen reader's question, if it is one about the text. */
    static Optional<Object> answer(AccessibleAttribute question, Object[] details, Page page, Selection selection) {
        Narration narration = new Narration(page);
        Range range = selection.range();
        int number = details.length > 0 && details[0] instanceof Integer given ? given : 0;
        return Optional.ofNullable(
                switch (question) {
                    case TEXT -> narration.text();
                    case FONT -> page.grid().font();
                    case EDITABLE -> false;
                    case CARET_OFFSET -> narration.offsetOf(selection.caret());
                    case SELECTION_START -> narration.offsetOf(range == null ? selection.caret() : range.start());
                    case SELECTION_END -> narration.offsetOf(range == null ? selection.caret() : range.end());
                    case LINE_FOR_OFFSET -> narration.lineAt(number);
                    case LINE_START -> narration.startOfLine(number);
                    case LINE_END -> narration.startOfLine(number + 1);
                    default -> null;
                });
    }

    private int lineAt(int offset) {
        return (int)
                text().chars().limit(Math.max(0, offset)).filter(c -> c == '\n').count();
    }

    private int startOfLine(int line) {
        String text = text();
        int start = text.lines()
                .limit(Math.max(0, line))
                .mapToInt(each -> each.length() + 1)
                .sum();
        return Math.min(start, text.length());
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (Placed placed : frame.rows()) {
            text.append(promptOf(placed.row())).append(placed.row().text()).append('\n');
        }
        return text.substring(0, Math.max(0, text.length() - 1));
    }

    /** The offset in the text of a position, or of the end nearest to it. */
    private int offsetOf(@Nullable Position position) {
        int offset = 0;
        for (Placed placed : frame.rows()) {
            Row row = placed.row();
            int start = offset + promptOf(row).length();
            if (position != null && row.holds(position)) {
                return start + Math.clamp(position.offset(), row.start(), row.end()) - row.start();
            }
            if (position != null && position.isBefore(row.position())) {
                return offset;
            }
            offset = start + row.end() - row.start() + 1;
        }
        return Math.max(0, offset - 1);
    }

    private String promptOf(Row row) {
        return row.index() == 0 ? row.part().promptOf(row.line(), prompts).text() : "";
    }
}
