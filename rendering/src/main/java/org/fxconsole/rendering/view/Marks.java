package org.fxconsole.rendering.view;

import java.util.ArrayList;
import java.util.List;
import org.fxconsole.rendering.view.Selection.Range;
import org.fxconsole.rendering.view.rich.Mark;
import org.jspecify.annotations.Nullable;

/** Works out, for the rows of one frame, which of their characters are selected or found. */
final class Marks {
    private final @Nullable Range selected;
    private final Query query;
    private final @Nullable Position currentMatch;

    /** A long line fills many rows, and is searched once. */
    private Position searchedLine = Position.START.at(Integer.MIN_VALUE);

    private int[] matches = {};

    Marks(@Nullable Range selected, Query query, @Nullable Position currentMatch) {
        this.selected = selected;
        this.query = query;
        this.currentMatch = currentMatch;
    }

    /** The marks of a row, by offsets in the row, in the order in which they are painted. */
    List<Mark> of(Row row) {
        if (selected == null && query.isEmpty()) {
            return List.of();
        }
        List<Mark> marks = new ArrayList<>();
        if (row.part().kind() != Part.Kind.FOLD) {
            addMatches(row, marks);
        }
        if (selected != null) {
            addSelection(row, selected, marks);
        }
        return marks;
    }

    private void addMatches(Row row, List<Mark> marks) {
        if (!row.at(0).equals(searchedLine)) {
            searchedLine = row.at(0);
            matches = query.matchesIn(row.part().lines(), row.line(), row.line() + 1);
        }
        for (int start : matches) {
            if (start < row.end() && start + query.length() > row.start()) {
                Mark.Kind kind = row.at(start).equals(currentMatch) ? Mark.Kind.CURRENT_MATCH : Mark.Kind.MATCH;
                int end = Math.min(row.end(), start + query.length());
                marks.add(new Mark(Math.max(0, start - row.start()), end - row.start(), kind));
            }
        }
    }

    private static void addSelection(Row row, Range range, List<Mark> marks) {
        int first = row.index() == 0 ? Position.PROMPT : row.start();
        boolean hasBreak = row.endsLine() && !row.part().lines().continues(row.line());
        int last = row.end() + (hasBreak ? 1 : 0);
        if (range.start().isBefore(row.at(last)) && row.at(first).isBefore(range.end())) {
            int from = range.start().isBefore(row.at(first))
                    ? first
                    : range.start().offset();
            int to = range.end().isBefore(row.at(last)) ? range.end().offset() : last;
            marks.add(new Mark(from - row.start(), to - row.start(), Mark.Kind.SELECTION));
        }
    }
}
