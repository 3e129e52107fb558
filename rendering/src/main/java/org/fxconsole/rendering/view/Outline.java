package org.fxconsole.rendering.view;

import org.fxconsole.rendering.mime.MimeBundle;
import org.fxconsole.rendering.terminal.TerminalText;
import org.fxconsole.rendering.transcript.Cell;
import org.fxconsole.rendering.transcript.KeyedList;
import org.fxconsole.rendering.transcript.Output;
import org.fxconsole.rendering.transcript.Snapshot;
import org.fxconsole.rendering.view.Part.Kind;
import org.jspecify.annotations.Nullable;

/** A snapshot as the sequence of parts that are not folded away. Each is made when it is asked for. */
final class Outline {
    private final KeyedList<Cell> cells;
    private final Folds folds;
    private final boolean plain;
    private final Sources sources;
    private final int firstIndex;

    Outline(Snapshot snapshot, Folds folds, boolean plain, Sources sources) {
        this.cells = snapshot.cells();
        this.folds = folds;
        this.plain = plain;
        this.sources = sources;
        firstIndex = cells.indexFrom(folds.firstShown(snapshot));
    }

    boolean isFirstCell(long cellKey) {
        return cells.keyAt(firstIndex) == cellKey;
    }

    @Nullable
    Part first() {
        return from(Position.START);
    }

    @Nullable
    Part last() {
        return before(Long.MAX_VALUE, Part.HEAD);
    }

    @Nullable
    Part next(Part part) {
        return from(part.cellKey(), part.key() + 1);
    }

    @Nullable
    Part previous(Part part) {
        return before(part.cellKey(), part.key());
    }

    /** The part that holds a position, or else the first after it. */
    @Nullable
    Part from(Position position) {
        return from(position.cell(), position.part());
    }

    private @Nullable Part from(long cellKey, long partKey) {
        for (int index = Math.max(firstIndex, cells.indexFrom(cellKey)); index < cells.size(); index++) {
            Part part = firstIn(index, cells.keyAt(index) == cellKey ? partKey : Part.HEAD);
            if (part != null) {
                return part;
            }
        }
        return null;
    }

    private @Nullable Part before(long cellKey, long partKey) {
        for (int index = Math.min(cells.size() - 1, cells.indexFrom(cellKey)); index >= firstIndex; index--) {
            long key = cells.keyAt(index);
            Part part = key > cellKey ? null : lastIn(index, key == cellKey ? partKey : Long.MAX_VALUE);
            if (part != null) {
                return part;
            }
        }
        return null;
    }

    private @Nullable Part firstIn(int index, long fromKey) {
        Part part = fromKey <= Part.HEAD ? head(index) : null;
        KeyedList<Output> outputs = KeyedList.from(cells.get(index).outputs());
        if (part == null && isFolded(index)) {
            return fromKey <= Part.SUMMARY ? summary(index, outputs) : null;
        }
        for (int at = outputs.indexFrom(fromKey); part == null && at < outputs.size(); at++) {
            part = output(index, outputs, at);
        }
        return part;
    }

    private @Nullable Part lastIn(int index, long beforeKey) {
        Part part = null;
        KeyedList<Output> outputs = KeyedList.from(cells.get(index).outputs());
        if (isFolded(index)) {
            part = beforeKey > Part.SUMMARY ? summary(index, outputs) : null;
        } else {
            for (int at = outputs.indexFrom(beforeKey) - 1; part == null && at >= 0; at--) {
                part = output(index, outputs, at);
            }
        }
        return part == null && beforeKey > Part.HEAD ? head(index) : part;
    }

    private boolean isFolded(int index) {
        return folds.outputs().contains(cells.keyAt(index))
                && !cells.get(index).outputs().isEmpty();
    }

    private @Nullable Part head(int index) {
        return switch (cells.get(index)) {
            case Cell.Code code -> {
                String tag = Labels.tag(code, index > 0 && isUnfinished(cells.get(index - 1)));
                yield head(index, Kind.INPUT, sources.linesOf(code.input(), code.language()), null, tag);
            }
            case Cell.Banner banner -> head(index, Kind.BANNER, withoutBlankEnd(banner.text()), null, "");
            case Cell.Notice notice -> head(index, kindOf(notice), new Lines.OfTerminal(notice.text()), null, "");
            case Cell.Markdown markdown ->
                plain
                        ? head(index, Kind.OUTPUT, sources.linesOf(markdown.source(), ""), null, "")
                        : head(index, Kind.OUTPUT, linesOf(markdown.bundle()), markdown.bundle(), "");
            case Cell.Raw raw -> head(index, Kind.OUTPUT, sources.linesOf(raw.source(), ""), null, "");
            case Cell.Fold fold -> {
                String label = Labels.fold(fold, folds.opened().contains(cells.keyAt(index)));
                yield head(index, Kind.FOLD, new SourceLines(label, ""), null, "");
            }
            case Cell.Loose loose -> null;
        };
    }

    private @Nullable Part head(int index, Kind kind, Lines lines, @Nullable MimeBundle rich, String tag) {
        return lines.first() == lines.end()
                ? null
                : new Part(cells.keyAt(index), Part.HEAD, cells.get(index), null, kind, lines, rich, true, tag);
    }

    private Part summary(int index, KeyedList<Output> outputs) {
        Cell cell = cells.get(index);
        Lines label = new SourceLines(Labels.summary(outputs), "");
        boolean leads = cell instanceof Cell.Loose;
        return new Part(cells.keyAt(index), Part.SUMMARY, cell, null, Kind.FOLD, label, null, leads, "");
    }

    private @Nullable Part output(int index, KeyedList<Output> outputs, int at) {
        Output output = outputs.get(at);
        MimeBundle rich = !plain && output instanceof Output.Display shown && shown.isRich() ? shown.bundle() : null;
        if (rich == null && output.text().isEmpty()) {
            return null;
        }
        Cell cell = cells.get(index);
        Lines lines = rich == null ? new Lines.OfTerminal(output.text()) : linesOf(rich);
        boolean leads = at == 0 && cell instanceof Cell.Loose;
        return new Part(cells.keyAt(index), outputs.keyAt(at), cell, output, kindOf(output), lines, rich, leads, "");
    }

    private static Lines linesOf(MimeBundle rich) {
        return new Lines.OfDocument(rich.document().text());
    }

    /** Kernels end their banners in blank lines, where the space between cells already does that job. */
    private static Lines withoutBlankEnd(TerminalText text) {
        long end = text.endLine();
        while (end > text.firstLine() && text.line(end - 1).text().isEmpty()) {
            end--;
        }
        return new Lines.OfTerminal(
                end == text.endLine() ? text : TerminalText.parse(text.toAnsi(text.firstLine(), end)));
    }

    private static boolean isUnfinished(Cell cell) {
        return cell instanceof Cell.Code code
                && (code.state() == Cell.State.QUEUED || code.state() == Cell.State.RUNNING);
    }

    private static Kind kindOf(Cell.Notice notice) {
        return switch (notice.level()) {
            case INFO -> Kind.INFO;
            case WARNING -> Kind.WARNING;
            case ERROR -> Kind.ERROR;
        };
    }

    private static Kind kindOf(Output output) {
        if (output instanceof Output.Stream stream && stream.isStderr()) {
            return Kind.STDERR;
        }
        if (output instanceof Output.Display display && display.isResult()) {
            return Kind.RESULT;
        }
        return output instanceof Output.Failure ? Kind.FAILURE : Kind.OUTPUT;
    }
}
