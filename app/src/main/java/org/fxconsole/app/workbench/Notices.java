package org.fxconsole.app.workbench;

/** The inline bars of a window or a tab. Any thread may call. */
public interface Notices {
    void show(Notice notice);

    /** Closes the notice with this id, if it is showing. */
    void dismiss(String id);
}
