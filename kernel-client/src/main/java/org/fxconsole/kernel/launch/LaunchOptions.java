package org.fxconsole.kernel.launch;

import java.nio.file.Path;
import java.util.List;
import org.fxconsole.kernel.launch.environment.Host;
import org.fxconsole.kernel.transport.ConnectionInfo;
import org.jspecify.annotations.Nullable;

/**
 * How to start a kernel, beyond what its kernelspec says.
 *
 * @param host the variables that it inherits, which also say where Jupyter's folders are
 * @param workingDirectory where it runs; this process's folder if null
 * @param arguments added to the command of any kernel
 * @param ipythonArguments such as {@code --matplotlib=inline}; added only to ipykernel's command
 * @param ip the address that it listens on
 * @param ports the ports that it listens on, where 0 means any
 * @param connectionFile where its connection file goes, a bare name meaning the runtime folder; one that exists supplies the address, ports and key, and is left in place
 * @param encrypted whether to use CurveZMQ, which takes ipykernel 7.3 or later
 * @param autorestart whether to start it again when it dies
 */
public record LaunchOptions(
        Host host,
        @Nullable Path workingDirectory,
        List<String> arguments,
        List<String> ipythonArguments,
        String ip,
        ConnectionInfo.Ports ports,
        @Nullable Path connectionFile,
        boolean encrypted,
        boolean autorestart) {
    /** Copies the lists. */
    public LaunchOptions {
        arguments = List.copyOf(arguments);
        ipythonArguments = List.copyOf(ipythonArguments);
    }

    /** This process's environment and folder, and free ports on loopback. */
    public static LaunchOptions defaults() {
        return of(Host.with(System.getenv()));
    }

    /** The defaults, with this host's variables. */
    public static LaunchOptions of(Host host) {
        return new LaunchOptions(
                host, null, List.of(), List.of(), ConnectionInfo.LOOPBACK, ConnectionInfo.Ports.ANY, null, false, true);
    }

    /** These options with another working folder. */
    public LaunchOptions withWorkingDirectory(@Nullable Path folder) {
        return new LaunchOptions(
                host, folder, arguments, ipythonArguments, ip, ports, connectionFile, encrypted, autorestart);
    }

    /** These options with other arguments for any kernel. */
    public LaunchOptions withArguments(List<String> forAnyKernel) {
        return new LaunchOptions(
                host,
                workingDirectory,
                forAnyKernel,
                ipythonArguments,
                ip,
                ports,
                connectionFile,
                encrypted,
                autorestart);
    }

    /** These options with other arguments for ipykernel alone. */
    public LaunchOptions withIpythonArguments(List<String> forIpykernel) {
        return new LaunchOptions(
                host, workingDirectory, arguments, forIpykernel, ip, ports, connectionFile, encrypted, autorestart);
    }

    /** These options with another address and ports. */
    public LaunchOptions withAddress(String otherIp, ConnectionInfo.Ports otherPorts) {
        return new LaunchOptions(
                host,
                workingDirectory,
                arguments,
                ipythonArguments,
                otherIp,
                otherPorts,
                connectionFile,
                encrypted,
                autorestart);
    }

    /** These options with another connection file. */
    public LaunchOptions withConnectionFile(@Nullable Path file) {
        return new LaunchOptions(
                host, workingDirectory, arguments, ipythonArguments, ip, ports, file, encrypted, autorestart);
    }

    /** These options with CurveZMQ on or off. */
    public LaunchOptions withEncryption(boolean on) {
        return new LaunchOptions(
                host, workingDirectory, arguments, ipythonArguments, ip, ports, connectionFile, on, autorestart);
    }

    /** These options with restarting after a death on or off. */
    public LaunchOptions withAutorestart(boolean on) {
        return new LaunchOptions(
                host, workingDirectory, arguments, ipythonArguments, ip, ports, connectionFile, encrypted, on);
    }
}
