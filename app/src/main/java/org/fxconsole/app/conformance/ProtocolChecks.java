package org.fxconsole.app.conformance;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fxconsole.kernel.KernelException;
import org.fxconsole.kernel.launch.ConnectionFiles;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.Frames;
import org.fxconsole.kernel.message.Header;
import org.fxconsole.kernel.message.Json;
import org.fxconsole.kernel.message.Message;
import org.fxconsole.kernel.transport.ConnectionInfo;
import org.fxconsole.kernel.transport.Heartbeat;
import org.fxconsole.kernel.transport.Problem;
import org.fxconsole.kernel.transport.Transport;
import org.fxconsole.kernel.transport.ZmqTransport;

/** The checks that need no code in the kernel's language. */
final class ProtocolChecks {
    /** Silence proves nothing at once; a kernel that obeys a request begins to well within this. */
    private static final Duration SILENCE = Duration.ofMillis(500);

    private ProtocolChecks() {}

    static void kernelInfo(Subject subject) throws Verdict, InterruptedException {
        askForInfo(subject).validReply();
    }

    static void heartbeat(Subject subject) throws Verdict {
        if (!Heartbeat.ping(connection(subject), subject.timeout())) {
            throw Verdict.failed("hb_port: the ping was not echoed unchanged within "
                    + subject.timeout().toSeconds() + " s");
        }
    }

    static void signatures(Subject subject) throws Verdict, InterruptedException {
        ConnectionInfo connection = connection(subject);
        if (connection.key().isEmpty()) {
            throw Verdict.skipped("the connection has no key");
        } else if (!subject.kernel().isOwned() && !subject.isIPython()) {
            // IRkernel, for one, ends on a wrong signature, and somebody's variables would end with it.
            throw Verdict.skipped(
                    "a wrongly signed request might end this kernel, which was not started by this command");
        }
        Header forged = Header.create("kernel_info_request", UUID.randomUUID().toString());
        var exchange = new Exchange(forged, Channel.SHELL);
        var wrongKey = new ConnectionInfo(
                connection.ip(),
                connection.ports(),
                ConnectionInfo.newKey(),
                connection.signatureScheme(),
                connection.curve(),
                "");
        try (Transport forger = new ZmqTransport(wrongKey, forged.session())) {
            var connected = new AtomicBoolean();
            forger.open(whenConnected(connected));
            subject.await(exchange, connected::get);
            forger.send(Channel.SHELL, Frames.encode(forged, Json.object()));
            if (subject.listen(exchange, SILENCE, () -> !exchange.published().isEmpty())) {
                throw Verdict.failed(
                        "signature: the kernel acted on a kernel_info_request that was signed with another key");
            } else if (subject.hasEnded()) {
                throw Verdict.failed(
                        "signature: the kernel ended on a request that was signed with another key, and should have ignored it");
            }
        }
        askForInfo(subject);
        if (subject.hadProblem(Problem.Kind.BAD_SIGNATURE)) {
            throw Verdict.failed("signature: it is missing or wrong on some of the kernel's messages");
        }
    }

    static void busyAndIdle(Subject subject) throws Verdict, InterruptedException {
        busyAndIdle(askForInfo(subject));
    }

    static void busyAndIdle(Exchange exchange) throws Verdict {
        Message first = exchange.published().getFirst();
        if (!(first.content() instanceof Content.Status status && status.isBusy())) {
            throw Verdict.failed(
                    "status: content.execution_state \"busy\" must be the first thing published for a request, and "
                            + (first.content() instanceof Content.Status other
                                    ? "\"" + other.state() + "\""
                                    : "a " + first.type())
                            + " was");
        }
    }

    static void parentHeaders(Subject subject) throws Verdict, InterruptedException {
        parentHeaders(askForInfo(subject));
    }

    static void parentHeaders(Exchange exchange) throws Verdict {
        for (Message message : exchange.all()) {
            sameAsRequest(
                    message,
                    "msg_type",
                    message.parent().type(),
                    exchange.request().type());
            sameAsRequest(
                    message,
                    "session",
                    message.parent().session(),
                    exchange.request().session());
        }
    }

    static void shutdown(Subject subject) throws Verdict, InterruptedException {
        if (!subject.kernel().isOwned()) {
            throw Verdict.skipped("the kernel was not started by this command");
        }
        // A server would take the end of its kernel for a crash, and start another.
        connection(subject);
        Exchange exchange =
                subject.begin(Channel.CONTROL, "shutdown_request", Json.object().put("restart", false));
        subject.await(exchange, exchange::isAnswered);
        Field restart = exchange.validReply().get("restart");
        restart.expect(!restart.bool(), "false, as in the request");
        if (!subject.listen(exchange, subject.timeout(), subject::hasEnded)) {
            throw Verdict.failed("shutdown_reply: it came, but the process still ran "
                    + subject.timeout().toSeconds() + " s later");
        }
    }

    static Exchange askForInfo(Subject subject) throws Verdict, InterruptedException {
        return subject.ask("kernel_info_request", Json.object());
    }

    private static void sameAsRequest(Message message, String field, String found, String wanted) throws Verdict {
        if (!found.equals(wanted)) {
            throw Verdict.failed(message.type() + ": parent_header." + field + " is "
                    + (found.isEmpty() ? "missing" : "\"" + found + "\"") + ", and must be that of the request");
        }
    }

    private static ConnectionInfo connection(Subject subject) throws Verdict {
        try {
            return ConnectionFiles.read(subject.kernel()
                    .connectionFile()
                    .orElseThrow(
                            () -> Verdict.skipped("this needs the kernel's connection file, and there is none here")));
        } catch (KernelException e) {
            throw Verdict.failed(String.valueOf(e.getMessage()));
        }
    }

    private static Transport.Listener whenConnected(AtomicBoolean connected) {
        return new Transport.Listener() {
            @Override
            public void connected() {
                connected.set(true);
            }

            @Override
            public void disconnected(String reason) {}

            @Override
            public void received(Channel channel, Frames frames) {}

            @Override
            public void problem(Problem problem) {}
        };
    }
}
