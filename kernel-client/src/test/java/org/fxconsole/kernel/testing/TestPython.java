package org.fxconsole.kernel.testing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.fxconsole.kernel.KernelClient;
import org.fxconsole.kernel.launch.KernelSpec;
import org.fxconsole.kernel.launch.LaunchOptions;
import org.fxconsole.kernel.launch.LocalKernel;
import org.fxconsole.kernel.launch.environment.Host;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.ExecuteRequest;
import org.fxconsole.kernel.message.Json;
import org.fxconsole.kernel.message.ReplyStatus;

/** The Python that the tests use, named by {@code FXCONSOLE_TEST_PYTHON}, with Jupyter and IPython folders of its own. */
public final class TestPython {
    /** The name of the ipykernel kernelspec in {@link #variables}' data folder. */
    public static final String KERNEL_NAME = "test-python";

    /** Long enough for a loaded machine; tests that pass never wait it out. */
    public static final Duration PATIENCE = Duration.ofSeconds(120);

    private static final List<String> FOLDERS = List.of(
            "XDG_CONFIG_HOME",
            "XDG_DATA_HOME",
            "XDG_STATE_HOME",
            "IPYTHONDIR",
            "JUPYTER_DATA_DIR",
            "JUPYTER_CONFIG_DIR",
            "JUPYTER_RUNTIME_DIR");

    private TestPython() {}

    /** The interpreter, which has ipykernel and the other packages that the tests need. */
    public static Path interpreter() {
        String path = System.getenv("FXCONSOLE_TEST_PYTHON");
        if (path == null || !Files.isExecutable(Path.of(path))) {
            throw new IllegalStateException("Set FXCONSOLE_TEST_PYTHON to a Python with ipykernel, or run ./check");
        }
        return Path.of(path).toAbsolutePath();
    }

    /** This process's variables, with the interpreter first on PATH and private folders under {@code home}. */
    public static Map<String, String> variables(Path home) {
        Map<String, String> variables = new HashMap<>(System.getenv());
        variables
                .keySet()
                .removeAll(Set.of(
                        "VIRTUAL_ENV",
                        "CONDA_PREFIX",
                        "JUPYTER_PATH",
                        "JUPYTER_PREFER_ENV_PATH",
                        "MPLBACKEND",
                        "PYTHONSTARTUP"));
        variables.put("PATH", interpreter().getParent() + File.pathSeparator + variables.getOrDefault("PATH", ""));
        try {
            for (String name : FOLDERS) {
                variables.put(
                        name,
                        Files.createDirectories(home.resolve(name.toLowerCase(Locale.ROOT)))
                                .toString());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        installSpec(home, KERNEL_NAME, spec().argv());
        return variables;
    }

    /** Installs a Python kernelspec with this command where {@link #variables} finds it, and returns its folder. */
    public static Path installSpec(Path home, String name, List<String> argv) {
        ObjectNode json =
                Json.object().put("display_name", "Python 3 (ipykernel)").put("language", "python");
        argv.forEach(json.putArray("argv")::add);
        try {
            Path folder = Files.createDirectories(
                    home.resolve("jupyter_data_dir/kernels").resolve(name));
            Files.write(folder.resolve("kernel.json"), Json.bytes(json));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A host with {@link #variables}. */
    public static Host host(Path home) {
        return Host.with(variables(home));
    }

    /** Options that keep a kernel's files, and its working folder, in {@code home}. */
    public static LaunchOptions options(Path home) {
        return LaunchOptions.of(host(home)).withWorkingDirectory(home);
    }

    /** The real ipykernel. */
    public static KernelSpec spec() {
        return KernelSpec.ipykernel(interpreter());
    }

    /** Starts a real ipykernel in {@code home}. Await its {@code shutdown()} before that folder is deleted. */
    public static LocalKernel start(Path home) {
        return LocalKernel.start(spec(), options(home));
    }

    /** Waits for a future with {@link #PATIENCE}. A failure is the cause of the {@link CompletionException}. */
    public static <T> T await(CompletableFuture<T> future) {
        return future.copy().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    /** Runs a cell that must succeed, and gives what it printed, followed by the text of its result. */
    public static String run(KernelClient client, String code) {
        var text = new StringBuffer();
        Content.ExecuteReply reply = await(client.execute(ExecuteRequest.of(code), message -> {
                    switch (message.content()) {
                        case Content.Stream stream -> text.append(stream.text());
                        case Content.ExecuteResult result ->
                            text.append(result.data().path("text/plain").asText());
                        case Content.DisplayData display ->
                            text.append(display.data().path("text/plain").asText());
                        default -> {}
                    }
                })
                .done());
        if (reply.status() != ReplyStatus.OK) {
            throw new AssertionError(code + " ended with " + reply + " after printing " + text);
        }
        return text.toString();
    }
}
