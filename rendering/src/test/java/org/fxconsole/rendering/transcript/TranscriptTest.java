package org.fxconsole.rendering.transcript;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fxconsole.rendering.mime.MimeBundle;
import org.junit.jupiter.api.Test;

class TranscriptTest {
    private static final String CLEAR = "\u001b[H\u001b[2J";

    private final Transcript transcript = new Transcript();

    private long running(String input) {
        long id = transcript.queue(input, "python", 0);
        transcript.start(id, 1);
        return id;
    }

    private void ran(String input, String printed) {
        long id = running(input);
        transcript.stream(id, "stdout", printed);
        transcript.finish(id, Cell.State.DONE, 0);
    }

    private static Output display(String text, String displayId) {
        return Output.Display.of(MimeBundle.of(MimeBundle.PLAIN, text), displayId);
    }

    /** Each cell as its input, or a notice's text, and then its outputs. */
    private List<String> shown() {
        return transcript.snapshot().cells().stream()
                .map(cell -> (cell instanceof Cell.Code code
                                ? code.input()
                                : cell instanceof Cell.Notice notice
                                        ? notice.text().plainText()
                                        : "")
                        + cell.outputs().stream().map(Output::text).toList())
                .toList();
    }

    @Test
    void streamsMergeUntilSomethingElseComesBetween() {
        long id = running("go");
        transcript.stream(id, "stdout", "a");
        transcript.stream(id, "stdout", "b");
        transcript.stream(id, "stderr", "c");
        transcript.output(id, display("d", null));
        transcript.stream(id, "stderr", "e");
        assertThat(shown()).containsExactly("go[ab, c, d, e]");
    }

    @Test
    void aProgressBarStaysOneBarBelowWhatItsLoopShows() {
        long id = running("train");
        transcript.stream(id, "stderr", "warning\n\router 0\n\rinner 0\u001b[A");
        transcript.stream(id, "stdout", "epoch 0\n");
        transcript.stream(id, "stderr", "\router 1\n\rinner 1\u001b[A");
        transcript.stream(id, "stdout", "epoch 1\n");
        transcript.output(id, display("figure", null));
        assertThat(shown()).containsExactly("train[warning\n, epoch 0\nepoch 1\n, figure, outer 1\ninner 1]");

        transcript.stream(id, "stderr", "\n\r       \u001b[A\router 2\n");
        transcript.stream(id, "stdout", "done\n");
        transcript.stream(id, "stderr", "\rnext 0");
        transcript.stream(id, "stdout", "last\n");
        transcript.output(id, Output.Failure.of("KeyboardInterrupt", "", List.of("stopped")));
        assertThat(shown().getFirst()).endsWith("figure, outer 2\n, done\nlast\n, next 0 , stopped]");
    }

    @Test
    void aStyleLastsToTheEndOfItsCell() {
        long id = running("red");
        transcript.stream(id, "stdout", "\u001b[3");
        transcript.output(id, display("between", null));
        transcript.stream(id, "stdout", "1mred");
        transcript.finish(id, Cell.State.DONE, 0);
        ran("next", "plain");

        List<Cell> cells = transcript.snapshot().cells();
        assertThat(cells.getFirst().outputs().getLast().text().toAnsi()).isEqualTo("\u001b[0;31mred\u001b[0m");
        assertThat(cells.getLast().outputs().getLast().text().toAnsi()).isEqualTo("plain");
    }

    @Test
    void theCursorCannotReachAnEarlierCell() {
        ran("first", "kept\n");
        ran("second", "\u001b[9A\u001b[Jmine");
        assertThat(shown()).containsExactly("first[kept\n]", "second[mine]");
    }

    @Test
    void aSnapshotNeverChanges() {
        long id = running("go");
        transcript.stream(id, "stdout", "old");
        Snapshot before = transcript.snapshot();
        assertThat(transcript.snapshot()).isSameAs(before);

        transcript.stream(id, "stdout", "\rnew");

        assertThat(before.cells().getFirst().outputs().getFirst().text()).hasToString("old");
        assertThat(shown()).containsExactly("go[new]");
    }

    @Test
    void whatHappensMeanwhileGoesBeforeTheCellsThatWait() {
        running("first");
        long second = transcript.queue("second", "python", 0);
        transcript.queue("third", "python", 0);
        transcript.addFromOtherClient("theirs", "python", 2);
        transcript.start(second, 3);
        transcript.stream(transcript.newId(), "stdout", "thread");
        assertThat(shown()).containsExactly("first[]", "theirs[]", "second[]", "[thread]", "third[]");
    }

    @Test
    void clearingWithWaitKeepsTheOldFrameUntilTheNextComes() {
        ran("other", "kept");
        long id = running("loop");
        transcript.stream(id, "stdout", "1\n-1\n");
        transcript.clearOutput(id, true);
        assertThat(shown()).endsWith("loop[1\n-1\n]");

        transcript.stream(id, "stdout", "2\n");
        assertThat(shown()).containsExactly("other[kept]", "loop[2\n]");

        transcript.clearOutput(id, false);
        assertThat(shown()).endsWith("loop[]");
    }

