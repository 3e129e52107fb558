package org.fxconsole.kernel.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fxconsole.kernel.launch.environment.Host;
import org.fxconsole.kernel.testing.TestPython;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KernelSpecsTest {
    @TempDir
    Path home;

    private final Map<String, String> variables = new HashMap<>();

    private Host host() {
        variables.put("HOME", home.toString());
        return Host.with(variables);
    }

    private Path spec(String folder, String json) throws IOException {
        Path made = Files.createDirectories(home.resolve(folder));
        Files.writeString(made.resolve("kernel.json"), json.replace('\'', '"'));
        return made;
    }

    /** Only its files matter: running its "interpreter" would leave a trace. */
    private Path environment(String name, boolean withIpykernel) throws IOException {
        Path prefix = home.resolve(name);
        Files.createDirectories(
                prefix.resolve("lib/python3.12/site-packages/" + (withIpykernel ? "ipykernel" : "other")));
        Files.writeString(prefix.resolve("pyvenv.cfg"), "version = 3.12.1\n");
        for (String program : List.of("python", "python3")) {
            script(prefix.resolve("bin").resolve(program), ": > '" + home.resolve("ran") + "'");
        }
        return prefix;
    }

    private static void script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(
                Files.writeString(file, "#!/bin/sh\n" + body + "\n"), PosixFilePermissions.fromString("rwx------"));
    }

    private ProcessBuilder command(Path specFolder) throws Exception {
        return new KernelCommand(
                        KernelSpec.read(specFolder),
                        LaunchOptions.of(host())
                                .withIpythonArguments(List.of("--pylab"))
                                .withArguments(List.of("extra")))
                .build(Path.of("/run/$1.json"));
    }

    @Test
    void theFoldersAreThoseThatJupyterItselfSearches() throws Exception {
        Map<String, String> real = TestPython.variables(home);
        real.putAll(Map.of(
                "JUPYTER_PATH", home + "/a:" + home + "/b", "JUPYTER_PREFER_ENV_PATH", "1", "HOME", home.toString()));
        Process python = Host.with(real)
                .process(
                        List.of(
                                TestPython.interpreter().toString(),
                                "-c",
                                "import site; site.ENABLE_USER_SITE = True; from jupyter_core.paths import *; print(*jupyter_path('kernels'), sep='\\n')"))
                .start();
        List<Path> expected =
                new ArrayList<>(python.inputReader().lines().map(Path::of).toList());
        expected.add(home.resolve("ipythondir/kernels"));
        assertThat(new JupyterPaths(Host.with(real)).kernelDirs()).isEqualTo(expected);
    }

    @Test
    void macOsAndWindowsHaveTheirOwnFolders() {
        assertThat(new JupyterPaths(host(), true).runtimeDir()).isEqualTo(home.resolve("Library/Jupyter/runtime"));
        variables.putAll(Map.of("AppData", "/roaming", "ProgramData", "/shared"));
        assertThat(new JupyterPaths(new Host(variables, true), false).kernelDirs())
                .startsWith(Path.of("/roaming/jupyter/kernels"))
                .doesNotContain(Path.of("/shared/jupyter/kernels"));
        variables.put("JUPYTER_USE_PROGRAMDATA", "1");
        assertThat(new JupyterPaths(new Host(variables, true), false).kernelDirs())
                .contains(Path.of("/shared/jupyter/kernels"));
    }

    @Test
    void theFirstHitWinsInAnyCaseAndABrokenSpecHidesNoOther() throws IOException {
        variables.put("VIRTUAL_ENV", environment("env", true).toString());
        spec("env/share/jupyter/kernels/Mine", "\uFEFF{'argv': ['first'], 'unknown': 1}\r\n");
        spec(".local/share/jupyter/kernels/mine", "{'argv': ['second']}");
        spec(".local/share/jupyter/kernels/broken", "{'argv': 'a string'}");
        var specs = new KernelSpecs(host());
        assertThat(specs.named("MINE").argv()).containsExactly("first");
        assertThat(specs.all().specs())
                .extracting(KernelSpec::name)
                .contains("mine")
                .doesNotContain("broken");
        assertThat(specs.all().problems())
                .singleElement()
                .asString()
                .contains("broken/kernel.json: its \"argv\" must be a list");
        assertThatThrownBy(() -> specs.named("nope"))
                .hasMessageContaining("no kernel named \"nope\"")
                .hasMessageContaining("mine");
        assertThat(specs.named("python3").isIpykernel()).isTrue();

        variables.put("JUPYTER_PREFER_ENV_PATH", "0");
        assertThat(new KernelSpecs(host()).named("mine").argv()).containsExactly("second");
    }

    @Test
    void theUsersOwnKernelspecIsFoundWithoutRunningAShim() throws IOException {
        script(home.resolve("shims/python3"), ": > '" + home.resolve("ran") + "'");
        variables.put("PATH", home.resolve("shims").toString());
        spec(".local/share/jupyter/kernels/mine", "{'argv': ['mine']}");

        assertThat(new KernelSpecs(host()).named("mine").argv()).containsExactly("mine");
        assertThat(home.resolve("ran")).doesNotExist();

        assertThatThrownBy(() -> new KernelSpecs(host()).named("other")).hasMessageContaining("no kernel named");
        assertThat(home.resolve("ran")).exists();
    }

    @Test
    void aBarePythonIsTheOneBesideTheSpecAndPlaceholdersAreFilled() throws Exception {
        Path own = environment("own é", true);
        variables.putAll(Map.of(
                "PATH", environment("other", true) + "/bin", "A", "1", "JPY_PARENT_PID", "7", "PYTHONEXECUTABLE", "x"));
        Path folder = spec("own é/share/jupyter/kernels/k", """
                {'argv': ['python', '-m', 'ipykernel_launcher', '--f={connection_file}', '{resource_dir}/x', '{prefix}', '{other}', '~/y'],
                 'language': 'python', 'env': {'B': '$A ${A}x $UNSET $$A $', 'N': 3}}""");
        ProcessBuilder builder = command(folder);
        assertThat(builder.command())
                .containsExactly(
                        own + "/bin/python",
                        "-m",
                        "ipykernel_launcher",
                        "--f=/run/$1.json",
                        folder + "/x",
                        own.toString(),
                        "{other}",
                        home + "/y",
                        "--pylab",
                        "extra");
        assertThat(builder.environment())
                .containsEntry("B", "1 1x $UNSET $A $")
                .containsEntry("N", "3")
                .containsEntry("VIRTUAL_ENV", own.toString())
                .doesNotContainKeys("JPY_PARENT_PID", "PYTHONEXECUTABLE");
    }

    @Test
    void ipythonsFlagsReachNoOtherKernel() throws Exception {
        assertThat(command(spec("k", "{'argv': ['/bin/sh']}")).command()).containsExactly("/bin/sh", "extra");
    }

    @Test
    void theDefaultIsTheActiveEnvironmentOrTheFirstOnPathWithIpykernelAndNoneIsRun() throws IOException {
        variables.put("PATH", "relative:" + environment("bare", false) + "/bin:" + environment("full", true) + "/bin");
        assertThat(DefaultKernel.find(host()).orElseThrow().name()).isEqualTo("full");
        variables.put("VIRTUAL_ENV", environment("active", true).toString());
        assertThat(DefaultKernel.find(host()).orElseThrow().name()).isEqualTo("active");
        assertThat(home.resolve("ran")).doesNotExist();
    }

    @Test
    void aShimStandsForThePythonThatItRuns() throws IOException {
        script(home.resolve("shims/python3"), "echo '" + environment("real", true) + "/bin/python'");
        variables.put("PATH", home + "/shims");
        assertThat(DefaultKernel.find(host()).orElseThrow().name()).isEqualTo("real");
    }

    @Test
    void withoutIpykernelThereIsNoDefault() throws IOException {
        variables.put("PATH", environment("bare", false) + "/bin");
        assertThat(DefaultKernel.find(host())).isEmpty();
    }
}
