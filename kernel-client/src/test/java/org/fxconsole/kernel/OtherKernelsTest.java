package org.fxconsole.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fxconsole.kernel.testing.TestPython.await;
import static org.fxconsole.kernel.testing.TestPython.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fxconsole.kernel.launch.KernelSpec;
import org.fxconsole.kernel.launch.KernelSpecs;
import org.fxconsole.kernel.launch.LocalKernel;
import org.fxconsole.kernel.message.Completion;
import org.fxconsole.kernel.message.ExecuteRequest;
import org.fxconsole.kernel.message.ReplyStatus;
import org.fxconsole.kernel.testing.Heard;
import org.fxconsole.kernel.testing.TestPython;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same life, on older ipykernels and on kernels for other languages. */
class OtherKernelsTest {
    @TempDir
    Path home;

    private record Sample(KernelSpec spec, String printHello, String sleep, String prefix, String completion) {}

    /** An older ipykernel lies in a folder of the test Python's, and goes before the current one on the path. */
    private static Sample ipykernel(String version) {
        Path folder = TestPython.interpreter().getParent().resolveSibling("ipykernel-" + version);
        assertThat(folder).as("installed by ./check").isDirectory();
        var spec = new KernelSpec(
                "old",
                "Old",
                "python",
                TestPython.spec().argv(),
                Map.of("PYTHONPATH", folder.toString()),
                false,
                null,
                "");
        return new Sample(
                spec,
                "import ipykernel; print(ipykernel.__version__.startswith('" + version + ".') and 'hello')",
                "import time; print('asleep', flush=True); time.sleep(300)",
                "%timei",
                "%timeit");
    }

    private Sample sample(String name) throws KernelException {
        return switch (name) {
            case "R" ->
                new Sample(
                        new KernelSpecs(TestPython.host(home)).named("IR"),
                        "cat('hello\\n')",
                        "cat('asleep\\n'); flush.console()\nSys.sleep(300)",
                        "Sys.slee",
                        "Sys.sleep");
            case "bash" ->
                new Sample(
                        KernelSpec.of(
                                "bash",
                                "bash",
                                List.of(
                                        TestPython.interpreter().toString(),
                                        "-m",
                                        "bash_kernel",
                                        "-f",
                                        "{connection_file}")),
                        "echo hello",
                        "sh -c 'echo asleep; sleep 300'",
                        "compge",
                        "compgen");
            default -> ipykernel(name);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"6", "7.3", "R", "bash"})
    void runsCompletesSharesAndIsInterrupted(String name) throws Exception {
        Sample sample = sample(name);
        try (Kernel kernel = LocalKernel.start(sample.spec(), TestPython.options(home))) {
            KernelClient client = kernel.newClient();
            Heard heard = Heard.by(client);
            assertThat(run(client, sample.printHello()).strip()).isEqualTo("hello");
            assertThat(await(client.complete(sample.prefix(), sample.prefix().length()))
                            .matches())
                    .extracting(Completion::text)
                    .contains(sample.completion());
            assertThat(run(kernel.newClient(), sample.printHello()).strip()).isEqualTo("hello");

            // Requests that land while a reply goes out are the ones that ipykernel 7.3 overlooks.
            for (int i = 0; i < 30; i++) {
                List.of(client.kernelInfo(), client.kernelInfo()).forEach(TestPython::await);
            }

            Execution sleeping =
                    client.execute(ExecuteRequest.of(sample.sleep()).withStopOnError(false));
            Heard.until(() -> heard.printed().contains("asleep"));
            await(kernel.interrupt());
            assertThat(await(sleeping.done()).status()).isNotEqualTo(ReplyStatus.OK);
            await(kernel.shutdown());
            heard.first(KernelEvent.Stopped.class);
            assertThat(heard.events()).containsExactly("Ready", "Stopped");
        }
    }
}
