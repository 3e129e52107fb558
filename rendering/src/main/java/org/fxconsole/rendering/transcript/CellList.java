package org.fxconsole.rendering.transcript;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells in the order in which they ran, found by id. */
final class CellList {
    /** Above every other key, so that whatever happens meanwhile goes before the cells that wait. */
    private static final long FIRST_QUEUED_KEY = 1L << 61;

    private final Map<Long, Long> keys = new HashMap<>();
    /** Cells that were removed while they ran. One comes back if it has more to show. */
    private final Map<Long, Cell> removed = new HashMap<>();

    private KeyedList<Cell> cells = KeyedList.empty();
    private KeyedList<Cell> folds = KeyedList.empty();
    private long nextKey = 1;

    KeyedList<Cell> cells() {
        return cells;
    }

    KeyedList<Cell> folds() {
        return folds;
    }

    @Nullable
    Cell get(long id) {
        Long key = keys.get(id);
        return key == null ? removed.get(id) : cells.byKey(key);
    }

    long keyOf(long id) {
        return keys.getOrDefault(id, -1L);
    }

    /** Adds a cell, or replaces the one with its id. */
    void put(Cell cell) {
        if (removed.remove(cell.id()) != null && cell.outputs().isEmpty()) {
            rememberIfUnfinished(cell);
            return;
        }
        boolean queued = is(cell, Cell.State.QUEUED);
        long key = keyOf(cell.id());
        if (key >= FIRST_QUEUED_KEY && !queued) {
            cells = cells.without(key);
            key = -1;
        }
        if (key < 0) {
            key = queued ? FIRST_QUEUED_KEY + cell.id() : nextKey++;
            keys.put(cell.id(), key);
        }
        cells = cells.with(key, cell);
        if (cell instanceof Cell.Fold) {
            folds = folds.with(key, cell);
        }
    }

    KeyedList<Output> outputsOf(long id) {
        Cell cell = get(id);
        return cell == null ? KeyedList.empty() : KeyedList.from(cell.outputs());
    }

    void setOutputs(long id, List<Output> outputs) {
        Cell cell = get(id);
        if (cell instanceof Cell.Code code) {
            put(code.with(outputs));
        } else if (cell instanceof Cell.Loose || (cell == null && !outputs.isEmpty())) {
            put(new Cell.Loose(id, outputs));
        }
    }

    void remove(long id) {
        Long key = keys.remove(id);
        Cell cell = key == null ? null : cells.byKey(key);
        if (key != null && cell != null) {
            cells = cells.without(key);
            folds = folds.without(key);
            rememberIfUnfinished(cell);
        }
    }

    /** Removes all cells but those that wait to run. */
    void clear() {
        KeyedList<Cell> before = cells;
        cells = KeyedList.empty();
        folds = KeyedList.empty();
        keys.clear();
        for (Cell cell : before) {
            if (is(cell, Cell.State.QUEUED)) {
                put(cell);
            } else {
                rememberIfUnfinished(cell);
            }
        }
    }

    private void rememberIfUnfinished(Cell cell) {
        if (cell instanceof Cell.Code code && (is(cell, Cell.State.RUNNING) || is(cell, Cell.State.QUEUED))) {
            removed.put(code.id(), code.with(List.of()));
        }
    }

    static boolean is(@Nullable Cell cell, Cell.State state) {
        return cell instanceof Cell.Code code && code.state() == state;
    }
}
