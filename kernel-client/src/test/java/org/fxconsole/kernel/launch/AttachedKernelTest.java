package org.fxconsole.kernel.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fxconsole.kernel.testing.TestPython.await;
import static org.fxconsole.kernel.testing.TestPython.run;

import java.nio.file.Path;
import org.fxconsole.kernel.Execution;
import org.fxconsole.kernel.Kernel;
import org.fxconsole.kernel.KernelClient;
import org.fxconsole.kernel.message.ExecuteRequest;
import org.fxconsole.kernel.testing.Heard;
import org.fxconsole.kernel.testing.TestPython;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttachedKernelTest {
    @TempDir
    Path home;

    @Test
    void aKernelLeftRunningCanBeAttachedToRestartedWithNoOwnerAndIsMissedWhenKilled() throws Exception {
        LocalKernel owner = TestPython.start(home);
        run(owner.newClient(), "kept = 1");
        Path file = owner.connectionFile().orElseThrow();
        owner.leaveRunning();
        owner.close();
        await(owner.shutdown());

        try (Kernel kernel = AttachedKernel.attach(file)) {
            KernelClient client = kernel.newClient();
            Heard heard = Heard.by(client);
            try {
                assertThat(run(client, "kept")).isEqualTo("1");
                assertThat(kernel.displayName()).startsWith("Python 3.");
                await(kernel.restart());
                assertThat(run(client, "'kept' in dir()")).isEqualTo("False");

                Execution fatal = client.execute(ExecuteRequest.of("import os; os._exit(1)"));
                assertThatThrownBy(() -> await(fatal.done())).hasMessageContaining("The kernel has ended");
                assertThat(heard.events()).containsExactly("Ready", "Restarting", "Ready", "LinkLost", "Died");
            } finally {
                await(kernel.shutdown());
            }
        }
    }
}
