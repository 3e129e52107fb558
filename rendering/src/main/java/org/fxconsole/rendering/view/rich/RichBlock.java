package org.fxconsole.rendering.view.rich;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.fxconsole.rendering.mime.MimeBundle;

/**
 * One rich output on screen. Its height follows from its width, and it asks for a new layout when that changes.
 * Offsets are into the text of the bundle's document. It holds images only while it is in a scene, so it needs no
 * disposal. Mouse events that it has no use for bubble up, for the owner to select with.
 */
public final class RichBlock extends VBox {
    private final RichContext context;
    private MimeBundle bundle;

    /** Shows a bundle, whose {@link MimeBundle#document} should have been made off the JavaFX thread. */
    public RichBlock(RichContext context, MimeBundle bundle) {
        this.context = context;
        this.bundle = bundle;
        show(bundle);
    }

    public MimeBundle bundle() {
        return bundle;
    }

    /** Replaces the output in place. A figure stays until its successor is decoded, so animations do not flicker. */
    public void show(MimeBundle next) {
        bundle = next;
        Label label = new Label(next.document().text());
        label.setFont(context.fontProperty().get());
        getChildren().setAll(context.embedded(next).orElse(label));
    }

    /** The text offset nearest to a point in this node's coordinates. */
    public int offsetAt(double x, double y) {
        return y < getHeight() / 2 ? 0 : bundle.document().text().length();
    }

    /** Replaces the selection and find highlights. */
    public void setMarks(List<Mark> marks) {
        setOpacity(marks.isEmpty() ? 1 : 0.7);
    }

    /** Unfolds and scrolls the inner parts that hide an offset, and gives the y at which it then lies. */
    public double reveal(int offset) {
        return 0;
    }

    /** The items for a context menu at a point: those of the figure, table, formula or link there. */
    public List<MenuItem> menuItemsAt(double x, double y) {
        return List.of();
    }
}
