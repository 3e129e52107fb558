package org.fxconsole.kernel.transport;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.fxconsole.kernel.message.Channel;
import org.jspecify.annotations.Nullable;
import org.zeromq.ZMQ;

/**
 * Where a kernel listens and how to sign for it: the content of a connection file. Whoever has it can run code, so
 * {@link #toString} leaves the keys out.
 *
 * @param ip a host name or address
 * @param ports the five ports
 * @param key the text that signs messages; empty for no signatures
 * @param signatureScheme such as {@code hmac-sha256}
 * @param curve the CurveZMQ key pair, if the kernel encrypts
 * @param kernelName its kernelspec's name; may be empty
 */
public record ConnectionInfo(
        String ip,
        Ports ports,
        String key,
        String signatureScheme,
        @Nullable CurveKeys curve,
        String kernelName) {
    /** The scheme that Jupyter uses unless told otherwise. */
    public static final String DEFAULT_SCHEME = "hmac-sha256";

    /** The address that kernels listen on unless told otherwise. */
    public static final String LOOPBACK = "127.0.0.1";

    /** A kernel's TCP ports. When starting a kernel, 0 stands for any free port. */
    public record Ports(int shell, int iopub, int stdin, int control, int heartbeat) {
        /** Five free ports, yet to be chosen. */
        public static final Ports ANY = new Ports(0, 0, 0, 0, 0);

        /** The ports in this record's order. */
        public List<Integer> toList() {
            return List.of(shell, iopub, stdin, control, heartbeat);
        }

        /** The reverse of {@link #toList}. */
        public static Ports of(List<Integer> five) {
            return new Ports(five.get(0), five.get(1), five.get(2), five.get(3), five.get(4));
        }

        /** The port of one channel. */
        public int forChannel(Channel channel) {
            return switch (channel) {
                case SHELL -> shell;
                case IOPUB -> iopub;
                case STDIN -> stdin;
                case CONTROL -> control;
            };
        }
    }

    /** A CurveZMQ key pair, each key as 40 characters of Z85. */
    public record CurveKeys(String publicKey, String secretKey) {
        /** A new pair. */
        public static CurveKeys generate() {
            ZMQ.Curve.KeyPair pair = ZMQ.Curve.generateKeyPair();
            return new CurveKeys(pair.publicKey, pair.secretKey);
        }

        @Override
        public String toString() {
            return "CurveKeys[hidden]";
        }
    }

    /** An unencrypted connection with the usual signatures. */
    public static ConnectionInfo of(String ip, Ports ports, String key) {
        return new ConnectionInfo(ip, ports, key, DEFAULT_SCHEME, null, "");
    }

    /** A new signing key from a secure source. */
    public static String newKey() {
        byte[] random = new byte[32];
        new SecureRandom().nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    /**
     * Reads the text of a connection file.
     *
     * @throws IOException with a clause that names the field at fault
     */
    public static ConnectionInfo parse(String json) throws IOException {
        return ConnectionJson.read(json);
    }

    /** The text of a connection file, keys included. */
    public String toJson() {
        return ConnectionJson.write(this);
    }

    /** The same kernel at another address, as through a tunnel. */
    public ConnectionInfo at(String otherIp, Ports otherPorts) {
        return new ConnectionInfo(otherIp, otherPorts, key, signatureScheme, curve, kernelName);
    }

    /** The host to connect to: {@link #ip}, or loopback if the kernel listens on every interface. */
    public String host() {
        return switch (ip) {
            case "", "*", "0.0.0.0", "localhost" -> LOOPBACK;
            case "::", "[::]" -> "::1";
            default -> ip.startsWith("[") && ip.endsWith("]") ? ip.substring(1, ip.length() - 1) : ip;
        };
    }

    /** Whether {@link #host} is a loopback address. It looks no name up. */
    public boolean isLoopback() {
        return host().equals("::1") || host().matches("127(\\.\\d+){3}");
    }

    @Override
    public String toString() {
        return "ConnectionInfo[" + ip + ", " + ports + "]";
    }
}
