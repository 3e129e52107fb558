package org.fxconsole.kernel.launch.ssh;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The program that ssh starts when it has a question. It passes the question to the process that started ssh, and
 * prints the answer.
 *
 * <p>A program packaged by jpackage has no {@code java} command, so ssh is given the program's own launcher. Its
 * {@code main} must begin with {@code if (System.getenv(Askpass.SOCKET_VARIABLE) != null) Askpass.main(args);}.
 */
public final class Askpass {
    /** Set, to the socket that takes the question, in the processes that ssh starts. */
    public static final String SOCKET_VARIABLE = "FXCONSOLE_ASKPASS";

    private Askpass() {}

    /** Asks the question in the arguments, and ends the process: with status 0 if there was an answer. */
    public static void main(String[] arguments) {
        System.exit(relay(String.join(" ", arguments)) ? 0 : 1);
    }

    private static boolean relay(String prompt) {
        String style = Objects.requireNonNullElse(System.getenv("SSH_ASKPASS_PROMPT"), "");
        try (SocketChannel asker = SocketChannel.open(
                UnixDomainSocketAddress.of(Objects.requireNonNull(System.getenv(SOCKET_VARIABLE))))) {
            Channels.newOutputStream(asker).write((style + "\n" + prompt).getBytes(StandardCharsets.UTF_8));
            asker.shutdownOutput();
            long answered = Channels.newInputStream(asker).transferTo(System.out);
            System.out.flush();
            return answered > 0;
        } catch (IOException askerGone) {
            return false;
        }
    }
}
