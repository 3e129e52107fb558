package org.fxconsole.app.workbench;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.util.Subscription;
import org.fxconsole.app.connect.KernelTarget;
import org.fxconsole.app.console.Console;
import org.fxconsole.app.console.ConsoleEvent;
import org.fxconsole.app.console.ConsoleState;
import org.fxconsole.app.editor.InputEditor;
import org.fxconsole.app.pager.Pager;
import org.fxconsole.rendering.transcript.Transcript;
import org.fxconsole.rendering.view.TranscriptView;

/** One console in a window, as features see it. Use it on the JavaFX thread. */
public interface ConsoleTab {
    Console console();

    default Transcript transcript() {
        return console().transcript();
    }

    TranscriptView view();

    InputEditor editor();

    Pager pager();

    Notices notices();

    ObservableValue<String> title();

    /** The kernel that was asked for. */
    KernelTarget target();

    /** Moves this console to another kernel, keeping its transcript and its draft. */
    void connect(KernelTarget target);

    /** The console's state, brought up to date on the JavaFX thread. */
    ObservableValue<ConsoleState> state();

    /** Hears the console's events on the JavaFX thread, in order, until the tab closes. */
    Subscription subscribe(Consumer<ConsoleEvent> listener);

    /** The bars under the transcript, such as the find bar and the debugger's. */
    ObservableList<Node> bars();

    /** Runs the callback once, when the tab closes, while its transcript and editor can still be read. */
    void onClose(Runnable callback);
}
