package org.fxconsole.kernel.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fxconsole.kernel.testing.TestPython.await;
import static org.fxconsole.kernel.testing.TestPython.run;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fxconsole.kernel.Execution;
import org.fxconsole.kernel.Kernel;
import org.fxconsole.kernel.KernelClient;
import org.fxconsole.kernel.KernelEvent;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.ExecuteRequest;
import org.fxconsole.kernel.testing.Heard;
import org.fxconsole.kernel.testing.TestPython;
import org.fxconsole.kernel.transport.ConnectionInfo;
import org.fxconsole.kernel.transport.Heartbeat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The life and death of real kernels. */
class LocalKernelTest {
    @TempDir
    Path home;

    private LocalKernel kernel;
    private KernelClient client;
    private Heard heard;

    private void start(KernelSpec spec, LaunchOptions options) {
        kernel = LocalKernel.start(spec, options);
        client = kernel.newClient();
        heard = Heard.by(client);
    }

    private void start() {
        start(TestPython.spec(), TestPython.options(home));
    }

    private void startShell(String script) {
        start(
                KernelSpec.of(
                        "script",
                        "python",
                        List.of("sh", "-c", script, TestPython.interpreter().toString(), "{connection_file}")),
                TestPython.options(home));
    }

    private void signal(String name) throws Exception {
        new ProcessBuilder(
                        "sh",
                        "-c",
                        "kill -s " + name + " " + kernel.process().orElseThrow().pid())
                .start()
                .waitFor();
    }

    @AfterEach
    void leavesNothingBehind() {
        Optional<ProcessHandle> process = kernel.process();
        kernel.close();
        await(kernel.shutdown());
        assertThat(process.filter(ProcessHandle::isAlive)).isEmpty();
        assertThat(home.resolve("jupyter_runtime_dir")).isEmptyDirectory();
    }

    @Test
    void aCrashKeepsItsLastOutputNamesTheSignalAndRestartsOnTheSamePorts() throws Exception {
        start();
        long child = Long.parseLong(run(client, "import subprocess; subprocess.Popen(['sleep', '300']).pid"));
        ConnectionInfo before = ConnectionFiles.read(kernel.connectionFile().orElseThrow());
        Execution cell = client.execute(
                ExecuteRequest.of(
                        "import os, time; print('before', flush=True); os.write(2, b'last words'); time.sleep(.3); os.abort()"));
        assertThatThrownBy(() -> await(cell.done())).hasRootCauseMessage("The kernel was killed by SIGABRT.");
        assertThat(heard.printed()).startsWith("before\n");
        assertThat(heard.all(KernelEvent.Died.class))
                .containsExactly(new KernelEvent.Died("was killed by SIGABRT", "last words", true));
        assertThat(run(client, "'subprocess' in dir()")).isEqualTo("False");
        assertThat(heard.events()).containsExactly("Ready", "Died", "Ready");
        assertThat(ConnectionFiles.read(kernel.connectionFile().orElseThrow())).isEqualTo(before);
        Heard.until(() -> Processes.hasEnded(child));
    }

    @Test
    void deathInInputFailsTheCellAndExitIsNoCrash() throws Exception {
        start();
        Execution cell = client.execute(ExecuteRequest.of("input()"));
        heard.first(Content.InputRequest.class);
        signal("KILL");
        assertThatThrownBy(() -> await(cell.done())).hasMessageContaining("SIGKILL");
        run(client, "exit");
        assertThat(heard.first(KernelEvent.Stopped.class).requestedHere()).isTrue();
        assertThat(heard.events()).containsExactly("Ready", "Died", "Ready", "Stopped");
        assertThatThrownBy(() -> run(client, "1")).hasRootCauseMessage("The kernel was shut down.");
    }

    @Test
    void restartsInQuickSuccessionEndACellThatIgnoresInterrupts() {
        start();
        Execution deaf = client.execute(ExecuteRequest.of(
                "import signal, time; signal.signal(2, signal.SIG_IGN); print('deaf', flush=True); time.sleep(300)"));
        heard.first(Content.Stream.class);
        ProcessHandle first = kernel.process().orElseThrow();
        await(kernel.interrupt());
        assertThat(deaf.done()).isNotDone();
        for (int i = 0; i < 5; i++) {
            kernel.restart();
        }
        assertThat(run(client, "'signal' in dir()")).isEqualTo("False");
        assertThatThrownBy(() -> await(deaf.done())).hasRootCauseMessage("The kernel was restarted.");
        assertThat(first.isAlive()).isFalse();
        assertThat(heard.events()).endsWith("Restarting", "Ready").doesNotContain("Died");
    }

    @Test
    void aSuspendedKernelIsNotRespondingAndThenIsAgain() throws Exception {
        start();
        run(client, "kept = 1");
        Heard.until(() ->
                Heartbeat.ping(ConnectionFiles.read(kernel.connectionFile().orElseThrow()), Duration.ofSeconds(1)));
        signal("STOP");
        heard.first(KernelEvent.NotResponding.class);
        signal("CONT");
        heard.first(KernelEvent.Responding.class);
        assertThat(run(client, "kept")).isEqualTo("1");
    }

