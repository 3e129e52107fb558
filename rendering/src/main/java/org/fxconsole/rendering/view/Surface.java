package org.fxconsole.rendering.view;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.fxconsole.rendering.transcript.Cell;
import org.fxconsole.rendering.view.Frame.Placed;
import org.fxconsole.rendering.view.Prompts.Prompt;
import org.fxconsole.rendering.view.rich.Mark;
import org.fxconsole.themes.Role;
import org.jspecify.annotations.Nullable;

/** The area in which the rows are painted: tints at the back, then text and rich blocks, then the caret. */
final class Surface extends Region {
    /**
     * What the pointer is over.
     *
     * @param foldableCell the key of the cell whose long outputs it is over, or -1
     */
    record Hover(@Nullable Link link, long foldableCell, boolean onFoldHandle) {
        static final Hover NONE = new Hover(null, -1, false);
    }

    private static final double CORNER_RADIUS = 4;
    private static final double EDGE_WIDTH = 2;

    private final Shapes backdrop = new Shapes();
    private final RowLayer rowLayer = new RowLayer();
    private final Shapes overlay = new Shapes();
    private final BlockLayer blocks;
    private final Rectangle clip = new Rectangle();

    Surface(BlockLayer blocks) {
        this.blocks = blocks;
        setManaged(false);
        setClip(clip);
        getChildren().addAll(backdrop, rowLayer, blocks, overlay);
    }

    /** The middle of the bar that folds a cell's outputs: in the margin, clear of the prompts. */
    static double foldHandleX(Grid grid) {
        return grid.margin() / 2;
    }

    long rowsDrawn() {
        return rowLayer.rowsDrawn();
    }

    void paint(Page page, Brush brush, Marks marks, Hover hover, @Nullable Position caret) {
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        Rows rows = page.rows();
        List<Placed> placed = page.frame().rows();
        List<RowLayer.Shown> shown = new ArrayList<>(placed.size());
        for (Placed each : placed) {
            Row row = each.row();
            List<Mark> rowMarks = marks.of(row);
            if (row.isBlock()) {
                blocks.place(row, each.textTop(), Math.max(1, rows.right() - row.x()), insideBlock(row, rowMarks));
                rowMarks = rowMarks.stream()
                        .filter(mark -> mark.start() < 0)
                        .map(mark -> new Mark(mark.start(), 0, mark.kind()))
                        .toList();
            }
            shown.add(new RowLayer.Shown(pictureOf(row, rows, rowMarks, hover.link()), each.textTop()));
        }
        rowLayer.show(shown, brush);
        blocks.removeOthers(page.firstCellKey());

        backdrop.begin();
        paintTints(placed, rows, brush);
        paintSeparators(placed, rows, brush);
        paintFoldHandle(placed, brush, hover);
        backdrop.end();
        paintCaret(page.frame(), brush, caret);
    }

    private static List<Mark> insideBlock(Row row, List<Mark> marks) {
        return marks.stream()
                .filter(mark -> mark.end() > 0)
                .map(mark -> new Mark(Math.max(0, mark.start()), Math.min(row.end(), mark.end()), mark.kind()))
                .toList();
    }

    private static RowPicture pictureOf(Row row, Rows rows, List<Mark> marks, @Nullable Link link) {
        Part part = row.part();
        boolean prompted = row.index() == 0 && rows.spacing().gutterColumns() > 0;
        boolean linked = link != null && link.start().isOnLineOf(row.position());
        int length = row.end() - row.start();
        String tag = row.beginsPart() ? part.tag() : "";
        if (row.endsLine() && part.lines().continues(row.line())) {
            tag = "↩";
        }
        return new RowPicture(
                row.isBlock() ? new Line("", List.of()) : row.wrapped().line().slice(row.start(), row.end()),
                part.kind(),
                row.x(),
                tag.isEmpty()
                        ? 0
                        : rows.right()
                                + (tag.length() == 1 ? rows.spacing().grid().columnWidth() : 0),
                prompted ? part.promptOf(row.line(), rows.spacing().prompts()) : Prompt.NONE,
                promptRole(row),
                marks,
                link != null && linked ? Math.clamp(link.start().offset() - (long) row.start(), 0, length) : 0,
                link != null && linked ? Math.clamp(link.end() - (long) row.start(), 0, length) : 0,
                tag);
    }

