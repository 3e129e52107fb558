package org.fxconsole.app.keys;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fxconsole.app.settings.OperatingSystem;

/**
 * Everything that a key, a menu item or the command palette can do, in menu order.
 *
 * <p>A row gives the group, the label, the default keys, and the keys on macOS where they differ. {@code Mod} is Cmd
 * on macOS and Ctrl elsewhere. Settings files name actions by {@link #id()}, so a constant is never renamed.
 */
public enum Action {
    NEW_TAB(Group.NEW, "New Tab", "Mod+T"),
    NEW_TAB_SAME_KERNEL(Group.NEW, "New Tab with Same Kernel", "Mod+Shift+T"),
    NEW_TAB_EXISTING_KERNEL(Group.NEW, "Connect to Kernel…", "Alt+T", "Cmd+Alt+T"),
    CHOOSE_KERNEL(Group.NEW, "New Tab with Other Kernel…", "Mod+Shift+E"),
    NEW_WINDOW(Group.NEW, "New Window", "Ctrl+Shift+N", "Cmd+N"),
    NEW_WINDOW_SAME_KERNEL(Group.NEW, "New Window with Same Kernel", ""),

    OPEN(Group.OPEN, "Open Notebook…", "Ctrl+Shift+O", "Cmd+O"),
    REOPEN_CLOSED(Group.OPEN, "Reopen Closed Console", ""),

    EXPORT(Group.SAVE, "Export…", "Mod+S"),
    PAGE_SETUP(Group.SAVE, "Page Setup…", ""),
    PRINT(Group.SAVE, "Print…", "Ctrl+Shift+P", "Cmd+P"),
    PRINT_SELECTION(Group.SAVE, "Print Selection…", ""),

    PREFERENCES(Group.SETTINGS, "Preferences…", "Mod+Comma"),

    CLOSE_TAB(Group.CLOSE, "Close Tab", "Ctrl+W Ctrl+F4", "Cmd+W"),
    CLOSE_WINDOW(Group.CLOSE, "Close Window", "Mod+Shift+W"),
    QUIT(Group.CLOSE, "Quit", "Mod+Q"),

    UNDO(Group.UNDOING, "Undo", "Mod+Z"),
    REDO(Group.UNDOING, "Redo", "Mod+Shift+Z"),

    CUT(Group.CLIPBOARD, "Cut", "Ctrl+X Shift+Delete", "Cmd+X"),
    COPY(Group.CLIPBOARD, "Copy", "Ctrl+C Ctrl+Insert", "Cmd+C"),
    COPY_RAW(Group.CLIPBOARD, "Copy with Prompts", "Mod+Shift+C"),
    COPY_AS_DOCTEST(Group.CLIPBOARD, "Copy as Doctest (>>>)", ""),
    COPY_AS_IPYTHON_DOCTEST(Group.CLIPBOARD, "Copy as Doctest (In [n]:)", ""),
    PASTE(Group.CLIPBOARD, "Paste", "Ctrl+V Ctrl+Shift+V Shift+Insert", "Cmd+V"),
    SELECT_ALL(Group.CLIPBOARD, "Select Input, Then All", "Ctrl+Shift+A", "Cmd+A"),
    SELECT_WITH_KEYBOARD(Group.CLIPBOARD, "Select in Transcript", "Mod+Shift+Up"),

    FIND(Group.FINDING, "Find…", "Ctrl+Shift+F", "Cmd+F"),
    FIND_NEXT(Group.FINDING, "Find Next", "F3", "Cmd+G"),
    FIND_PREVIOUS(Group.FINDING, "Find Previous", "Shift+F3", "Cmd+Shift+G"),

    SEARCH_HISTORY(Group.CODE, "Search History", "Ctrl+R"),
    TOGGLE_COMMENT(Group.CODE, "Toggle Comment", "Mod+Slash Mod+Divide"),
    INDENT(Group.CODE, "Indent", "Mod+]"),
    DEDENT(Group.CODE, "Dedent", "Shift+Tab Mod+["),

    COMMAND_PALETTE(Group.PALETTE, "Command Palette…", "Ctrl+Shift+K Alt+X", "Cmd+Shift+P"),

    VARIABLES_PANE(Group.PANES, "Variables", "Mod+1"),
    FIGURES_PANE(Group.PANES, "Figures", "Mod+2"),
    HISTORY_PANE(Group.PANES, "History", "Mod+3"),

    ZOOM_IN(Group.ZOOM, "Zoom In", "Mod+Plus Mod+Equals Mod+Shift+Equals Mod+Shift+Plus Mod+Add"),
    ZOOM_OUT(Group.ZOOM, "Zoom Out", "Mod+Minus Mod+Subtract"),
    ZOOM_RESET(Group.ZOOM, "Actual Size", "Mod+0 Mod+Numpad0"),

    THEME(Group.STYLES, "Theme", ""),
    COMPLETION_STYLE(Group.STYLES, "Completion Style", ""),
    PAGER_STYLE(Group.STYLES, "Pager Style", ""),
    SHOW_OTHER_CLIENTS(Group.STYLES, "Show Other Clients' Cells", ""),

