package org.fxconsole.app.workbench;

import java.util.ArrayList;
import java.util.List;

/**
 * A message in an inline bar, with buttons. Showing one replaces the notice with the same id.
 *
 * @param buttons each of them closes the bar and then runs
 */
public record Notice(String id, Kind kind, String text, List<Notice.Button> buttons) {
    /** How the bar is tinted. */
    public enum Kind {
        INFO,
        /** Work under way: the bar has a spinner and no close button. */
        PROGRESS,
        WARNING,
        ERROR
    }

    public record Button(String label, Runnable run) {}

    public Notice {
        buttons = List.copyOf(buttons);
    }

    public static Notice info(String id, String text) {
        return new Notice(id, Kind.INFO, text, List.of());
    }

    public static Notice progress(String id, String text) {
        return new Notice(id, Kind.PROGRESS, text, List.of());
    }

    public static Notice warning(String id, String text) {
        return new Notice(id, Kind.WARNING, text, List.of());
    }

    public static Notice error(String id, String text) {
        return new Notice(id, Kind.ERROR, text, List.of());
    }

    /** This notice with one more button. */
    public Notice with(String label, Runnable run) {
        List<Button> more = new ArrayList<>(buttons);
        more.add(new Button(label, run));
        return new Notice(id, kind, text, more);
    }
}
