package org.fxconsole.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.fxconsole.app.testing.Fx;
import org.fxconsole.kernel.testing.FakeRequest;
import org.fxconsole.rendering.transcript.Cell;

/** The console's state machine, under any order of a cell's messages, with repeats and strangers among them. */
class MessageOrderTest {
    enum Step {
        BUSY,
        INPUT,
        PRINT,
        ASK,
        CLEAR_LATER,
        UNKNOWN,
        REPLY,
        IDLE
    }

    private Path folder;
    private ConsoleRig rig;

    @BeforeProperty
    void start() throws IOException {
        folder = Files.createTempDirectory("order");
        rig = new ConsoleRig(folder);
    }

    @AfterProperty
    void stop() throws IOException {
        rig.close();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    @Provide
    Arbitrary<List<Step>> scripts() {
        return Arbitraries.of(Step.class)
                .list()
                .ofMaxSize(8)
                .flatMap(extra -> Arbitraries.shuffle(
                        Stream.concat(Stream.of(Step.BUSY, Step.INPUT, Step.REPLY, Step.IDLE), extra.stream())
                                .toList()));
    }

    @Property(tries = 150, seed = "7")
    void everyCellIsSentOnceAndEndsAndThePromptComesBack(@ForAll("scripts") List<Step> script) {
        rig.console.transcript().clear();
        int sentBefore = rig.fake.received("execute_request").size();
        rig.fake.onBare("execute_request", request -> script.forEach(step -> play(step, request)));
        rig.run("a", "b");
        assertThat(rig.fake.received("execute_request").stream().skip(sentBefore))
                .extracting(FakeRequest::code)
                .containsExactly("a", "b");
        assertThat(rig.cells()).extracting(Cell.Code::state).containsExactly(Cell.State.DONE, Cell.State.DONE);
        if (script.contains(Step.PRINT) && !script.contains(Step.CLEAR_LATER)) {
            Fx.eventually(() -> assertThat(rig.text()).contains("from a", "from b"));
        }
    }

    private static void play(Step step, FakeRequest request) {
        switch (step) {
            case BUSY -> request.busy();
            case INPUT -> request.publish("execute_input", "{'code': 'x', 'execution_count': 3}");
            case PRINT -> request.print("from " + request.code() + "\n");
            case ASK -> request.askForInput("? ", false);
            case CLEAR_LATER -> request.publish("clear_output", "{'wait': true}");
            case UNKNOWN -> request.publish("novelty", "{}");
            case REPLY -> request.reply("{'status': 'ok', 'execution_count': 3}");
            case IDLE -> request.idle();
        }
    }
}
