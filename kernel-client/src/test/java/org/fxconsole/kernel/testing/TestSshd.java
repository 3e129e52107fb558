package org.fxconsole.kernel.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.fxconsole.kernel.launch.environment.Host;

/**
 * A real sshd on loopback that lets the current user in by a key of its own. The far side gets a private home, and the
 * client a private configuration, so the user's {@code ~/.ssh} plays no part.
 */
public final class TestSshd implements AutoCloseable {
    public static final String PASSPHRASE = "open sesame's $door é";

    private final Path folder;
    private final int port = CuttableLink.freePort();
    private final Process process;

    public TestSshd(Path folder) throws IOException, InterruptedException {
        this.folder = Files.createDirectories(folder);
        for (String name : new String[] {"host_key", "key", "tunnelless_key", "stranger_key"}) {
            Programs.run(folder, "ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", name);
        }
        Programs.script(folder.resolve("lock"), "ssh-keygen -q -t ed25519 -a 1 -N \"$(cat passphrase)\" -f locked_key");
        Files.writeString(folder.resolve("passphrase"), PASSPHRASE);
        Programs.run(folder, "/bin/sh", "lock");
        Files.writeString(
                folder.resolve("authorized_keys"),
                publicKey("key") + publicKey("locked_key") + "no-port-forwarding " + publicKey("tunnelless_key"));
        // Python is on PATH only for a login shell, as conda's is.
        Programs.write(
                farHome().resolve(".profile"),
                "echo Welcome\nPATH='" + TestPython.interpreter().getParent() + "':$PATH\n");
        Files.writeString(folder.resolve("sshd_config"), """
                ListenAddress 127.0.0.1:%d
                HostKey "%2$s/host_key"
                AuthorizedKeysFile "%2$s/authorized_keys"
                PidFile none
                StrictModes no
                PasswordAuthentication yes
                KbdInteractiveAuthentication no
                PermitUserRC no
                UsePAM %3$s
                ForceCommand cd && exec $SSH_ORIGINAL_COMMAND
                SetEnv "HOME=%2$s/far home" SHELL=/bin/sh
                """.formatted(port, folder, isRoot() ? "yes" : "no"));
        if (isRoot()) {
            Files.createDirectories(Path.of("/run/sshd"));
        }
        Path log = folder.resolve("sshd.log");
        process = new ProcessBuilder(
                        "/usr/sbin/sshd",
                        "-D",
                        "-e",
                        "-f",
                        folder.resolve("sshd_config").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Programs.awaitListening(process, port, log);
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    public int port() {
        return port;
    }

    public Path farHome() {
        return folder.resolve("far home");
    }

    public Path farRuntimeFolder() {
        return farHome().resolve(".local/share/jupyter/runtime");
    }

    /** One of {@code key}, {@code locked_key}, {@code tunnelless_key} and the unauthorised {@code stranger_key}. */
    public Path identity(String name) {
        return folder.resolve(name);
    }

    public String publicKey(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".pub"));
    }

    /**
     * A machine whose ssh knows this server as {@code far}, with its files in {@code home}.
     *
     * @param knownKey the key that it has on record for the server, such as {@code host_key}; empty for none
     * @param settings more lines for its configuration
     */
    public Host client(Path home, String knownKey, String settings) throws IOException {
        Path known =
                Programs.write(home.resolve("known_hosts"), knownKey.isEmpty() ? "" : "far " + publicKey(knownKey));
        Path config = Files.writeString(home.resolve("ssh_config"), """
                %s
                HostName 127.0.0.1
                Port %d
                HostKeyAlias far
                UserKnownHostsFile "%s"
                GlobalKnownHostsFile /dev/null
                IdentityAgent none
                IdentityFile none
                PasswordAuthentication no
                KexAlgorithms curve25519-sha256
                """.formatted(settings, port, known));
        Path ssh = Host.with(System.getenv()).program("ssh").orElseThrow();
        Programs.script(home.resolve("bin/ssh"), "exec '" + ssh + "' -F '" + config + "' \"$@\"");
        Map<String, String> variables = new HashMap<>(TestPython.variables(home));
        variables.put("PATH", home.resolve("bin") + ":" + variables.get("PATH"));
        return Host.with(variables);
    }

    @Override
    public void close() {
        // A kernel started over SSH outlives its login by design, so a test that fails would leave it behind.
        ProcessHandle.allProcesses()
                .filter(other -> other.info().commandLine().orElse("").contains(farRuntimeFolder() + "/kernel-"))
                .forEach(kernel -> {
                    kernel.parent()
                            .filter(keeper ->
                                    keeper.info().command().equals(kernel.info().command()))
                            .ifPresent(ProcessHandle::destroyForcibly);
                    kernel.destroyForcibly();
                });
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        TestPython.await(process.onExit());
    }
}