    @Test
    void anUpdateReplacesEveryDisplayWithItsIdAndNoOther() {
        long first = running("first");
        transcript.output(first, display("old", "h"));
        long second = running("second");
        transcript.output(second, display("again", "h"));
        long third = running("third");
        transcript.output(third, display("gone", "h"));
        transcript.clearOutput(third, false);
        transcript.output(third, display("stranger", null));

        transcript.updateDisplay("h", MimeBundle.of(MimeBundle.PLAIN, "new"));

        assertThat(shown()).containsExactly("first[new]", "second[new]", "third[stranger]");
    }

    @Test
    void aClosedWidgetLeavesNoOutputBehind() {
        long id = running("bars");
        for (String model : List.of("outer", "inner")) {
            ObjectNode data = JsonNodeFactory.instance.objectNode().put(MimeBundle.PLAIN, model);
            data.putObject(MimeBundle.WIDGET).put("model_id", model);
            transcript.output(id, Output.Display.of(MimeBundle.of(data, null), null));
        }
        transcript.removeWidget("inner");
        assertThat(shown()).containsExactly("bars[outer]");
    }

    @Test
    void theClearMagicWipesAllButWhatWaits() {
        ran("old", "text\n");
        long id = running("%clear");
        transcript.queue("waiting", "python", 0);
        transcript.stream(id, "stdout", CLEAR);
        transcript.finish(id, Cell.State.DONE, 0);
        assertThat(shown()).containsExactly("waiting[]");
    }

    @Test
    void aCellThatWipesTheScreenKeepsWhatItPrintsAfterwards() {
        ran("old", "text\n");
        long id = running("watch");
        transcript.output(id, display("before", null));
        transcript.stream(id, "stdout", "frame 1" + CLEAR + "frame 2");
        assertThat(shown()).containsExactly("watch[frame 2]");
    }

    @Test
    void anotherClientCanWipeOnlyItsOwnCell() {
        ran("mine", "kept");
        long theirs = transcript.addFromOtherClient("%clear", "python", 2);
        transcript.stream(theirs, "stdout", "gone" + CLEAR);
        assertThat(shown()).containsExactly("mine[kept]", "%clear[]");
    }

    @Test
    void aRunningCellThatWasClearedComesBackWithItsNextOutput() {
        long id = running("loop");
        transcript.stream(id, "stdout", "1\n");
        transcript.clear();
        assertThat(shown()).isEmpty();
        transcript.stream(id, "stdout", "2\n");
        assertThat(shown()).containsExactly("loop[2\n]");
    }

    @Test
    void pastTheLineLimitTheOldestLinesGoAndANoticeCountsThem() {
        transcript.setLimits(4, Long.MAX_VALUE);
        ran("old", "a\nb\n");
        long id = running("count");
        for (int line = 0; line < 2_000; line++) {
            transcript.stream(id, "stdout", line + "\n");
            transcript.snapshot();
        }
        assertThat(shown())
                .containsExactly(
                        "2,000 earlier lines were dropped: the scrollback keeps 4 lines.[]",
                        "count[1997\n1998\n1999\n]");

        transcript.clear();
        assertThat(shown()).isEmpty();
    }

    @Test
    void aMillionLinesAreKeptByDefaultAndAFloodStaysWithinThem() {
        long id = running("flood");
        String thousand = IntStream.range(0, 1_000).mapToObj(n -> n + "\n").collect(Collectors.joining());
        for (int chunk = 0; chunk < 1_500; chunk++) {
            transcript.stream(id, "stdout", thousand);
        }
        Cell flood = transcript.snapshot().cells().getLast();
        assertThat(flood.weight().lines()).isEqualTo(Transcript.DEFAULT_MAX_LINES);
        assertThat(flood.outputs().getFirst().text().endLine()).isEqualTo(1_500_000);
        assertThat(flood.weight().bytes()).isLessThan(14_000_000);
    }

    @Test
    void figuresAndEndlessLinesCountAgainstTheLimitInBytes() {
        transcript.setLimits(0, 2 << 20);
        long id = running("plots");
        for (int figure = 0; figure < 50; figure++) {
            transcript.output(id, Output.Display.of(MimeBundle.of("application/x-figure", "f".repeat(100_000)), null));
        }
        assertThat(transcript.snapshot().cells().getLast().outputs()).hasSize(10);
        assertThat(shown().getFirst()).startsWith("40 earlier lines were dropped: the scrollback keeps 2 MB.");

        transcript.stream(id, "stdout", "z".repeat(9_000_000) + "end");
        Cell cell = transcript.snapshot().cells().getLast();
        assertThat(cell.weight().bytes()).isBetween(1L << 20, 2L << 20);
        assertThat(cell.outputs().getLast().text().plainText()).endsWith("zend");
    }

    @Test
    void theNewestOutputStaysEvenIfItAloneIsPastTheLimit() {
        transcript.setLimits(0, 1_000);
        transcript.output(running("big"), display("x".repeat(5_000), null));
        assertThat(shown()).containsExactly("big[" + "x".repeat(5_000) + "]");
    }
}
