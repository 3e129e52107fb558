package org.fxconsole.rendering.transcript;

import java.util.EnumSet;
import java.util.Set;
import org.fxconsole.rendering.terminal.Terminal;
import org.fxconsole.rendering.terminal.TerminalText;
import org.jspecify.annotations.Nullable;

/**
 * The terminals behind one cell's stdout and stderr. Writing only changes a terminal; its lines become an output
 * when somebody looks, so a thousand messages between two frames make one copy.
 */
final class CellStreams {
    private final CellList cells;
    private final long id;
    private final Set<Terminal.Signal> signals = EnumSet.noneOf(Terminal.Signal.class);
    private final Terminal stdout = new Terminal(this::heard);
    private final Terminal stderr = new Terminal(this::heard);

    /** The terminal whose lines are the cell's last output, or will be. */
    private @Nullable Terminal open;

    private long outputKey;
    private long pageStartLine;
    private boolean unpublished;

    CellStreams(CellList cells, long id) {
        this.cells = cells;
        this.id = id;
    }

    /** Writes text, and returns what it asked of its surroundings. */
    Set<Terminal.Signal> write(boolean toStderr, String text) {
        Terminal terminal = toStderr ? stderr : stdout;
        if (!terminal.equals(open)) {
            close();
            open = terminal;
            outputKey = cells.outputsOf(id).nextKey();
        }
        signals.clear();
        terminal.write(text);
        unpublished = true;
        return signals;
    }

    private void heard(Terminal.Signal signal) {
        signals.add(signal);
        if (signal != Terminal.Signal.BELL && open != null) {
            pageStartLine = open.cursorLine();
        }
    }

    /** The line at which the latest fresh page begins. */
    long pageStartLine() {
        return pageStartLine;
    }

    void publish() {
        if (open == null || !unpublished) {
            return;
        }
        unpublished = false;
        TerminalText text = open.text();
        KeyedList<Output> outputs = cells.outputsOf(id);
        String name = open.equals(stderr) ? "stderr" : "stdout";
        cells.setOutputs(
                id,
                text.isEmpty() ? outputs.without(outputKey) : outputs.with(outputKey, new Output.Stream(name, text)));
    }

    /** Ends the open output, so that further text makes another. Styles carry over. */
    void close() {
        publish();
        if (open != null) {
            open.startAfresh();
            open = null;
        }
    }

    long outputKey() {
        return outputKey;
    }

    void dropBefore(long key, long line) {
        if (open != null && key == outputKey) {
            open.dropBefore(line);
        }
    }
}
