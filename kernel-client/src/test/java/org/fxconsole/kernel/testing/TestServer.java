package org.fxconsole.kernel.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fxconsole.kernel.launch.environment.Host;

/** A real Jupyter Server or Kernel Gateway on loopback, with private folders. */
public final class TestServer implements AutoCloseable {
    public static final String TOKEN = "5ecret-t0ken";

    private final int port;
    private final Process process;

    private TestServer(Path home, int port, List<String> arguments, String token) throws IOException {
        this.port = port;
        Map<String, String> variables = TestPython.variables(Files.createDirectories(home));
        variables.put("KG_AUTH_TOKEN", token);
        List<String> command = new ArrayList<>(List.of(TestPython.interpreter().toString(), "-m"));
        command.addAll(arguments);
        command.add("--KernelRestarter.time_to_dead=0.2");
        Path log = home.resolve("server.log");
        process = Host.with(variables)
                .process(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Programs.awaitListening(process, port, log);
    }

    /** An empty token turns the login off. */
    public static TestServer jupyterServer(Path home, String token, String... options) throws IOException {
        int port = CuttableLink.freePort();
        List<String> arguments = new ArrayList<>(List.of(
                "jupyter_server",
                "--ip=127.0.0.1",
                "--port=" + port,
                "--port-retries=0",
                "--allow-root",
                "--IdentityProvider.token=" + token));
        arguments.addAll(List.of(options));
        return new TestServer(home, port, arguments, token);
    }

    public static TestServer gateway(Path home, String... options) throws IOException {
        int port = CuttableLink.freePort();
        List<String> arguments =
                new ArrayList<>(List.of("kernel_gateway", "--ip=127.0.0.1", "--port=" + port, "--port_retries=0"));
        arguments.addAll(List.of(options));
        return new TestServer(home, port, arguments, TOKEN);
    }

    public int port() {
        return port;
    }

    /** The kernels' processes. */
    public List<ProcessHandle> kernels() {
        return process.children().toList();
    }

    @Override
    public void close() {
        List<ProcessHandle> all = new ArrayList<>(process.descendants().toList());
        all.addFirst(process.toHandle());
        all.forEach(ProcessHandle::destroyForcibly);
        TestPython.await(process.onExit());
    }
}
