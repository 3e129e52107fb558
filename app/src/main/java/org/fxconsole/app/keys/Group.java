package org.fxconsole.app.keys;

/** Actions that belong together: a menu draws a line between groups. */
enum Group {
    NEW(Topic.FILE, Scope.WINDOW),
    OPEN(Topic.FILE, Scope.WINDOW),
    SAVE(Topic.FILE, Scope.WINDOW),
    SETTINGS(Topic.FILE, Scope.WINDOW),
    CLOSE(Topic.FILE, Scope.WINDOW),
    UNDOING(Topic.EDIT, Scope.CONSOLE),
    CLIPBOARD(Topic.EDIT, Scope.CONSOLE),
    FINDING(Topic.EDIT, Scope.WINDOW),
    CODE(Topic.EDIT, Scope.EDITOR),
    PALETTE(Topic.VIEW, Scope.WINDOW),
    PANES(Topic.VIEW, Scope.WINDOW),
    ZOOM(Topic.VIEW, Scope.WINDOW),
    STYLES(Topic.VIEW, Scope.WINDOW),
    FRAME(Topic.VIEW, Scope.WINDOW),
    CLEARING(Topic.VIEW, Scope.WINDOW),
    INTERRUPTING(Topic.KERNEL, Scope.CONSOLE),
    LIFE(Topic.KERNEL, Scope.WINDOW),
    SHARING(Topic.KERNEL, Scope.WINDOW),
    POST_MORTEM(Topic.DEBUG, Scope.WINDOW),
    STEPPING(Topic.DEBUG, Scope.WINDOW),
    TABS(Topic.WINDOW, Scope.WINDOW),
    NAMES(Topic.WINDOW, Scope.WINDOW),
    SIZE(Topic.WINDOW, Scope.WINDOW),
    MANUAL(Topic.HELP, Scope.WINDOW),
    RUNNING(Topic.INPUT, Scope.EDITOR),
    DELETING(Topic.INPUT, Scope.EDITOR),
    MOVING(Topic.CURSOR, Scope.EDITOR),
    SELECTING(Topic.CURSOR, Scope.EDITOR),
    SCROLLING(Topic.TRANSCRIPT, Scope.CONSOLE),
    FOCUS(Topic.TRANSCRIPT, Scope.WINDOW),
    LINKS(Topic.CELL, Scope.WINDOW),
    CELLS(Topic.CELL, Scope.WINDOW),
    PAGING(Topic.PAGER, Scope.PAGER);

    final Topic topic;
    final Scope scope;

    Group(Topic topic, Scope scope) {
        this.topic = topic;
        this.scope = scope;
    }
}
