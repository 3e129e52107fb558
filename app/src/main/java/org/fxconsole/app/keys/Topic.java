package org.fxconsole.app.keys;

/** A menu of the menu bar, or a further heading in the key tables. */
public enum Topic {
    FILE("File", true),
    EDIT("Edit", true),
    VIEW("View", true),
    KERNEL("Kernel", true),
    DEBUG("Debug", true),
    WINDOW("Window", true),
    HELP("Help", true),
    INPUT("Input", false),
    CURSOR("Cursor", false),
    TRANSCRIPT("Transcript", false),
    CELL("Cell", false),
    PAGER("Pager", false);

    private final String title;
    private final boolean menu;

    Topic(String title, boolean menu) {
        this.title = title;
        this.menu = menu;
    }

    public String title() {
        return title;
    }

    boolean isMenu() {
        return menu;
    }
}
