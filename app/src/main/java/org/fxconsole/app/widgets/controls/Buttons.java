package org.fxconsole.app.widgets.controls;

import com.fasterxml.jackson.databind.node.BooleanNode;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ToggleButton;
import org.fxconsole.app.widgets.model.Widget;
import org.fxconsole.rendering.mime.css.CssValues;
import org.fxconsole.themes.Rgb;

/** Buttons, toggles and check boxes. */
final class Buttons {
    private Buttons() {}

    static Face button(Widget widget) {
        Button button = new Button();
        button.setOnAction(_ -> widget.sendEvent("click"));
        return new Face(button, () -> label(widget, button));
    }

    static Face toggle(Widget widget) {
        ToggleButton toggle = new ToggleButton();
        toggle.setOnAction(_ -> widget.set("value", BooleanNode.valueOf(toggle.isSelected())));
        return new Face(toggle, () -> {
            label(widget, toggle);
            toggle.setSelected(widget.get("value").asBoolean());
        });
    }

    static Face checkbox(Widget widget) {
        CheckBox box = new CheckBox();
        box.setOnAction(_ -> widget.set("value", BooleanNode.valueOf(box.isSelected())));
        return new Face(box, () -> {
            label(widget, box);
            box.setSelected(widget.get("value").asBoolean());
            box.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("indented"), widget.get("indent").asBoolean());
        });
    }

    private static void label(Widget widget, ButtonBase button) {
        button.setMnemonicParsing(false);
        button.setText(widget.text("description").isEmpty() ? widget.text("icon") : widget.text("description"));
        Sizing.mood(button, widget.text("button_style"));
        int colour = CssValues.colour(widget.textOf("style", "button_color"));
        String ink = colour == 0 ? "" : new Rgb(colour).isDark() ? "white" : "black";
        button.setStyle(Sizing.colourRule("-fx-background-color", widget.textOf("style", "button_color"))
                + Sizing.colourRule(
                        "-fx-text-fill",
                        widget.textOf("style", "text_color").isEmpty() ? ink : widget.textOf("style", "text_color")));
    }
}
