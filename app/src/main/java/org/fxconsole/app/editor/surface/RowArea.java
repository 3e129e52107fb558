package org.fxconsole.app.editor.surface;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.text.TextFlow;
import javafx.util.Duration;
import org.fxmisc.richtext.Caret.CaretVisibility;
import org.fxmisc.richtext.Selection;
import org.fxmisc.richtext.SelectionImpl;
import org.fxmisc.richtext.StyledTextArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.StyledSegment;

/**
 * The RichTextFX area, holding one paragraph for each row in view. RichTextFX lays out a paragraph whole, so handing it
 * the input's own lines would make every key in a long line cost as much as the line.
 */
final class RowArea {
    private final StyledTextArea<String, String> area;
    private final Selection<String, String, String> selection;
    private List<List<Run>> shown = List.of();
    private Grid grid;

    /** Characters with one style class. */
    record Run(String text, String styleClass) {}

    RowArea(Grid initialGrid) {
        grid = initialGrid;
        area = new StyledTextArea<>("", (flow, _) -> fit(flow), "", (text, styleClass) -> {
            if (!styleClass.isEmpty()) {
                text.getStyleClass().add(styleClass);
            }
        });
        area.getStylesheets().clear();
        area.setBackground(null);
        area.setUndoManager(null);
        area.setFocusTraversable(false);
        area.setMouseTransparent(true);
        // A blinking caret would keep JavaFX's pulse running in an idle window.
        area.getCaretSelectionBind().getUnderlyingCaret().setBlinkRate(Duration.ZERO);
        selection = new SelectionImpl<>(
                "input-selection", area, path -> path.setScaleY(grid.lineHeight() / grid.textHeight()));
        area.addSelection(selection);
    }

    Node node() {
        return area;
    }

    void setGrid(Grid newGrid) {
        grid = newGrid;
        shown = List.of();
        area.clear();
    }

    /** Replaces only the rows that differ from those shown. */
    void show(List<List<Run>> rows) {
        if (rows.equals(shown)) {
            return;
        }
        int most = Math.min(rows.size(), shown.size()) - 1;
        int head = 0;
        while (head < most && rows.get(head).equals(shown.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && rows.get(rows.size() - 1 - tail).equals(shown.get(shown.size() - 1 - tail))) {
            tail++;
        }
        var document = new ReadOnlyStyledDocumentBuilder<String, String, String>(area.getSegOps(), "");
        for (List<Run> row : rows.subList(head, rows.size() - tail)) {
            document.addParagraph(
                    row.isEmpty()
                            ? List.of(new StyledSegment<>("", ""))
                            : row.stream()
                                    .map(run -> new StyledSegment<>(run.text, run.styleClass))
                                    .toList());
        }
        int last = area.getParagraphs().size() - 1 - tail;
        selection.selectRange(0, 0);
        area.replace(offset(head, 0), offset(last, area.getParagraphLength(last)), document.build());
        area.showParagraphAtTop(0);
        shown = rows;
    }

    int offset(int row, int index) {
        return area.getAbsolutePosition(row, index);
    }

    void select(int start, int end) {
        selection.selectRange(start, end);
    }

    void showCaret(int offset) {
        area.moveTo(offset);
        area.setShowCaret(CaretVisibility.ON);
    }

    void hideCaret() {
        area.setShowCaret(CaretVisibility.OFF);
    }

    /** The caret position in a shown row that is nearest to x. */
    int indexAt(int row, double x) {
        return area.hit(x, (row + 0.5) * grid.lineHeight()).getInsertionIndex() - offset(row, 0);
    }

    void dispose() {
        area.dispose();
    }

    private void fit(TextFlow flow) {
        flow.setMinHeight(grid.lineHeight());
        flow.setPrefHeight(grid.lineHeight());
        flow.setMaxHeight(grid.lineHeight());
        flow.setPadding(new Insets(Math.floor(grid.leading()), 0, 0, 0));
    }
}