    MENU_BAR(Group.FRAME, "Menu Bar", "Ctrl+Shift+M", ""),
    FULL_SCREEN(Group.FRAME, "Full Screen", "F11", "Cmd+Ctrl+F"),

    CLEAR(Group.CLEARING, "Clear Transcript", "Ctrl+L", "Ctrl+L Cmd+K"),

    INTERRUPT(Group.INTERRUPTING, "Interrupt", "Ctrl+C"),

    RESTART(Group.LIFE, "Restart", "Ctrl+Period"),
    CONFIRM_RESTART(Group.LIFE, "Ask Before Restarting", ""),
    SHUT_DOWN(Group.LIFE, "Shut Down", ""),

    RUN_ALL(Group.SHARING, "Run All", ""),
    WORKING_FOLDER(Group.SHARING, "Working Folder…", ""),
    CONNECT_ANOTHER_CLIENT(Group.SHARING, "Connect Another Client…", ""),

    DEBUG_LAST_ERROR(Group.POST_MORTEM, "Debug Last Error", "Mod+Shift+D"),

    DEBUG_STEP(Group.STEPPING, "Step", "F7"),
    DEBUG_NEXT(Group.STEPPING, "Next", "F8"),
    DEBUG_RETURN(Group.STEPPING, "Return", "Shift+F8"),
    DEBUG_CONTINUE(Group.STEPPING, "Continue", "F9"),
    DEBUG_UP(Group.STEPPING, "Up", "Shift+F6"),
    DEBUG_DOWN(Group.STEPPING, "Down", "F6"),
    DEBUG_WHERE(Group.STEPPING, "Where", "F5"),
    DEBUG_QUIT(Group.STEPPING, "Quit Debugger", "Shift+F9"),

    PREVIOUS_TAB(Group.TABS, "Previous Tab", "Ctrl+PageUp Ctrl+Shift+Tab", "Cmd+Alt+Left Ctrl+Shift+Tab"),
    NEXT_TAB(Group.TABS, "Next Tab", "Ctrl+PageDown Ctrl+Tab", "Cmd+Alt+Right Ctrl+Tab"),

    RENAME_TAB(Group.NAMES, "Rename Tab…", "F2"),
    RENAME_WINDOW(Group.NAMES, "Rename Window…", "Alt+R", "Cmd+Alt+R"),

    MINIMIZE(Group.SIZE, "Minimise", "", "Cmd+M"),
    MAXIMIZE(Group.SIZE, "Maximise", "", "Cmd+Shift+M"),

    GUIDE(Group.MANUAL, "Guide", "F1"),
    ONLINE_HELP(Group.MANUAL, "IPython Documentation", ""),
    ABOUT(Group.MANUAL, "About FX Console", ""),

    ENTER(Group.RUNNING, "Run If Complete, Else New Line", "Enter"),
    RUN(Group.RUNNING, "Run", "Shift+Enter"),
    NEW_LINE(Group.RUNNING, "New Line", "Ctrl+Enter", "Ctrl+Enter Cmd+Enter"),
    COMPLETE(Group.RUNNING, "Complete or Indent", "Tab"),
    SHOW_CALLTIP(Group.RUNNING, "Show Calltip", "Ctrl+Shift+Space"),
    CANCEL(Group.RUNNING, "Close Pop-up, Else Erase Input", "Esc Ctrl+G"),

    DELETE_BACK(Group.DELETING, "Delete Back", "Backspace Shift+Backspace Ctrl+H"),
    DELETE_FORWARD(Group.DELETING, "Delete Forward", "Delete"),
    DELETE_OR_END(Group.DELETING, "Delete Forward, or End an Empty Input", "Ctrl+D"),
    KILL_TO_LINE_END(Group.DELETING, "Kill to Line End", "Ctrl+K"),
    KILL_TO_LINE_START(Group.DELETING, "Kill to Line Start", "Ctrl+U", "Ctrl+U Cmd+Backspace"),
    KILL_WORD_BACK(Group.DELETING, "Kill Previous Word", "Alt+Backspace Ctrl+Backspace"),
    KILL_WORD_FORWARD(Group.DELETING, "Kill Next Word", "Alt+D Ctrl+Delete"),
    YANK(Group.DELETING, "Insert Newest Kill", "Ctrl+Y"),
    YANK_OLDER(Group.DELETING, "Swap for Older Kill", "Alt+Y"),

    UP(Group.MOVING, "Line Up, or Older History", "Up Ctrl+P"),
    DOWN(Group.MOVING, "Line Down, or Newer History", "Down Ctrl+N"),
    LEFT(Group.MOVING, "Left", "Left Ctrl+B"),
    RIGHT(Group.MOVING, "Right, or Accept Suggestion", "Right Ctrl+F"),
    WORD_LEFT(Group.MOVING, "Word Left", "Alt+B Ctrl+Left", "Alt+B Alt+Left"),
    WORD_RIGHT(Group.MOVING, "Word Right", "Alt+F Ctrl+Right", "Alt+F Alt+Right"),
    LINE_START(Group.MOVING, "Line Start", "Home Ctrl+A", "Home Ctrl+A Cmd+Left"),
    LINE_END(Group.MOVING, "Line End", "End Ctrl+E", "End Ctrl+E Cmd+Right"),
    INPUT_START(Group.MOVING, "Input Start", "Ctrl+Home Alt+Shift+Comma Alt+Less"),
    INPUT_END(Group.MOVING, "Input End", "Ctrl+End Alt+Shift+Period Alt+Shift+Less"),