    @Test
    void aKernelThatDiesAtStartIsTriedThreeTimesAndReportedOnce() throws Exception {
        startShell("echo try >> tries; exec \"$0\" -S -c 'import no_such_mod'");
        Execution held = client.execute(ExecuteRequest.of("1"));
        KernelEvent.GaveUp gaveUp = heard.first(KernelEvent.GaveUp.class);
        assertThat(gaveUp.cause()).isEqualTo("exited with status 1 while starting");
        assertThat(gaveUp.stderr()).endsWith("No module named 'no_such_mod'");
        assertThat(Files.readAllLines(home.resolve("tries"))).hasSize(3);
        assertThat(heard.events()).containsExactly("GaveUp");
        assertThatThrownBy(() -> await(held.done())).hasMessageContaining("no_such_mod");
    }

    @Test
    void aKernelThatPrintsItsConnectionFileDoesNotLeakTheKey() {
        startShell("cat \"$1\" >&2; exit 3");
        assertThat(heard.first(KernelEvent.GaveUp.class).stderr()).contains("\"key\": \"<key>\"");
    }

    @Test
    void aPortTakenBeforeTheKernelBindsItIsReplacedUnnoticed() throws Exception {
        startShell(
                "[ -e taken ] || { until [ -e taken ]; do sleep .05; done; exit 1; }; exec \"$0\" -m ipykernel_launcher -f \"$1\"");
        Heard.until(() -> kernel.process().isPresent());
        int port = ConnectionFiles.read(kernel.connectionFile().orElseThrow())
                .ports()
                .shell();
        try (var _ = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            Files.createFile(home.resolve("taken"));
            assertThat(run(client, "2")).isEqualTo("2");
        }
        assertThat(heard.events()).containsExactly("Ready");
    }

    @Test
    void aChosenPortThatIsTakenIsNamed() throws Exception {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            start(
                    TestPython.spec(),
                    TestPython.options(home)
                            .withAddress("127.0.0.1", new ConnectionInfo.Ports(taken.getLocalPort(), 0, 0, 0, 0)));
            assertThat(heard.first(KernelEvent.GaveUp.class).cause())
                    .startsWith("could not be started: it cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
    }

    @Test
    void aMissingProgramIsNamed() {
        start(
                KernelSpec.of("gone", "", List.of("no-such-kernel-program", "{connection_file}")),
                TestPython.options(home));
        assertThat(heard.first(KernelEvent.GaveUp.class).cause())
                .isEqualTo("could not be started: its program no-such-kernel-program is not on PATH");
    }

    @Test
    void optionsReachAnEncryptedKernelThatIsInterruptedByMessage() throws Exception {
        Path file = home.resolve("my földer/link.json");
        KernelSpec byMessage =
                new KernelSpec("m", "M", "python", TestPython.spec().argv(), Map.of(), true, null, "");
        start(
                byMessage,
                TestPython.options(home)
                        .withEncryption(true)
                        .withConnectionFile(file)
                        .withAddress("127.0.0.2", ConnectionInfo.Ports.ANY)
                        .withIpythonArguments(List.of("--colors=nocolor"))
                        .withArguments(List.of("--IPKernelApp.exec_lines=given=5")));
        assertThat(run(client, "given, get_ipython().colors, len('z' * 100_000)"))
                .isEqualTo("(5, 'nocolor', 100000)");
        assertThat(run(client, "print('z' * 100_000, end='')")).hasSize(100_000);
        ConnectionInfo connection = ConnectionFiles.read(file);
        assertThat(connection.ip()).isEqualTo("127.0.0.2");
        assertThat(Heartbeat.ping(connection, TestPython.PATIENCE)).isTrue();
        assertThat(Heartbeat.ping(
                        ConnectionInfo.of(connection.ip(), connection.ports(), connection.key()),
                        Duration.ofMillis(200)))
                .as("an echo without the keys")
                .isFalse();

        Execution sleeping =
                client.execute(ExecuteRequest.of("import time; print('asleep', flush=True); time.sleep(300)"));
        Heard.until(() -> heard.printed().contains("asleep"));
        await(kernel.interrupt());
        assertThat(await(sleeping.done()).error().name()).isEqualTo("KeyboardInterrupt");
        await(kernel.shutdown());
        assertThat(file).doesNotExist();
    }

    @Test
    void aGuestsRestartAndShutdownAreNoCrashesAndBothSidesFollow() throws Exception {
        start();
        run(client, "old = 1");
        try (Kernel guest = AttachedKernel.attach(kernel.connectionFile().orElseThrow())) {
            KernelClient visitor = guest.newClient();
            Heard guestHeard = Heard.by(visitor);
            assertThat(run(visitor, "old")).isEqualTo("1");
            await(guest.restart());
            assertThat(run(visitor, "'old' in dir()")).isEqualTo("False");
            assertThat(heard.first(KernelEvent.Restarting.class).requestedHere())
                    .isFalse();
            heard.nth(KernelEvent.Ready.class, 2);

            await(kernel.restart());
            guestHeard.nth(KernelEvent.Ready.class, 3);
            heard.nth(KernelEvent.Ready.class, 3);
            assertThat(guestHeard.all(KernelEvent.Restarting.class))
                    .extracting(KernelEvent.Restarting::requestedHere)
                    .containsExactly(true, false);

            await(guest.shutdown());
            assertThat(heard.first(KernelEvent.Stopped.class).requestedHere()).isFalse();
            assertThat(heard.events()).doesNotContain("Died");
        }
    }
}
