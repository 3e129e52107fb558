package org.fxconsole.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fxconsole.kernel.testing.TestPython.await;
import static org.fxconsole.kernel.testing.TestPython.run;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.fxconsole.kernel.launch.AttachedKernel;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Completion;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.ExecuteRequest;
import org.fxconsole.kernel.message.HistoryEntry;
import org.fxconsole.kernel.message.HistoryRequest;
import org.fxconsole.kernel.message.Json;
import org.fxconsole.kernel.message.Message;
import org.fxconsole.kernel.message.ReplyStatus;
import org.fxconsole.kernel.testing.FakeKernel;
import org.fxconsole.kernel.testing.FakeRequest;
import org.fxconsole.kernel.testing.Heard;
import org.fxconsole.kernel.transport.Problem;
import org.fxconsole.kernel.transport.Transport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a kernel sends or withholds, each request ends and the next one works. */
class MisbehavingKernelTest {
    private static final String OK = "{'status': 'ok', 'execution_count': 1}";

    @TempDir
    Path folder;

    private FakeKernel fake;
    private Kernel kernel;
    private KernelClient client;
    private Heard heard;

    @BeforeEach
    void start() {
        fake = FakeKernel.start(folder);
    }

    private void attach() {
        kernel = fake.attach();
        client = kernel.newClient();
        heard = Heard.by(client);
    }

    @AfterEach
    void stop() {
        kernel.close();
        fake.close();
    }

    private CompletableFuture<Content.ExecuteReply> execute(String code) {
        return client.execute(ExecuteRequest.of(code)).done();
    }

    @Test
    void replyAndIdleMayComeInEitherOrderOrTwice() {
        fake.onBare("execute_request", request -> {
            request.busy();
            for (String step : request.code().split(" ")) {
                switch (step) {
                    case "reply" -> request.reply(OK);
                    case "idle" -> request.idle();
                    default -> request.print(step);
                }
                Thread.sleep(10);
            }
        });
        attach();
        assertThat(run(client, "reply a idle")).isEqualTo("a");
        assertThat(run(client, "b idle reply")).isEqualTo("b");
        assertThat(run(client, "reply reply c idle idle late")).isEqualTo("c");
        Heard.until(() -> heard.printed().equals("abclate"));
        assertThat(client.isBusy()).isFalse();
    }

    @Test
    void aCellWhoseReplyOrIdleIsLostStillEndsAndIsNeverSentAgain() {
        fake.onBare("execute_request", request -> {
            switch (request.code()) {
                case "no idle" -> {
                    request.busy();
                    request.reply(OK);
                }
                case "no reply" -> {
                    request.busy();
                    request.idle();
                }
                case "no end" -> request.busy();
                default -> {}
            }
        });
        attach();
        var noIdle = execute("no idle");
        List<CompletableFuture<Content.ExecuteReply>> lost =
                List.of(execute("no reply"), execute("no end"), execute("nothing at all"));
        Heard.until(() -> fake.received("execute_request").size() == 4);
        await(kernel.interrupt());

        assertThat(await(noIdle).status()).isEqualTo(ReplyStatus.OK);
        lost.forEach(cell ->
                assertThatThrownBy(() -> await(cell)).hasMessageContaining("its reply to this cell never came"));
        Heard.until(() -> !client.isBusy());
        assertThat(fake.received("execute_request")).hasSize(4);
    }

    @Test
    void aQuestionTimesOutAndItsLateReplyIsHarmless() {
        attach();
        heard.first(KernelEvent.Ready.class);
        assertThatThrownBy(
                        () -> await(client.request(Channel.SHELL, "odd_request", Json.object(), Duration.ofMillis(50))))
                .hasRootCauseMessage("The kernel did not answer the odd_request.");
        Heard.until(() -> !fake.received("odd_request").isEmpty());
        fake.received("odd_request").getFirst().reply("{'late': true}");
        assertThat(heard.first(Content.Unknown.class).type()).isEqualTo("odd_reply");
        assertThat(run(client, "next")).isEqualTo("next");
    }

    @Test
    void missingAndWronglyTypedFieldsTakeDefaults() {
        fake.on("kernel_info_request", request -> request.reply("{'language_info': 7, 'banner': null}"))
                .on(
                        "complete_request",
                        request -> request.reply("{'matches': ['a', null, {}], 'cursor_start': 99, 'cursor_end': 'x'}"))
                .on("history_request", request -> request.reply("{'history': [[1, '2', ['in', 'out']], 5, [1]]}"))
                .on(
                        "inspect_request",
                        request -> request.send(Channel.SHELL, "complete_reply", request.header(), Json.object()))
                .on("execute_request", request -> {
                    request.publish("error", "{'ename': 3, 'traceback': 'one line'}");
                    request.publish("display_data", "{'data': [], 'transient': 4}");
                    request.publishBytes(
                            "execute_result", "{\"execution_count\": \"4\", \"data\": {\"n\": NaN}}".getBytes(UTF_8));
                    request.reply("{'status': 'aborted', 'payload': {'a': 1}}");
                });
        attach();
        assertThat(await(execute("x")))
                .isEqualTo(new Content.ExecuteReply(ReplyStatus.ABORTED, 0, List.of(), Json.object(), null));
        assertThat(client.info().orElseThrow().banner()).isEmpty();
        assertThat(heard.first(Content.ErrorOutput.class))
                .isEqualTo(new Content.ErrorOutput("3", "", List.of("one line")));
        assertThat(heard.first(Content.DisplayData.class))
                .isEqualTo(new Content.DisplayData(Json.object(), Json.object(), null));
        assertThat(heard.first(Content.ExecuteResult.class))
                .matches(result -> result.executionCount() == 4
                        && Double.isNaN(result.data().path("n").asDouble()));
        assertThat(await(client.complete("abc", 2)))
                .isEqualTo(new Content.CompleteReply(List.of(new Completion("a", "", "")), 2, 2));
        assertThat(await(client.history(new HistoryRequest.Tail(9))).entries())
                .containsExactly(new HistoryEntry(1, 2, "in"));
        assertThatThrownBy(() -> await(client.inspect("a", 1, 0)))
                .hasRootCauseMessage("The kernel answered the inspect_request with a complete_reply.");
    }

