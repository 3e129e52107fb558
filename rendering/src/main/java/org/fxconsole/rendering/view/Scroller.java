package org.fxconsole.rendering.view;

import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import org.fxconsole.rendering.view.Frame.Placed;

/** The scroll bar: its value runs from 0 at the start to 1 at the end. */
final class Scroller extends ScrollBar {
    private static final double MIN_THUMB_LENGTH = 32;

    private final Page page;
    private boolean showingFrame;
    /** How far the top of the window can go, by the ruler. */
    private double range;

    Scroller(Page page) {
        this.page = page;
        setOrientation(Orientation.VERTICAL);
        setMax(1);
        // The thumb is slim, but the whole width of the bar can be clicked.
        setPadding(new Insets(2, 3, 2, 2));
        setManaged(false);
        setVisible(false);
        valueProperty().addListener((value, before, now) -> {
            if (!showingFrame) {
                dragTo(now.doubleValue());
            }
        });
    }

    void show(Frame frame, double height) {
        Ruler ruler = page.ruler();
        double length = ruler.length();
        double above = length;
        double below = 0;
        if (!frame.rows().isEmpty()) {
            above = frame.atStart() ? 0 : distanceTo(ruler, frame.rows().getFirst(), 0);
            below = frame.atEnd() ? 0 : length - distanceTo(ruler, frame.rows().getLast(), height);
        }
        if (isPressed() && range > 0) {
            return;
        }
        range = above + below;
        showingFrame = true;
        // Rounded, so that a flood does not lay the bar out again for a change too small to see.
        double share = length <= 0 ? 1 : Math.round((1 - range / length) * 500) / 500.0;
        setVisibleAmount(Math.min(1, Math.max(share, MIN_THUMB_LENGTH / Math.max(1, getHeight()))));
        setValue(frame.atEnd() || range <= 0 ? 1 : above / range);
        showingFrame = false;
    }

    private static double distanceTo(Ruler ruler, Placed placed, double y) {
        double fraction = (y - placed.top()) / Math.max(1, placed.row().extent());
        return ruler.distanceTo(placed.row(), Math.clamp(fraction, 0, 1));
    }

    private void dragTo(double value) {
        if (value >= 1) {
            page.scrollToEnd();
        } else {
            page.scrollTo(page.ruler().spotAt(value * range));
        }
    }

    @Override
    public void adjustValue(double position) {
        page.scrollByPages(position < getValue() ? -1 : 1);
        range = 0;
    }

    @Override
    public void increment() {
        page.scrollBy(page.grid().lineHeight());
        range = 0;
    }

    @Override
    public void decrement() {
        page.scrollBy(-page.grid().lineHeight());
        range = 0;
    }
}
