package org.fxconsole.rendering.view.rich;

import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Subscription;
import org.fxconsole.rendering.document.Picture;
import org.fxconsole.rendering.mime.MimeBundle;
import org.fxconsole.themes.FxStylesheets;
import org.jspecify.annotations.Nullable;

/** A window with one figure in it, as large as the screen comfortably allows. */
final class FigureWindow {
    private static final double SCREEN_SHARE = 0.85;

    private FigureWindow() {}

    static void open(RichContext context, Node owner, Picture picture, @Nullable MimeBundle forms) {
        FigureViewer viewer = new FigureViewer(context, picture, forms);
        StackPane root = new StackPane(viewer);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Picture.Size size = picture.size();
        double scale = SCREEN_SHARE * Math.min(screen.getWidth() / size.width(), screen.getHeight() / size.height());
        Scene scene = new Scene(root, Math.max(320, size.width() * scale), Math.max(240, size.height() * scale));
        Stage stage = new Stage();
        stage.setTitle("Figure");
        stage.setScene(scene);
        if (owner.getScene() != null && owner.getScene().getWindow() instanceof Stage parent) {
            stage.initOwner(parent);
            stage.getIcons().setAll(parent.getIcons());
        }
        Subscription theme =
                context.themeProperty().subscribe(next -> scene.getStylesheets().setAll(FxStylesheets.of(next)));
        stage.setOnHidden(_ -> {
            theme.unsubscribe();
            root.getChildren().clear();
        });
        scene.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE || (key.isShortcutDown() && key.getCode() == KeyCode.W)) {
                stage.close();
            } else if (key.isShortcutDown() && key.getCode() == KeyCode.C) {
                FigureMenu.copy(context, picture);
            }
        });
        stage.show();
        viewer.requestFocus();
    }
}