    @Test
    void garbageIsDroppedAndReportedOnce() {
        fake.on("execute_request", request -> {
            fake.publishParts(List.of("no delimiter".getBytes(UTF_8)));
            request.publishBytes("stream", "{not json".getBytes(UTF_8));
            request.publishBytes("stream", "[".repeat(100_000).getBytes(UTF_8));
            request.publishBytes(
                    "stream", "{\"name\": \"stdout\", \"text\": \"caf\u00e9\"}".getBytes(StandardCharsets.ISO_8859_1));
            request.publish("from_the_future", "{'x': 1}");
            request.reply(OK);
        });
        attach();
        assertThat(run(client, "x")).isEqualTo("caf\uFFFD");
        assertThat(heard.all(Problem.class)).extracting(Problem::kind).containsExactly(Problem.Kind.MALFORMED);
        assertThat(heard.first(Content.Unknown.class))
                .isEqualTo(new Content.Unknown("from_the_future", Json.object().put("x", 1)));
    }

    @Test
    void unsignedAndWronglySignedMessagesAreDroppedAndReportedOnce() {
        fake.on("execute_request", request -> {
            for (String key : List.of("", "another key", fake.connection().key())) {
                fake.signWith(key);
                request.print(key.equals(fake.connection().key()) ? "genuine" : "forged");
            }
            request.reply(OK);
        });
        attach();
        assertThat(run(client, "x")).isEqualTo("genuine");
        assertThat(heard.all(Problem.class)).extracting(Problem::kind).containsExactly(Problem.Kind.BAD_SIGNATURE);
    }

    @Test
    void anEmptyKeyMeansNoSignaturesAndNoHeartbeatIsNoDeath() {
        fake.close();
        fake = FakeKernel.start(folder, "").beating(false);
        attach();
        assertThat(run(client, "plain")).isEqualTo("plain");
        assertThat(heard.events()).containsExactly("Ready");
    }

    @Test
    void aMessageOverTheLimitIsDroppedWithANoticeAndThoseBehindItArrive() {
        fake.on("execute_request", request -> {
            fake.publishParts(List.of(new byte[Transport.MAX_MESSAGE_BYTES + 1]));
            request.print("after");
            request.reply(OK);
        });
        attach();
        execute("x");
        Heard.until(() -> heard.printed().equals("after"));
        assertThat(heard.first(Problem.class).description())
                .isEqualTo("A message of 65 MB from the kernel was dropped; the limit is 64 MB.");
    }

    @Test
    void aListenerThatThrowsHarmsNobodyElse() {
        attach();
        client.addListener(new ClientListener() {
            @Override
            public void message(Channel channel, Message message) {
                if (message.type().equals("execute_input")) {
                    throw new IllegalStateException("expected by this test");
                }
            }
        });
        assertThat(run(client, "fine")).isEqualTo("fine");
    }

    @Test
    void requestsCarryWhatPythonNeeds() throws Exception {
        attach();
        run(client, "x");
        FakeRequest request = fake.received("execute_request").getFirst();
        assertThat(request.header().version()).startsWith("5.");
        assertThat(request.header().date()).matches("[-\\d]{10}T[:\\d]{8}(\\.\\d{1,6})?Z");
        assertThat(request.frames().parent()).asString().isEqualTo("{}");
        assertThat(request.content().path("allow_stdin").asBoolean()).isTrue();
    }

    @Test
    void closingFailsWhatIsPendingAndIsHarmlessTwice() {
        fake.on("execute_request", _ -> {});
        attach();
        var pending = execute("x");
        client.close();
        client.close();
        assertThatThrownBy(() -> await(pending)).hasRootCauseMessage("The connection to the kernel was closed.");
        assertThat(execute("y")).isCompletedExceptionally();
    }

    @Test
    void aKernelOnAnotherHostMayBeInterruptedButNotRestartedOrShutDown() {
        kernel = AttachedKernel.throughTunnel(fake.connection(), null, "far");
        await(kernel.interrupt());
        assertThat(kernel.canRestart()).isFalse();
        assertThatThrownBy(() -> await(kernel.restart()))
                .hasMessageContaining("only whoever started it may restart it");
        assertThatThrownBy(() -> await(kernel.shutdown())).hasMessageContaining("runs on far");
        assertThat(fake.received("shutdown_request")).isEmpty();
    }
}
