package org.fxconsole.app.settings;

import java.util.List;

/**
 * One line of the settings file's {@code [keys]} table, as it was written.
 *
 * @param keys the action's keys; none unbinds it
 * @param line counted from 1
 */
public record KeyEntry(String action, List<String> keys, int line) {
    public KeyEntry {
        keys = List.copyOf(keys);
    }
}
