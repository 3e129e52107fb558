package org.fxconsole.rendering.transcript;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Where the outputs with each display id stand, so that an update reaches all of them. */
final class DisplayIndex {
    private record Place(long cellId, long outputKey) {}

    private static final int FIRST_SWEEP = 1_024;

    private final CellList cells;
    private final Map<String, Set<Place>> places = new HashMap<>();
    private int sweepAt = FIRST_SWEEP;

    DisplayIndex(CellList cells) {
        this.cells = cells;
    }

    void add(String displayId, long cellId, long outputKey) {
        places.computeIfAbsent(displayId, id -> new HashSet<>()).add(new Place(cellId, outputKey));
        if (places.size() >= sweepAt) {
            sweep();
        }
    }

    void update(String displayId, Output.Display update) {
        Set<Place> found = places.get(displayId);
        if (found == null) {
            return;
        }
        found.removeIf(place -> !holds(place, displayId));
        for (Place place : found) {
            KeyedList<Output> outputs = cells.outputsOf(place.cellId());
            if (outputs.byKey(place.outputKey()) instanceof Output.Display old) {
                cells.setOutputs(place.cellId(), outputs.with(place.outputKey(), old.updatedFrom(update)));
            }
        }
    }

    /** Forgets the outputs that have been cleared, deleted or dropped. */
    void sweep() {
        places.forEach((displayId, found) -> found.removeIf(place -> !holds(place, displayId)));
        places.values().removeIf(Set::isEmpty);
        sweepAt = Math.max(FIRST_SWEEP, places.size() * 2);
    }

    private boolean holds(Place place, String displayId) {
        return cells.outputsOf(place.cellId()).byKey(place.outputKey()) instanceof Output.Display display
                && displayId.equals(display.displayId());
    }
}
