package org.fxconsole.kernel;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.Frames;
import org.fxconsole.kernel.message.Header;
import org.fxconsole.kernel.message.Json;
import org.fxconsole.kernel.message.Message;
import org.fxconsole.kernel.transport.Problem;
import org.fxconsole.kernel.transport.Transport;
import org.jspecify.annotations.Nullable;

/** One transport of a client, from its opening to its end: shakes hands, routes messages and watches for lost requests. Only the dispatch thread uses it. */
final class Link implements Transport.Listener {
    /** A healthy, idle kernel shows that it has read a request well within this. */
    private static final long FIRST_NUDGE_NANOS = 100_000_000;

    /** After this much silence, a probe queued behind the request shows whether the kernel dropped it. */
    private static final long PROBE_NANOS = 3_000_000_000L;

    private final Wiring wiring;
    private final Audience audience;
    private final Transport transport;
    private final Requests requests;
    private final Inbox inbox;
    private final Activity activity = new Activity();
    private final Map<String, Long> probes = new HashMap<>();
    private boolean mayBeBusy;
    private @Nullable Handshake handshake;
    private long sentBeforeHandshake;
    private @Nullable String kernelSession;
    private boolean open;
    private boolean ended;
    private @Nullable Request watched;
    private long watchedSince;
    private long nudgeAfterNanos;

    Link(
            Wiring wiring,
            Audience audience,
            Transport transport,
            Requests requests,
            Dispatcher dispatcher,
            boolean mayBeBusy) {
        this.wiring = wiring;
        this.audience = audience;
        this.transport = transport;
        this.requests = requests;
        this.mayBeBusy = mayBeBusy;
        this.inbox = new Inbox(dispatcher, this);
    }

    void start() {
        transport.open(inbox);
    }

    void end() {
        ended = true;
        transport.close();
    }

    @Override
    public void connected() {
        if (!ended) {
            open = false;
            wiring.holdRequests(this);
            sentBeforeHandshake = requests.sentCount();
            activity.clear();
            probes.clear();
            handshake = new Handshake(transport, wiring.session(), mayBeBusy);
        }
    }

    @Override
    public void disconnected(String reason) {
        if (!ended) {
            open = false;
            handshake = null;
            wiring.holdRequests(this);
            wiring.linkLost(this, reason);
        }
    }

    @Override
    public void received(Channel channel, Frames frames) {
        if (ended) {
            return;
        }
        Message message;
        try {
            message = frames.decode();
        } catch (IOException e) {
            inbox.problem(new Problem(
                    Problem.Kind.MALFORMED, "A message from the kernel was dropped, because " + e.getMessage() + "."));
            return;
        } catch (OutOfMemoryError e) {
            problem(new Problem(
                    Problem.Kind.TOO_LARGE,
                    "A message of " + (frames.size() >> 20)
                            + " MB from the kernel was dropped, because there was no memory for it."));
            return;
        }
        if (handshake != null) {
            handshake.heard(channel, message);
            advance(handshake);
        }
        Long sentBefore = channel == Channel.SHELL ? probes.remove(message.parentId()) : null;
        if (sentBefore != null) {
            requests.overtake(sentBefore);
        }
        activity.heard(message);
        audience.deliver(channel, message);
        audience.setBusy(isBusy());
        requests.heard(channel, message);
    }

    @Override
    public void problem(Problem problem) {
        if (!ended) {
            audience.problem(problem);
        }
    }

    private void advance(Handshake shaking) {
        Message reply = shaking.result();
        if (reply == null) {
            return;
        }
        if (!open) {
            open = true;
            mayBeBusy = true;
            String previous = kernelSession;
            kernelSession = reply.header().session();
            boolean replaced = previous != null && !previous.equals(kernelSession);
            wiring.linkOpen(this, transport, (Content.KernelInfoReply) reply.content(), previous == null, replaced);
        }
        if (shaking.shellReplied()) {
            requests.overtake(sentBeforeHandshake);
            handshake = null;
        }
    }

    private boolean isBusy() {
        return activity.isBusy() || (handshake != null && handshake.seemsBusy());
    }

    boolean isOpen() {
        return open;
    }

    String kernelSession() {
        return Objects.requireNonNullElse(kernelSession, "");
    }

    boolean isWaiting() {
        return handshake != null;
    }

    void forget(String msgId) {
        activity.forget(msgId);
    }

    void tick(boolean caughtUp) {
        if (handshake != null && caughtUp) {
            handshake.tick();
            if (handshake.seemsMute()) {
                inbox.problem(new Problem(
                        Problem.Kind.NO_ANSWER,
                        "The kernel has not answered yet. It may be busy, or the key may be wrong."));
            }
            advance(handshake);
        }
        audience.setBusy(isBusy());
        if (open && caughtUp) {
            watchUnread();
        }
    }

    /** An unread request is still queued in the kernel, so it is never sent again. */
    private void watchUnread() {
        Request unread = isBusy() ? null : requests.oldestUnread().orElse(null);
        long now = System.nanoTime();
        if (!Objects.equals(unread, watched)) {
            watched = unread;
            watchedSince = now;
            nudgeAfterNanos = FIRST_NUDGE_NANOS;
        } else if (unread != null && now - watchedSince > nudgeAfterNanos) {
            if (nudgeAfterNanos > PROBE_NANOS) {
                probe();
            } else {
                // Under a Qt or Tk event loop, ipykernel 7 can sit on a request until another message comes. This is no
                // probe, because over a slow link it may meet a cell that has begun, and a kernel may answer it first.
                askForInfo();
            }
            nudgeAfterNanos *= 2;
            transport.nudge();
        }
    }

    /** Queues a question behind all requests sent so far; its answer shows that the kernel is done with them. */
    void probe() {
        if (open) {
            long sentBefore = requests.sentCount();
            probes.put(askForInfo().msgId(), sentBefore);
        }
    }

    private Header askForInfo() {
        Header header = Header.create("kernel_info_request", wiring.session());
        transport.send(Channel.SHELL, Frames.encode(header, Json.object()));
        return header;
    }
}