    private static Role promptRole(Row row) {
        Part part = row.part();
        if (part.kind() != Part.Kind.INPUT) {
            return part.isFromOtherClient() ? Role.OTHER_PROMPT : Role.OUT_PROMPT;
        }
        if (part.cell() instanceof Cell.Code code
                && code.state() == Cell.State.QUEUED
                && !part.tag().isEmpty()) {
            return Role.FAINT_TEXT;
        }
        return part.isFromOtherClient() ? Role.OTHER_PROMPT : Role.IN_PROMPT;
    }

    private void paintTints(List<Placed> placed, Rows rows, Brush brush) {
        for (int first = 0, last = 0; first < placed.size(); first = ++last) {
            Row row = placed.get(first).row();
            while (last + 1 < placed.size() && !placed.get(last + 1).row().beginsPart()) {
                last++;
            }
            Part.Kind kind = row.part().kind();
            if (kind.tint == null) {
                continue;
            }
            double inset = rows.spacing().inset(row.part());
            double side = brush.grid().columnWidth() * (row.part().isIndented() ? 0.75 : 1);
            double left = brush.snap(Math.max(0, row.x() - side));
            double top = brush.snap(row.beginsPart() ? placed.get(first).textTop() - inset : -inset - CORNER_RADIUS);
            double bottom = placed.get(last).row().endsPart()
                    ? brush.snap(placed.get(last).textBottom() + inset)
                    : getHeight() + CORNER_RADIUS;
            double width = brush.snap(rows.right() + brush.grid().columnWidth() / 2) - left;
            backdrop.fillRounded(
                    left, top, width, bottom - top, CORNER_RADIUS, brush.inks().of(kind.tint));
            if (kind.edge != null) {
                backdrop.fillRounded(
                        left, top, EDGE_WIDTH, bottom - top, 1, brush.inks().of(kind.edge));
            }
        }
    }

    /** Separators are mostly blank, but a user may have given them text. */
    private void paintSeparators(List<Placed> placed, Rows rows, Brush brush) {
        Spacing spacing = rows.spacing();
        for (Placed each : placed) {
            Row row = each.row();
            if (row.beginsPart() && !rows.isFirst(row)) {
                paintSeparator(spacing.separatorBefore(row.part()), spacing.margin(), each.top(), brush);
            }
            if (row.endsPart()) {
                String after = spacing.separatorAfter(row.part());
                paintSeparator(after, spacing.margin(), each.bottom() - spacing.heightOf(after), brush);
            }
        }
    }

    private void paintSeparator(String separator, double x, double top, Brush brush) {
        if (separator.isBlank()) {
            return;
        }
        double baseline = brush.snap(top + brush.grid().baseline());
        for (String line : separator.lines().toList()) {
            backdrop.write(line, x, baseline, brush.grid().font(), brush.inks().of(Role.FAINT_TEXT));
            baseline += brush.grid().lineHeight();
        }
    }

    private void paintFoldHandle(List<Placed> placed, Brush brush, Hover hover) {
        List<Placed> beside = new ArrayList<>();
        for (Placed each : placed) {
            Part part = each.row().part();
            if (part.cellKey() == hover.foldableCell() && part.output() != null) {
                beside.add(each);
            }
        }
        if (beside.isEmpty()) {
            return;
        }
        Placed first = beside.getFirst();
        double top = first.textTop();
        double width = hover.onFoldHandle() ? 5 : 3;
        backdrop.fillRounded(
                brush.snap(foldHandleX(brush.grid()) - width / 2),
                top,
                width,
                beside.getLast().textBottom() - top,
                width / 2,
                brush.inks().of(hover.onFoldHandle() ? Role.ACCENT : Role.BORDER));
    }

    private void paintCaret(Frame frame, Brush brush, @Nullable Position caret) {
        overlay.begin();
        Placed placed = caret == null ? null : frame.holding(caret);
        if (caret != null && placed != null) {
            Row row = placed.row();
            double x = row.isBlock()
                    ? row.x() - 3
                    : row.x() + row.columnOf(caret.offset()) * brush.grid().columnWidth() - 1;
            overlay.fill(
                    brush.snap(x),
                    placed.textTop(),
                    2,
                    row.height(),
                    brush.inks().of(Role.CARET));
        }
        overlay.end();
    }

    @Override
    protected void layoutChildren() {
        // Everything is placed while painting.
    }
}