    SELECT_UP(Group.SELECTING, "Select Up", "Shift+Up"),
    SELECT_DOWN(Group.SELECTING, "Select Down", "Shift+Down"),
    SELECT_LEFT(Group.SELECTING, "Select Left", "Shift+Left"),
    SELECT_RIGHT(Group.SELECTING, "Select Right", "Shift+Right"),
    SELECT_WORD_LEFT(Group.SELECTING, "Select Word Left", "Ctrl+Shift+Left", "Alt+Shift+Left"),
    SELECT_WORD_RIGHT(Group.SELECTING, "Select Word Right", "Ctrl+Shift+Right", "Alt+Shift+Right"),
    SELECT_TO_LINE_START(Group.SELECTING, "Select to Line Start", "Shift+Home", "Shift+Home Cmd+Shift+Left"),
    SELECT_TO_LINE_END(Group.SELECTING, "Select to Line End", "Shift+End", "Shift+End Cmd+Shift+Right"),
    SELECT_TO_INPUT_START(Group.SELECTING, "Select to Input Start", "Mod+Shift+Home"),
    SELECT_TO_INPUT_END(Group.SELECTING, "Select to Input End", "Mod+Shift+End"),

    SCROLL_PAGE_UP(Group.SCROLLING, "Page Up", "PageUp Shift+PageUp"),
    SCROLL_PAGE_DOWN(Group.SCROLLING, "Page Down", "PageDown Shift+PageDown"),
    SCROLL_TO_TOP(Group.SCROLLING, "Scroll to Top", "Mod+Up"),
    SCROLL_TO_BOTTOM(Group.SCROLLING, "Scroll to Bottom", "Mod+Down"),
    SCROLL_PROMPT_TO_TOP(Group.SCROLLING, "Scroll Prompt to Top", "Mod+Shift+L"),

    FOCUS_PAGER(Group.FOCUS, "Switch Between Pager and Input", "Ctrl+O"),
    FOCUS_NOTICE(Group.FOCUS, "Go to Notice", "Alt+N", "Cmd+Alt+N"),

    OPEN_LINK(Group.LINKS, "Open Link", ""),
    COPY_LINK(Group.LINKS, "Copy Link Address", ""),

    COPY_CELL_INPUT(Group.CELLS, "Copy Cell Input", ""),
    COPY_CELL_OUTPUT(Group.CELLS, "Copy Cell Output", ""),
    EDIT_CELL(Group.CELLS, "Edit Cell Again", ""),
    RERUN_CELL(Group.CELLS, "Run Cell Again", ""),
    FOLD_CELL(Group.CELLS, "Fold or Unfold Output", ""),
    DELETE_CELL(Group.CELLS, "Delete Cell", ""),

    PAGER_CLOSE(Group.PAGING, "Close Pager", "Q Esc Ctrl+G"),
    PAGER_PAGE_DOWN(Group.PAGING, "Next Page", "Space Enter Tab PageDown Ctrl+F"),
    PAGER_PAGE_UP(Group.PAGING, "Previous Page", "B Backspace PageUp Ctrl+B Ctrl+H"),
    PAGER_LINE_DOWN(Group.PAGING, "Next Line", "J Down Ctrl+N"),
    PAGER_LINE_UP(Group.PAGING, "Previous Line", "K Up Ctrl+P"),
    PAGER_START(Group.PAGING, "First Page", "G Home Ctrl+A Ctrl+Home Alt+Shift+Comma Alt+Less"),
    PAGER_END(Group.PAGING, "Last Page", "Shift+G End Ctrl+E Ctrl+End Alt+Shift+Period Alt+Shift+Less");

    private final Group group;
    private final String label;
    private final String keys;
    private final String macKeys;

    Action(Group group, String label, String keys) {
        this(group, label, keys, keys);
    }

    Action(Group group, String label, String keys, String macKeys) {
        this.group = group;
        this.label = label;
        this.keys = keys;
        this.macKeys = macKeys;
    }

    /** The action with this name in the settings file. */
    public static Optional<Action> byId(String id) {
        String wanted = id.toLowerCase(Locale.ROOT).replace('_', '-');
        return Arrays.stream(values())
                .filter(action -> action.id().equals(wanted))
                .findFirst();
    }

    /** The name in the settings file, such as {@code new-tab}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    public Topic topic() {
        return group.topic;
    }

    public Scope scope() {
        return group.scope;
    }

    Group group() {
        return group;
    }

    List<Chord> defaultKeys(OperatingSystem system) {
        String names = system == OperatingSystem.MAC ? macKeys : keys;
        return names.isEmpty()
                ? List.of()
                : Arrays.stream(names.split(" "))
                        .map(name -> Chord.parse(name, system))
                        .toList();
    }
}
