package org.fxconsole.rendering.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows in the window.
 *
 * @param atStart whether nothing is hidden above
 * @param atEnd whether nothing is hidden below
 */
record Frame(List<Placed> rows, boolean atStart, boolean atEnd) {
    static final Frame EMPTY = new Frame(List.of(), true, true);

    /** A row, and the y at which the space above it begins. */
    record Placed(Row row, double top) {
        double textTop() {
            return top + row.above();
        }

        double textBottom() {
            return textTop() + row.height();
        }

        double bottom() {
            return top + row.extent();
        }
    }

    double bottom() {
        return rows.isEmpty() ? 0 : rows.getLast().bottom();
    }

    /** The row at a height, or the nearest one. */
    @Nullable
    Placed nearest(double y) {
        for (Placed placed : rows) {
            if (y < placed.bottom()) {
                return placed;
            }
        }
        return rows.isEmpty() ? null : rows.getLast();
    }

    @Nullable
    Placed holding(Position position) {
        for (Placed placed : rows) {
            if (placed.row().holds(position)) {
                return placed;
            }
        }
        return null;
    }
}
