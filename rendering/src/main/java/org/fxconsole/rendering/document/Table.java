package org.fxconsole.rendering.document;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * A grid whose spans are resolved: every cell knows its column, and none overlap.
 *
 * @param rows the cells that start in each row, from left to right
 * @param headerRows how many of the first rows are the head
 */
public record Table(List<Inline> caption, List<List<Cell>> rows, int headerRows, int columns) implements Block {

    /**
     * One cell.
     *
     * @param background ARGB, or 0 for none
     */
    public record Cell(
            List<Inline> inlines,
            int column,
            int columnSpan,
            int rowSpan,
            boolean header,
            Alignment alignment,
            int background) {
        /** The text on one line, of the same length as the inlines' text. */
        public String text() {
            return Inline.text(inlines).replace('\t', ' ').replace('\n', ' ');
        }
    }

    @Override
    public String text() {
        return caption.isEmpty() ? tabSeparated(Cell::text) : Inline.text(caption) + "\n" + tabSeparated(Cell::text);
    }

    /** A line for each row and a field for each column; a spanning cell fills its first field. */
    public String tabSeparated(Function<Cell, String> field) {
        StringJoiner lines = new StringJoiner("\n");
        for (List<Cell> row : rows) {
            StringBuilder line = new StringBuilder();
            int column = 0;
            for (Cell cell : row) {
                line.repeat('\t', cell.column() - column).append(field.apply(cell));
                column = cell.column();
            }
            lines.add(line.repeat('\t', Math.max(0, columns - 1 - column)));
        }
        return lines.toString();
    }
}
