package org.fxconsole.kernel.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.fxconsole.kernel.testing.TestPython.await;
import static org.fxconsole.kernel.testing.TestPython.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fxconsole.kernel.Execution;
import org.fxconsole.kernel.Kernel;
import org.fxconsole.kernel.KernelClient;
import org.fxconsole.kernel.KernelEvent;
import org.fxconsole.kernel.launch.remote.ConnectFailure;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.ExecuteRequest;
import org.fxconsole.kernel.message.Json;
import org.fxconsole.kernel.message.Message;
import org.fxconsole.kernel.message.ReplyStatus;

/** What must hold for a kernel, whichever way leads to it. */
public final class RemoteScenarios {
    private RemoteScenarios() {}

    /** Asserts that the call fails for this reason, and gives the message. */
    public static String failure(ConnectFailure.Reason reason, ThrowingCallable call) {
        ConnectFailure failure = catchThrowableOfType(ConnectFailure.class, call);
        assertThat(failure).isNotNull();
        assertThat(failure.reason()).as(failure.getMessage()).isEqualTo(reason);
        return failure.getMessage();
    }

    public static void interruptStopsACell(Kernel kernel, KernelClient client) {
        Heard heard = Heard.by(client);
        Execution sleeping =
                client.execute(ExecuteRequest.of("import time; print('asleep', flush=True); time.sleep(600)"));
        Heard.until(() -> heard.printed().contains("asleep"));
        await(kernel.interrupt());
        assertThat(await(sleeping.done()).error().name()).isEqualTo("KeyboardInterrupt");
    }

    public static void restartForgetsVariables(Kernel kernel, KernelClient client) {
        run(client, "kept = 1");
        await(kernel.restart());
        assertThat(run(client, "'kept' in dir()")).isEqualTo("False");
    }

    /** The link is cut while a cell runs, and another is entered meanwhile. Each runs once, and the variables stay. */
    public static void cellSurvivesACut(KernelClient client, CuttableLink link, Path folder) throws IOException {
        Heard heard = Heard.by(client);
        Path go = folder.resolve("go");
        Execution running = client.execute(ExecuteRequest.of("""
                import os, time
                runs = globals().get('runs', []) + ['during']
                print('begun', flush=True)
                while not os.path.exists(r'%s'): time.sleep(0.01)
                print('ended')
                """.formatted(go)));
        Heard.until(() -> heard.printed().contains("begun"));
        int turnedAway = link.turnedAway();

        link.cut();
        heard.first(KernelEvent.LinkLost.class);
        Execution queued = client.execute(ExecuteRequest.of("runs.append('queued')"));
        Heard.until(() -> link.turnedAway() > turnedAway);
        link.mend();
        heard.first(KernelEvent.LinkRestored.class);
        Files.createFile(go);

        assertThat(await(running.done()).status()).isEqualTo(ReplyStatus.OK);
        assertThat(await(queued.done()).status()).isEqualTo(ReplyStatus.OK);
        assertThat(heard.printed()).isEqualTo("begun\nended\n");
        assertThat(run(client, "runs")).isEqualTo("['during', 'queued']");
        assertThat(heard.events()).endsWith("LinkLost", "LinkRestored");
    }

    /** Input, a message of many pieces, and a comm's binary buffers in both directions. */
    public static void everyChannelCarries(KernelClient client) {
        Heard heard = Heard.by(client);
        Execution asking = client.execute(ExecuteRequest.of("name = input('Who? ')"), message -> {
            if (message.content() instanceof Content.InputRequest) {
                client.inputReply(message, "Zoë 🐍");
            }
        });
        await(asking.done());
        assertThat(run(client, "name * 50_000")).isEqualTo("'" + "Zoë 🐍".repeat(50_000) + "'");

        run(client, """
                import comm
                def echo(opened, message):
                    opened.on_msg(lambda m: opened.send({}, buffers=[bytes(b)[::-1] for b in m['buffers']]))
                comm.get_comm_manager().register_target('echo', echo)
                """);
        client.comms()
                .open("echo", Json.object(), Json.object(), (_, _) -> {})
                .send(Json.object(), List.of(new byte[] {1, 2, -1}, new byte[] {7}));
        heard.first(Content.CommMsg.class);
        Message echoed = heard.all(Message.class).stream()
                .filter(message -> message.type().equals("comm_msg"))
                .findFirst()
                .orElseThrow();
        assertThat(echoed.buffers()).containsExactly(new byte[] {-1, 2, 1}, new byte[] {7});
    }
}
