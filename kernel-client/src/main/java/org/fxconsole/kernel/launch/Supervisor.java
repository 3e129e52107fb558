package org.fxconsole.kernel.launch;

import java.io.IOException;
import java.nio.file.Path;
import org.fxconsole.kernel.launch.environment.Host;
import org.jspecify.annotations.Nullable;

/** What Java's processes cannot do: signal a kernel with its children, and clean up after this process however it ends. */
interface Supervisor extends AutoCloseable {
    /** A supervisor for one kernel's successive processes. The connection file is null if it is not ours to delete. */
    static Supervisor forHost(Host host, @Nullable Path connectionFile, Path log) {
        return host.isWindows()
                ? new WindowsSupervisor(new Kernel32(), connectionFile, log)
                : new PosixSupervisor(host, connectionFile, log);
    }

    /** Starts a process, which the other methods then concern. */
    Process start(ProcessBuilder builder) throws IOException;

    void interrupt() throws IOException;

    /** Lets a suspended process run, so that it can hear a request to stop. */
    void resume() throws IOException;

    void terminate() throws IOException;

    void kill() throws IOException;

    /** The process has ended; ends whatever it left behind. */
    void sweep() throws IOException;

    /** From now on, the end of this program leaves the kernel and its connection file alone. It does not block. */
    void standDown();

    @Override
    void close();
}
