package org.fxconsole.kernel.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Looks at processes that are not this one's children. */
final class Processes {
    private Processes() {}

    /** A zombie counts as ended, since a container's first process may never collect it. */
    static boolean hasEnded(long pid) {
        try {
            return Files.readString(Path.of("/proc/" + pid + "/stat")).contains(") Z ");
        } catch (IOException gone) {
            return ProcessHandle.of(pid).isEmpty();
        }
    }
}
