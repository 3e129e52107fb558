package org.fxconsole.rendering.view;

import org.fxconsole.rendering.view.Frame.Placed;
import org.jspecify.annotations.Nullable;

/** The window's rows as one text with a caret, which is how a screen reader wants a text area. */
final class Narration {
    private final Frame frame;
    private final Prompts prompts;

    Narration(Page page) {
        frame = page.frame();
        prompts = page.spacing().gutterColumns() > 0 ? page.spacing().prompts() : new Prompts("", "", "", "", "", "");
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (Placed placed : frame.rows()) {
            text.append(promptOf(placed.row())).append(placed.row().text()).append('\n');
        }
        return text.substring(0, Math.max(0, text.length() - 1));
    }

    /** The offset in the text of a position, or of the end nearest to it. */
    int offsetOf(@Nullable Position position) {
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
