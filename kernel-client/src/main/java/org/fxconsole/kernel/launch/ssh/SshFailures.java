package org.fxconsole.kernel.launch.ssh;

import java.util.Locale;
import org.fxconsole.kernel.launch.remote.ConnectFailure;
import org.fxconsole.kernel.launch.remote.ConnectFailure.Reason;

/** Names the cause in what ssh printed before it ended. */
final class SshFailures {
    private SshFailures() {}

    static ConnectFailure of(String stderr, SshDestination host) {
        String said = stderr.toLowerCase(Locale.ROOT);
        if (said.contains("identification has changed") || said.contains("has changed and you have requested")) {
            return new ConnectFailure(
                    Reason.HOST_KEY,
                    "The host key of " + host
                            + " has changed, so the connection was refused. Someone may be posing as it.",
                    "If its administrator confirms the change, remove the old key with ssh-keygen -R.");
        } else if (said.contains("host key verification failed")) {
            return new ConnectFailure(
                    Reason.HOST_KEY,
                    "The host key of " + host + " is not known, and your SSH configuration accepts no new ones.",
                    "Add it to known_hosts.");
        } else if (said.contains("permission denied (") || said.contains("too many authentication failures")) {
            return new ConnectFailure(
                    Reason.LOGIN_DENIED,
                    host + " accepted no key or password.",
                    said.contains("unprotected private key")
                            ? "ssh ignores a key file that others can read: chmod 600 it."
                            : "Check the user name, and the password or key (--sshkey).");
        } else if (said.contains("could not resolve hostname")) {
            return new ConnectFailure(
                    Reason.UNKNOWN_HOST,
                    "The name of " + host + " is unknown.",
                    "Check its spelling, and your network or VPN.");
        } else if (said.contains("connection refused")) {
            return new ConnectFailure(
                    Reason.REFUSED,
                    "The SSH connection to " + host + " was refused.",
                    "Check that an SSH server runs there, and on that port.");
        } else if (said.contains("timed out") || said.contains("no route to host") || said.contains("unreachable")) {
            return new ConnectFailure(
                    Reason.TIMED_OUT,
                    "The SSH connection to " + host + " timed out.",
                    "Check the address, and your network, VPN or firewall.");
        }
        return new ConnectFailure(
                Reason.OTHER,
                "The SSH connection to " + host + " ended" + (stderr.isBlank() ? "." : ":\n" + stderr.strip() + "\n"),
                "Check that ssh gives you a shell there.");
    }
}
