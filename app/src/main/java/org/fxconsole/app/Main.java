package org.fxconsole.app;

import org.fxconsole.app.cli.Cli;
import org.fxconsole.kernel.launch.ssh.Askpass;

/** Starts FX Console. It is no JavaFX application class, since the kernel starts before the toolkit does. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (System.getenv(Askpass.SOCKET_VARIABLE) != null) {
            Askpass.main(args); // ssh starts our own launcher to ask for a password.
        } else {
            System.exit(Cli.run(args));
        }
    }
}
