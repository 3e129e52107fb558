package org.fxconsole.rendering.view.rich;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.fxconsole.rendering.document.Links;

/** The menu items that several kinds of part share. */
final class OutputMenus {
    private OutputMenus() {}

    static MenuItem item(String label, Runnable action) {
        MenuItem item = new MenuItem(label);
        item.setOnAction(_ -> action.run());
        return item;
    }

    static MenuItem copy(String label, Supplier<String> text) {
        return item(label, () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text.get())));
    }

    static List<MenuItem> forLink(RichContext context, String address) {
        MenuItem open = item("Open Link", () -> context.openLink(address));
        open.setDisable(Links.openable(address).isEmpty());
        return List.of(open, copy("Copy Link Address", () -> address));
    }
}
