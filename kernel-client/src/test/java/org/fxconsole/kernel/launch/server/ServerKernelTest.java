package org.fxconsole.kernel.launch.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fxconsole.kernel.testing.RemoteScenarios.failure;
import static org.fxconsole.kernel.testing.TestPython.await;
import static org.fxconsole.kernel.testing.TestPython.run;
import static org.fxconsole.kernel.testing.TestServer.TOKEN;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.fxconsole.kernel.Execution;
import org.fxconsole.kernel.KernelClient;
import org.fxconsole.kernel.KernelEvent;
import org.fxconsole.kernel.launch.remote.ConnectFailure.Reason;
import org.fxconsole.kernel.launch.remote.Questions;
import org.fxconsole.kernel.message.ExecuteRequest;
import org.fxconsole.kernel.message.Json;
import org.fxconsole.kernel.message.ReplyStatus;
import org.fxconsole.kernel.testing.CuttableLink;
import org.fxconsole.kernel.testing.Heard;
import org.fxconsole.kernel.testing.RemoteScenarios;
import org.fxconsole.kernel.testing.TestPython;
import org.fxconsole.kernel.testing.TestServer;
import org.fxconsole.kernel.transport.Problem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a real Jupyter Server, whose base path looks like one of its own pages. */
class ServerKernelTest {
    @TempDir
    static Path shared;

    private static TestServer jupyter;

    @TempDir
    Path home;

    @BeforeAll
    static void startServer() throws Exception {
        jupyter = TestServer.jupyterServer(shared, TOKEN, "--ServerApp.base_url=/lab/one/");
    }

    @AfterAll
    static void stopServer() {
        jupyter.close();
    }

    private static String address(int port) {
        return "http://127.0.0.1:" + port + "/lab/one/";
    }

    private static JupyterServer connect(String address, Map<String, String> variables, Questions questions)
            throws Exception {
        return JupyterServer.connect(ServerAddress.parse(address), null, variables, questions, _ -> {});
    }

    private static JupyterServer connect(int port) throws Exception {
        return connect(address(port) + "?token=" + TOKEN, Map.of(), Questions.NOBODY);
    }

    private static SocketFormat formatOf(ServerKernel kernel) {
        URI channels =
                URI.create(kernel.server().kernelUrl(kernel.id()).toString().replaceFirst("http", "ws")
                        + "/channels?session_id=format");
        WebSocket socket = await(kernel.server()
                .rest()
                .webSocket()
                .subprotocols(SocketFormat.V1_SUBPROTOCOL)
                .buildAsync(channels, new WebSocket.Listener() {}));
        socket.abort();
        return SocketReader.format(socket);
    }

    @Test
    void aKernelStartedThereRunsSurvivesACutRestartsAndStopsWhenClosed() throws Exception {
        try (CuttableLink link = CuttableLink.to(jupyter.port())) {
            JupyterServer server = connect(link.port());
            ServerKernel kernel = server.start(TestPython.KERNEL_NAME.toUpperCase(Locale.ROOT));
            KernelClient client = kernel.newClient();
            Heard heard = Heard.by(client);
            RemoteScenarios.everyChannelCarries(client);
            RemoteScenarios.cellSurvivesACut(client, link, home);
            assertThat(formatOf(kernel)).isEqualTo(SocketFormat.V1);
            RemoteScenarios.interruptStopsACell(kernel, client);
            RemoteScenarios.restartForgetsVariables(kernel, client);

            Execution crash = client.execute(ExecuteRequest.of("import os; os.abort()"));
            assertThat(heard.first(KernelEvent.Died.class).restarting()).isTrue();
            Heard.until(crash.done()::isCompletedExceptionally);
            assertThat(run(client, "6 * 7")).isEqualTo("42");

            client.execute(ExecuteRequest.of("#".repeat(11 << 20)));
            assertThat(heard.first(Problem.class).description()).contains("at most 10 MB");

            kernel.close();
            Heard.until(() -> server.running().orElseThrow().stream()
                    .noneMatch(running -> running.id().equals(kernel.id())));
        }
    }

    @Test
    void aNotebooksKernelIsListedJoinedAndFollowedThroughWhatOthersDoToIt() throws Exception {
        JupyterServer server = connect(jupyter.port());
        JsonNode request = Json.parse(
                "{\"path\": \"runs/Étude 1.ipynb\", \"type\": \"notebook\", \"kernel\": {\"name\": \"python3\"}}");
        String id = server.rest()
                .post(server.url().resolve("api/sessions"), request)
                .body()
                .at("/kernel/id")
                .asText();
        assertThat(server.running().orElseThrow())
                .extracting(JupyterServer.Running::id, JupyterServer.Running::notebook)
                .contains(tuple(id, "runs/Étude 1.ipynb"));

        try (ServerKernel first = server.attach(id.substring(0, 8))) {
            run(first.newClient(), "kept = 5");
        }
        try (CuttableLink link = CuttableLink.to(jupyter.port());
                ServerKernel kernel = server.attach("Étude");
                ServerKernel away = connect(link.port()).attach(id)) {
            KernelClient client = kernel.newClient();
            Heard heard = Heard.by(client);
            assertThat(run(client, "kept")).isEqualTo("5");

            server.restart(id, "python3");
            assertThat(heard.first(KernelEvent.Restarting.class).requestedHere())
                    .isFalse();
            assertThat(run(client, "'kept' in dir()")).isEqualTo("False");

            KernelClient absent = away.newClient();
            run(absent, "1");
            link.cut();
            server.shutDown(id);
            assertThat(heard.first(KernelEvent.Stopped.class).requestedHere()).isFalse();
            link.mend();
            assertThat(Heard.by(absent).first(KernelEvent.Died.class).cause()).contains("no longer on the server");

            await(away.restart());
            assertThat(run(absent, "6 * 7")).isEqualTo("42");
            assertThat(away.id()).isNotEqualTo(id);
            await(away.shutdown());
        }
    }

