package org.fxconsole.kernel.launch.ssh;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fxconsole.kernel.launch.remote.ConnectFailure;
import org.fxconsole.kernel.launch.remote.ConnectFailure.Reason;
import org.fxconsole.kernel.transport.ConnectionInfo;

/** A kernel's five ports as the far side sees them, and the loopback ports here that lead to them. */
record Tunnel(ConnectionInfo far, ConnectionInfo near) {
    static Tunnel to(ConnectionInfo far) throws IOException {
        if (!far.host().matches("[\\w.:-]+")) {
            throw new ConnectFailure(Reason.OTHER, "The connection file's \"ip\" is not a host's name or address.", "");
        }
        List<ServerSocket> held = new ArrayList<>();
        try {
            while (held.size() < far.ports().toList().size()) {
                held.add(new ServerSocket(0, 1, InetAddress.ofLiteral(ConnectionInfo.LOOPBACK)));
            }
            List<Integer> free = held.stream().map(ServerSocket::getLocalPort).toList();
            return new Tunnel(far, far.at(ConnectionInfo.LOOPBACK, ConnectionInfo.Ports.of(free)));
        } finally {
            for (ServerSocket socket : held) {
                socket.close();
            }
        }
    }

    /** As ssh's {@code -L} takes them. */
    List<String> forwards() {
        List<Integer> here = near.ports().toList();
        List<Integer> there = far.ports().toList();
        return IntStream.range(0, here.size())
                .mapToObj(i -> near.ip() + ":" + here.get(i) + ":[" + far.host() + "]:" + there.get(i))
                .toList();
    }
}
