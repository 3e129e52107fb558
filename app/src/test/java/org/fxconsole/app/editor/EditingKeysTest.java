package org.fxconsole.app.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fxconsole.app.testing.Fx.eventually;
import static org.fxconsole.app.testing.Fx.run;
import static org.fxconsole.app.testing.RealKeys.exec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.fxconsole.app.testing.Fx;
import org.fxconsole.app.testing.RealKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditingKeysTest extends OnBench {
    @ParameterizedTest(name = "{0} + {1}")
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            ab :: ctrl+b ctrl+b ctrl+b ctrl+f :: a|b
            a¶b :: Left Left :: a|¶b
            `    x` :: Home :: `    |x`
            `    x` :: ctrl+a ctrl+a :: `|    x`
            ab¶c :: ctrl+p ctrl+e :: ab|¶c
            long¶x¶long :: Up Up :: long|¶x¶long
            one_two three :: alt+b alt+b :: one_|two three
            one_two three :: alt+less alt+f :: one|_two three
            a¶b :: ctrl+Home alt+greater :: a¶b|
            ab¶cd :: ctrl+Home ctrl+k ctrl+k :: |cd
            ab cd :: Left ctrl+u ctrl+e ctrl+y :: dab c|
            one two :: alt+BackSpace ctrl+BackSpace ctrl+y alt+y alt+y :: two|
            one two :: ctrl+a alt+d ctrl+Delete ctrl+y :: ` two|`
            one :: ctrl+a alt+Delete :: |one
            ab :: ctrl+a ctrl+d :: |b
            `        ` :: BackSpace :: `    |`
            `x    ` :: ctrl+h :: `x   |`
            a¶b :: Left BackSpace :: a|b
            `  x` :: Home Tab :: `    |x`
            a¶ b :: ctrl+shift+Home Tab Left :: `|    a¶    b`
            `      x` :: shift+Tab :: `    x|`
            `  a¶    b` :: ctrl+shift+Home ctrl+slash Right :: `  # a¶  #   b|`
            `  # a` :: ctrl+slash :: `  a|`
            ab :: shift+Home x :: x|
            abc :: Escape :: |
            abc :: ctrl+g ctrl+z :: abc|
            x :: a b space c d ctrl+z :: xab|
            x :: a b ctrl+z ctrl+shift+z :: xab|
            ab :: shift+Left ctrl+x Home ctrl+v :: b|a
            if x: :: ctrl+Return :: `if x:¶    |`
            f(a, b) :: Left Left Left ctrl+Return :: f(a,¶|b)
            """)
    void keysEditTheText(String before, String keys, String after) {
        bench.setText(before.replace('¶', '\n'));
        bench.press(keys);
        bench.expect(after.replace('¶', '\n'));
        assertThat(bench.submitted).isEmpty();
    }

    @Test
    void controlDOnAnEmptyPromptEndsInput() {
        bench.press("a ctrl+d BackSpace ctrl+d");
        assertThat(bench.endsOfInput).hasValue(1);
    }

    @Test
    void emojiAreOneCharacterAndDoNotShiftTheColours() {
        bench.setText("t = \"🐍🐍\" + str(1)");
        bench.expectShown(".tok-string", "\"🐍🐍\"");
        bench.expectShown(".tok-number", "1");
        bench.press("Left ".repeat(11) + "BackSpace");
        bench.expect("t = \"|🐍\" + str(1)");
    }

    @Test
    void bracketsMatchExceptInStringsAndComments() {
        bench.type("f(')', [1])");
        bench.expectShown(".bracket-match", "(", ")");
        bench.type(" # ()");
        bench.expectShown(".bracket-match");
    }

    @Test
    void pastingAtAnIndentedCaretKeepsTheBlockAndRunsNothing() {
        bench.type("if 1:\n");
        bench.expect("if 1:\n    |");
        bench.paste("    for k in (1, 2):\n        print(k)\n");
        bench.expect("if 1:\n    for k in (1, 2):\n        print(k)|");
        assertThat(bench.submitted).isEmpty();
    }

    @Test
    void aPastePastTheLimitIsRefusedAndTheDraftStays() {
        bench.type("a");
        bench.paste("x".repeat(Transfers.MOST_CHARS));
        bench.expectShown(".refusal", "Not pasted: the input holds at most %,d characters.".formatted(5_000_000));
        bench.type("b");
        bench.expect("ab|");
        bench.expectShown(".refusal");
    }

    @Test
    void theMouseSelectsAndTheMiddleButtonPastesTheSelection() {
        bench.type("first_name other");
        Point2D word = Fx.get(() ->
                bench.editor.localToScreen(bench.editor.gutterWidthProperty().get() + 20, 10));
        bench.shown(".input-editor");
        RealKeys.xdotool(
                "mousemove %d %d click --repeat 2 --delay 20 1".formatted((int) word.getX(), (int) word.getY()));
        assertThat(Fx.get(bench.editor::selectedText)).isEqualTo("first_name");
        bench.press("End space");
        RealKeys.xdotool("click 2");
        bench.expect("first_name other first_name|");
    }

    @Test
    void aDroppedFileBecomesAQuotedPath() throws IOException {
        Path file = Files.createFile(folder.resolve("my data.csv"));
        Rectangle source = new Rectangle(200, 100);
        source.setOnDragDetected(_ -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(file.toFile()))));
        bench.type("f(");
        Point2D corner = Fx.get(() -> {
            ((Pane) bench.editor.getParent()).getChildren().add(source);
            bench.editor.getParent().layout();
            return bench.editor.localToScreen(0, 0);
        });
        AtomicInteger moves = new AtomicInteger();
        run(() -> bench.editor.addEventFilter(DragEvent.DRAG_OVER, _ -> moves.incrementAndGet()));
        int x = (int) corner.getX() + 150;
        int y = (int) corner.getY() + 10;
        exec("xdotool mousemove %d %d mousedown 1 mousemove_relative 0 30"
                .formatted(x, y + 40)
                .split(" "));
        AtomicInteger nudge = new AtomicInteger();
        eventually(() -> {
            exec("xdotool", "mousemove", Integer.toString(x + nudge.incrementAndGet() % 20), Integer.toString(y));
            assertThat(moves).hasValueGreaterThan(2);
        });
        exec("xdotool", "mouseup", "1");
        bench.expect("f('" + file + "'|");
    }

    @Test
    void aReboundKeyWorksAndTheOldOneDoesNot() throws IOException {
        Files.createDirectories(bench.settings.file().getParent());
        Files.writeString(bench.settings.file(), "[keys]\nkill-to-line-start = \"Alt+U\"\nkill-wrod-back = \"F4\"\n");
        bench.reset(folder);
        bench.press("a ctrl+u b");
        bench.expect("ab|");
        bench.press("alt+u");
        bench.expect("|");
        assertThat(bench.settings.problems()).singleElement().asString().contains("line 3", "kill-word-back");
    }

    @Test
    void aWordGrowsInPlaceAndTheCaretEndsUpWhereARebuiltRowHasIt() {
        bench.type("x = q");
        bench.expectShown(".styled-text-area", "x ", "=", " q");
        Node row = Fx.get(() -> bench.editor.lookup(".paragraph-box"));
        bench.type("uartz");
        bench.expectShown(".styled-text-area", "x ", "=", " quartz");
        assertThat(Fx.get(() -> bench.editor.lookup(".paragraph-box"))).isSameAs(row);
        double caret = caretX();
        bench.press("Left");
        bench.expectShown(".styled-text-area", "x ", "=", " quartz");
        bench.press("Right");
        assertThat(caretX()).isCloseTo(caret, within(0.1));
    }

    private static double caretX() {
        bench.shown(".caret");
        return Fx.get(() -> bench.editor.lookup(".caret").getBoundsInParent().getCenterX());
    }

    @Test
    void aHugeInputHasNodesOnlyForTheRowsInView() {
        for (String huge : List.of("x = f(1, 'a')\n".repeat(5000), "[" + "1234567, ".repeat(23_000))) {
            bench.setText(huge);
            bench.type("end");
            eventually(() -> assertThat(String.join("", bench.shown(".styled-text-area")))
                    .endsWith("end")
                    .hasSizeLessThan(2000));
            bench.press("ctrl+Home s");
            eventually(() -> assertThat(String.join("", bench.shown(".styled-text-area")))
                    .startsWith("s" + huge.charAt(0))
                    .hasSizeLessThan(2000));
            assertThat(Fx.get(bench.editor::text)).isEqualTo("s" + huge + "end");
        }
    }
}