    @Test
    void aCellThatEndsWhileTheLinkIsDownStillEnds() throws Exception {
        try (CuttableLink link = CuttableLink.to(jupyter.port());
                ServerKernel kernel = connect(link.port()).start("")) {
            KernelClient client = kernel.newClient();
            Heard heard = Heard.by(client);
            Execution cell = client.execute(ExecuteRequest.of("""
                    import os, time
                    print('begun', flush=True)
                    while not os.path.exists(r'%1$s/go'): time.sleep(0.01)
                    print('missed', flush=True)
                    os.mkdir(r'%1$s/done')
                    """.formatted(home)));
            Heard.until(() -> heard.printed().contains("begun"));
            link.cut();
            Heard.until(() -> link.turnedAway() > 0);
            Files.createFile(home.resolve("go"));
            Heard.until(() -> Files.exists(home.resolve("done")));
            link.mend();

            assertThat(await(cell.done()).status()).isEqualTo(ReplyStatus.OK);
            assertThat(heard.printed()).isEqualTo("begun\nmissed\n");

            client.execute(ExecuteRequest.of("exit"));
            assertThat(heard.first(KernelEvent.Stopped.class).requestedHere()).isTrue();
        }
    }

    @Test
    void theBasePathIsFoundUnderAPastedPage() throws Exception {
        String page = address(jupyter.port()) + "lab/tree/my runs/a.ipynb?x=1&token=" + TOKEN + "#cell";
        assertThat(connect(page, Map.of(), Questions.NOBODY).url()).hasToString(address(jupyter.port()));
    }

    @Test
    void theTokenComesFromTheVariableOrIsAskedForUntilItFits() throws Exception {
        String address = address(jupyter.port());
        assertThat(connect(address, Map.of("JUPYTER_TOKEN", TOKEN), Questions.NOBODY)
                        .specs())
                .extracting(JupyterServer.Spec::name)
                .startsWith("python3")
                .contains(TestPython.KERNEL_NAME);

        List<String> asked = new ArrayList<>();
        JupyterServer server = connect(address, Map.of(), question -> {
            asked.add(question.text());
            return Optional.of(asked.size() == 1 ? "wröng\u0007" : " " + TOKEN + "\n");
        });
        assertThat(asked).hasSize(2).last().asString().startsWith("That was not accepted.");
        assertThat(server.address().token()).isEqualTo(TOKEN);
        assertThat(server.address().toString()).doesNotContain(TOKEN);
    }

    @Test
    void eachFailureNamesItsCause() throws Exception {
        String address = address(jupyter.port());
        assertThat(failure(Reason.WRONG_TOKEN, () -> connect(address + "?token=mistaken", Map.of(), Questions.NOBODY)))
                .doesNotContain("mistaken");
        assertThat(failure(Reason.DECLINED, () -> connect(address, Map.of(), Questions.NOBODY)))
                .contains("JUPYTER_TOKEN");
        failure(Reason.REFUSED, () -> connect(CuttableLink.freePort()));
        assertThat(failure(
                        Reason.OTHER, () -> connect(address.replace("lab/one", "other"), Map.of(), Questions.NOBODY)))
                .contains("No Jupyter server answers");
        JupyterServer server = connect(jupyter.port());
        assertThat(failure(Reason.NO_SUCH_KERNEL, () -> server.start("julia"))).contains("It has: python3");
        failure(Reason.NO_SUCH_KERNEL, () -> server.attach("../status"));
        failure(Reason.NO_SUCH_KERNEL, () -> server.attach(UUID.randomUUID().toString()));
    }

    @Test
    void aServerWithNoLoginAndTheOlderFormatWorksToo() throws Exception {
        try (TestServer open =
                        TestServer.jupyterServer(home, "", "--ZMQChannelsWebsocketConnection.kernel_ws_protocol=");
                ServerKernel kernel = connect("localhost:" + open.port(), Map.of(), Questions.NOBODY)
                        .start("")) {
            RemoteScenarios.everyChannelCarries(kernel.newClient());
            assertThat(formatOf(kernel)).isEqualTo(SocketFormat.LEGACY);
            await(kernel.shutdown());
            Heard.until(() -> open.kernels().isEmpty());
        }
    }
}
