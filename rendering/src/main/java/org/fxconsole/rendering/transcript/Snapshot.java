package org.fxconsole.rendering.transcript;

import org.jspecify.annotations.Nullable;

/**
 * A transcript at one moment. Immutable, so it can be read at leisure on any thread.
 *
 * @param cells all that are kept, folded ones included, with those still queued at the end
 * @param folds the {@link Cell.Fold}s among the cells, under the same keys
 * @param bells how often output has rung the bell
 * @param pageStart where output last asked for a fresh page
 */
public record Snapshot(
        KeyedList<Cell> cells,
        KeyedList<Cell> folds,
        long bells,
        @Nullable PageStart pageStart) {
    public static final Snapshot EMPTY = new Snapshot(KeyedList.empty(), KeyedList.empty(), 0, null);

    /** A line of an output, by the keys of its cell and of itself. */
    public record PageStart(long cell, long output, long line) {}
}
