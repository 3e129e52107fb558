package org.fxconsole.kernel.launch.remote;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.fxconsole.kernel.ClientListener;
import org.fxconsole.kernel.Kernel;
import org.fxconsole.kernel.KernelClient;
import org.fxconsole.kernel.launch.remote.ConnectFailure.Reason;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.transport.ConnectionInfo;
import org.fxconsole.kernel.transport.Heartbeat;
import org.fxconsole.kernel.transport.Problem;

/** Tells why a running kernel cannot be joined. ZeroMQ itself never fails to connect: it waits. These methods block. */
public final class Reachability {
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(10);

    /** After this, a kernel with a heartbeat is taken to be busy in code that keeps it from answering. */
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(3);

    /** Each ZeroMQ socket begins by sending this. */
    private static final int GREETING = 0xFF;

    private Reachability() {}

    /** Whether a ZeroMQ socket greets at the kernel's shell port within the time. */
    public static boolean listens(ConnectionInfo connection, Duration limit) {
        try {
            return greets(connection, limit);
        } catch (IOException absent) {
            return false;
        }
    }

    /**
     * Checks that a kernel listens and takes the key. If it does not, the kernel object is closed.
     *
     * @param what names the kernel in messages
     */
    public static void verify(Kernel kernel, ConnectionInfo connection, String what)
            throws ConnectFailure, InterruptedException {
        try {
            requireListening(connection, what);
            requireKey(kernel, connection, what);
        } catch (ConnectFailure | InterruptedException e) {
            kernel.close();
            throw e;
        }
    }

    private static void requireListening(ConnectionInfo connection, String what) throws ConnectFailure {
        try {
            if (!greets(connection, CONNECT_LIMIT)) {
                throw new IOException("Something else listens there");
            }
        } catch (UnknownHostException e) {
            throw new ConnectFailure(
                    Reason.UNKNOWN_HOST, "The name " + connection.host() + " is unknown.", "Check its spelling.", e);
        } catch (SocketTimeoutException | NoRouteToHostException e) {
            throw new ConnectFailure(
                    Reason.TIMED_OUT,
                    "The connection to " + what + " timed out.",
                    "The kernel may be suspended, or behind a firewall that --ssh would pass.",
                    e);
        } catch (IOException e) {
            throw new ConnectFailure(
                    Reason.REFUSED,
                    "The connection to " + what + " was refused.",
                    "The kernel has probably ended. If it runs on another machine, use --ssh.",
                    e);
        }
    }

    private static boolean greets(ConnectionInfo connection, Duration limit) throws IOException {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(
                    new InetSocketAddress(connection.host(), connection.ports().shell()), (int) limit.toMillis());
            socket.setSoTimeout((int) limit.toMillis());
            return socket.getInputStream().read() == GREETING;
        }
    }

    private static void requireKey(Kernel kernel, ConnectionInfo connection, String what)
            throws ConnectFailure, InterruptedException {
        BlockingQueue<Boolean> keyFits = new LinkedBlockingQueue<>();
        try (KernelClient probe = kernel.newClient()) {
            probe.addListener(new ClientListener() {
                @Override
                public void ready(Content.KernelInfoReply info) {
                    keyFits.add(true);
                }

                @Override
                public void problem(Problem problem) {
                    if (problem.kind() == Problem.Kind.BAD_SIGNATURE) {
                        keyFits.add(false);
                    }
                }
            });
            Boolean fits = keyFits.poll(ANSWER_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
            // With the wrong CurveZMQ keys not even the heartbeat comes through.
            if (fits == null && connection.curve() != null && !Heartbeat.ping(connection, CONNECT_LIMIT)) {
                fits = false;
            }
            if (fits != null && !fits) {
                throw new ConnectFailure(
                        Reason.WRONG_KEY,
                        "The key is not that of the kernel at " + what + ".",
                        "Use the connection file that the kernel was started with.");
            }
        }
    }
}
