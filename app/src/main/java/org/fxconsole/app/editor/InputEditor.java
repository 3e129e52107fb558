package org.fxconsole.app.editor;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Font;
import javafx.util.Subscription;
import org.fxconsole.app.editor.assist.CodeAssist;
import org.fxconsole.app.editor.surface.Grid;
import org.fxconsole.app.editor.surface.InputMethod;
import org.fxconsole.app.editor.surface.Prompt;
import org.fxconsole.app.editor.surface.Surface;
import org.fxconsole.app.editor.text.Pasting;
import org.fxconsole.app.editor.text.Syntax;
import org.fxconsole.app.editor.text.TextBuffer;
import org.fxconsole.app.editor.text.Tokens;
import org.fxconsole.app.history.History;
import org.fxconsole.app.keys.Action;
import org.fxconsole.app.keys.Actions;
import org.fxconsole.app.keys.KeyMap;
import org.fxconsole.app.settings.Setting;
import org.fxconsole.app.settings.Settings;
import org.fxconsole.rendering.terminal.TerminalText;
import org.jspecify.annotations.Nullable;

/** The live input under the transcript: code, or the reply to a running cell's question. Use it on the JavaFX thread. */
public final class InputEditor extends StackPane {
    /** The reply that ipykernel raises as {@code EOFError}. */
    private static final String END_OF_INPUT = "\u0004";

    private final ObjectProperty<Font> font = new SimpleObjectProperty<>(Font.font("Monospaced", 14));
    private final DoubleProperty lineHeight = new SimpleDoubleProperty(20);
    private final DoubleProperty gutterWidth = new SimpleDoubleProperty(84);
    private final TextBuffer buffer = new TextBuffer();
    private final TypeAhead typeAhead = new TypeAhead(this);
    private final Tokens tokens = new Tokens(buffer, Platform::runLater, this::repaint);
    private final Surface surface = new Surface(buffer, tokens, grid());
    private final Frame frame = new Frame(surface, buffer);
    private final Addressee addressee = new Addressee(buffer, typeAhead, this::showMode);
    private final Transfers transfers = new Transfers(buffer, tokens, addressee::mode, this::insert, this::refuse);
    private final Settings settings;
    private final Actions actions;
    private final Aids aids;
    private final EnterKey enterKey;
    private final KeyInput keyInput;
    private final Subscription promptFormat;
    private Syntax syntax = new Syntax("python");
    private Consumer<String> onSubmit = _ -> {};
    private Runnable onEndOfInput = () -> {};
    private Runnable onActivity = () -> {};
    private int promptNumber;

