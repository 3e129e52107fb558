package org.fxconsole.kernel.launch.ssh;

import java.util.List;

/**
 * Which kernel to start on the far side, and how.
 *
 * @param python an interpreter, an environment's folder or a command there; empty for the first that has ipykernel
 * @param kernelspec the name of a kernelspec there; empty for that Python's own ipykernel
 * @param arguments added to any kernel's command line
 * @param ipythonArguments added to ipykernel's command line only
 * @param restartsOnDeath whether a kernel that dies is started again
 */
public record SshLaunch(
        String python,
        String kernelspec,
        List<String> arguments,
        List<String> ipythonArguments,
        boolean restartsOnDeath) {
    /** The ipykernel of a Python there, or with an empty name of the usual one. */
    public static SshLaunch ofPython(String python) {
        return new SshLaunch(python, "", List.of(), List.of(), true);
    }
}
