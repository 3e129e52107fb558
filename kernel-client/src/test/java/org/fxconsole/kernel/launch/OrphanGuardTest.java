package org.fxconsole.kernel.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fxconsole.kernel.testing.Heard;
import org.fxconsole.kernel.testing.TestPython;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A second JVM starts a kernel that is no Python and knows nothing of its parent, and is then killed. */
class OrphanGuardTest {
    /** Notes a SIGINT, which it could not even trap had it inherited it ignored; shrugs off SIGTERM if told to. */
    private static final String KERNEL =
            "trap 'touch interrupted' INT; [ \"$1\" = stubborn ] && trap '' TERM; sleep 300 & echo $$ $! > pids.new; mv pids.new pids; while :; do wait; done";

    @TempDir
    Path home;

    /** The console's stand-in. */
    public static void main(String[] arguments) throws Exception {
        var spec = KernelSpec.of("stand-in", "", List.of("sh", "-c", KERNEL, "{connection_file}", arguments[0]));
        LocalKernel kernel = LocalKernel.start(spec);
        if (arguments[0].equals("spared")) {
            kernel.leaveRunning();
        }
        while (kernel.process().isEmpty()) {
            Thread.sleep(10);
        }
        Files.createFile(Path.of("started"));
        Thread.sleep(TestPython.PATIENCE);
    }

    private List<Long> startAndKillConsole(String mode) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // The trap is what a script's "&" does to a console that it starts.
        Process console = TestPython.host(home)
                .process(List.of(
                        "sh",
                        "-c",
                        "trap '' INT; exec \"$@\"",
                        "sh",
                        java,
                        "-Xshare:auto",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OrphanGuardTest.class.getName(),
                        mode))
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("console.log").toFile())
                .start();
        try {
            Heard.until(() -> Files.exists(home.resolve("pids")) && Files.exists(home.resolve("started")));
            assertThat(home.resolve("jupyter_runtime_dir")).isDirectoryContaining("glob:**/kernel-*.json");
        } finally {
            console.destroyForcibly().waitFor();
        }
        return Arrays.stream(Files.readString(home.resolve("pids")).strip().split(" "))
                .map(Long::valueOf)
                .toList();
    }

    private List<String> runtimeFiles() {
        return List.of(home.resolve("jupyter_runtime_dir").toFile().list());
    }

    @Test
    void killingTheConsoleEndsEvenAStubbornKernelItsChildrenAndItsFiles() throws Exception {
        List<Long> pids = startAndKillConsole("stubborn");
        Heard.until(() -> pids.stream().allMatch(Processes::hasEnded));
        assertThat(runtimeFiles()).isEmpty();
    }

    @Test
    void aKernelLeftRunningKeepsItsFileAndHearsInterruptsThatTheConsoleIgnored() throws Exception {
        List<Long> pids = startAndKillConsole("spared");
        try {
            Heard.until(() -> runtimeFiles().size() == 1);
            assertThat(runtimeFiles().getFirst()).startsWith("kernel-");
            new ProcessBuilder("sh", "-c", "kill -s INT " + pids.getFirst())
                    .start()
                    .waitFor();
            Heard.until(() -> Files.exists(home.resolve("interrupted")));
            assertThat(pids).noneMatch(Processes::hasEnded);
        } finally {
            pids.forEach(pid -> ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly));
        }
    }
}