    public InputEditor(Settings settings, Supplier<KeyMap> keys, CodeAssist assist) {
        this.settings = settings;
        actions = new Actions(keys);
        aids = new Aids(buffer, tokens, surface, settings, assist, addressee, frame::setBelow);
        enterKey = new EnterKey(buffer, assist, typeAhead, () -> syntax);
        InputMethod inputMethod = new InputMethod(surface, buffer, this::type);
        keyInput = new KeyInput(this, actions, aids, inputMethod, this::type, () -> onActivity.run());
        keyInput.install(typeAhead);
        transfers.acceptFrom(this, true);
        bindActions();

        getStyleClass().add("input-editor");
        getStylesheets().add(InputEditor.class.getResource("editor.css").toExternalForm());
        getChildren().add(frame);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT_AREA);
        setAccessibleRoleDescription("input");
        buffer.onChange(this::changed);
        addEventFilter(MouseEvent.MOUSE_PRESSED, _ -> {
            requestFocus();
            enterKey.settle();
        });
        surface.addEventFilter(MouseEvent.MOUSE_PRESSED, _ -> aids.close());
        focusedProperty().subscribe((_, focused) -> {
            surface.setCaretShown(focused);
            if (!focused) {
                aids.close();
                inputMethod.abandon();
            }
        });
        font.subscribe((_, _) -> applyGrid());
        lineHeight.subscribe((_, _) -> applyGrid());
        gutterWidth.subscribe((_, _) -> applyGrid());
        promptFormat = settings.observe(Setting.IN_PROMPT).subscribe((_, _) -> showPrompt());
        tokens.setLanguage(syntax.language());
        applyGrid();
        showMode();
    }

    /** The editing actions, for a window to include in its menus and palette. */
    public Actions actions() {
        return actions;
    }

    public ObjectProperty<Font> fontProperty() {
        return font;
    }

    public DoubleProperty lineHeightProperty() {
        return lineHeight;
    }

    public DoubleProperty gutterWidthProperty() {
        return gutterWidth;
    }

    /** The number in the prompt; 0 or less leaves it blank. */
    public void setPromptNumber(int number) {
        promptNumber = number;
        showPrompt();
    }

    /** The kernel's language, for highlighting and comments. It is Python at first. */
    public void setLanguage(String language) {
        syntax = new Syntax(language);
        tokens.setLanguage(language);
    }

    /** The history of cells. Replies to {@code input()} and debugger commands have their own. */
    public History history() {
        return addressee.cellHistory();
    }

    /** Gets the code to run, which by then has left the editor and entered history. It may be empty. */
    public void setOnSubmit(Consumer<String> action) {
        onSubmit = action;
    }

    /** Runs on Ctrl-D at an empty code prompt. */
    public void setOnEndOfInput(Runnable action) {
        onEndOfInput = action;
    }

    /** Runs just before the user edits or moves in the input. */
    public void setOnActivity(Runnable action) {
        onActivity = action;
    }

    /** Puts the draft aside and takes one line for a running cell. */
    public void ask(String prompt, boolean password, Consumer<String> reply) {
        enterKey.settle();
        aids.close();
        addressee.ask(
                prompt.indexOf('\u001b') < 0
                        ? prompt
                        : TerminalText.parse(prompt).plainText(),
                password,
                reply);
    }

    /** Answers the open question, as if the text had been typed, but leaves history alone. */
    public void reply(String text) {
        aids.close();
        addressee.reply(text);
    }

    /** Drops any open question and brings the draft back. Call it whenever a cell ends. */
    public void endInput() {
        if (addressee.mode() != Mode.CODE) {
            aids.close();
            addressee.returnToCode();
        }
    }

    /** Whether pdb is asking. It stays true for a moment after a command, in case pdb asks again. */
    public ReadOnlyBooleanProperty debuggingProperty() {
        return addressee.debuggingProperty();
    }

    /** The code being written. It never holds a reply or a password. */
    public ReadOnlyStringProperty draftProperty() {
        return addressee.draftProperty();
    }

    /** What is in the editor now, code or reply; for a password, a dot for each character. */
    public String text() {
        return addressee.mode() == Mode.PASSWORD ? "•".repeat(buffer.length()) : buffer.text();
    }

    public int caret() {
        return buffer.caret();
    }

    /** Replaces the draft, undoably. */
    public void setText(String code) {
        replaceDraft(code, false);
    }

    /** Replaces the draft with code from elsewhere. What the user had typed goes into history, so it is not lost. */
    public void offer(String code) {
        replaceDraft(code.stripTrailing(), true);
    }

    /** Whether there is a selection that may be copied. */
    public boolean hasSelection() {
        return transfers.canCopy();
    }

    public String selectedText() {
        return hasSelection() ? buffer.selectedText() : "";
    }

    public void copy() {
        transfers.copy();
    }

    public void selectAll() {
        buffer.select(0, buffer.length());
    }

    /** True also when the input is empty. */
    public boolean isAllSelected() {
        return buffer.selectionEnd() - buffer.selectionStart() == buffer.length();
    }

    public void deselect() {
        if (buffer.hasSelection()) {
            buffer.moveTo(buffer.caret());
        }
    }

    /** Takes the typing, middle clicks and dropped files that this node, such as the transcript, leaves unused. */
    public void takeTypingFrom(Node node) {
        keyInput.takeFrom(node);
        transfers.acceptFrom(node, false);
    }

    /** Sets a small node, such as a button, for the right end of the prompt's row. It shows while the input is empty. */
    public void setAccessory(@Nullable Node node) {
        frame.setAccessory(node);
    }

    public void dispose() {
        promptFormat.unsubscribe();
        typeAhead.dispose();
        aids.close();
        surface.dispose();
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case TEXT -> text();
            case FONT -> font.get();
            case EDITABLE -> true;
            case CARET_OFFSET -> buffer.caret();
            case SELECTION_START -> buffer.selectionStart();
            case SELECTION_END -> buffer.selectionEnd();
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }

    private void bindActions() {
        TextActions text = new TextActions(actions, buffer);
        text.bind(() -> syntax);
        text.bindKills(addressee::kills);
        aids.bind(actions);
        transfers.bind(actions);
        actions.bind(Action.RUN, this::submit);
        actions.bind(Action.NEW_LINE, () -> addressee.mode() == Mode.CODE, enterKey::newLine);
        actions.bind(Action.ENTER, () -> {
            aids.close();
            if (addressee.mode() != Mode.CODE) {
                submit();
            } else if (settings.get(Setting.EXECUTE_ON_COMPLETE_INPUT)) {
                enterKey.press(this::submit);
            } else {
                enterKey.newLine();
            }
        });
        actions.bind(Action.DELETE_OR_END, () -> {
            if (buffer.length() > 0) {
                actions.run(Action.DELETE_FORWARD);
            } else if (addressee.mode() == Mode.CODE) {
                onEndOfInput.run();
            } else {
                reply(END_OF_INPUT);
            }
        });
    }

    private void submit() {
        aids.close();
        String text = buffer.text();
        addressee.history().add(text);
        if (addressee.mode() == Mode.CODE) {
            aids.restart();
            buffer.reset("");
            onSubmit.accept(text.stripTrailing());
        } else {
            addressee.reply(text);
        }
    }

    private void type(String text) {
        onActivity.run();
        aids.type(text);
    }

    private void insert(String text) {
        onActivity.run();
        requestFocus();
        aids.close();
        buffer.insert(text);
    }

    private void refuse(String reason) {
        aids.close();
        frame.showRefusal(reason);
    }

    private void replaceDraft(String code, boolean keepInHistory) {
        enterKey.settle();
        aids.close();
        String text = Pasting.normalize(code);
        addressee.editDraft(text, () -> {
            if (keepInHistory) {
                history().add(buffer.text());
            }
            aids.restart();
            buffer.replace(0, buffer.length(), text);
        });
    }

    private void showMode() {
        tokens.setEnabled(addressee.mode().isSource());
        aids.restart();
        showPrompt();
    }

    private void showPrompt() {
        surface.setPrompt(
                addressee.mode() == Mode.CODE
                        ? Prompt.cell(settings.get(Setting.IN_PROMPT), promptNumber)
                        : addressee.question());
    }

    private void changed() {
        notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        notifyAccessibleAttributeChanged(AccessibleAttribute.CARET_OFFSET);
    }

    private void repaint() {
        surface.refresh();
    }

    private Grid grid() {
        return Grid.of(font.get(), lineHeight.get(), gutterWidth.get());
    }

    private void applyGrid() {
        Grid grid = grid();
        setStyle(grid.fontStyle());
        surface.setGrid(grid);
    }
}
