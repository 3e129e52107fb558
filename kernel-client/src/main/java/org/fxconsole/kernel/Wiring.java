package org.fxconsole.kernel;

import java.util.List;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.transport.Transport;
import org.jspecify.annotations.Nullable;

/** Moves a client from link to link as its kernel starts, restarts and ends, and settles the requests that each move affects. */
final class Wiring implements Dispatcher.Timer {
    private static final String RESTARTED = "The kernel was restarted.";

    private final BaseKernel kernel;
    private final String session;
    private final Dispatcher dispatcher;
    private final Requests requests;
    private final Audience audience;

    /** The link that new requests belong to. It changes at once, on any thread. */
    private @Nullable Link wanted;

    /** The link whose messages are heard. It follows {@link #wanted} on the dispatch thread, after the messages that have come. */
    private @Nullable Link link;

    private volatile @Nullable Transport transport;
    private boolean closed;

    Wiring(BaseKernel kernel, String session, Dispatcher dispatcher, Requests requests, Audience audience) {
        this.kernel = kernel;
        this.session = session;
        this.dispatcher = dispatcher;
        this.requests = requests;
        this.audience = audience;
    }

    String session() {
        return session;
    }

    @Nullable
    Transport transport() {
        return transport;
    }

    @Override
    public boolean isWaiting() {
        return !requests.isEmpty() || (link != null && link.isWaiting());
    }

    @Override
    public void tick(boolean caughtUp) {
        List<String> expired = requests.expire(caughtUp);
        if (link != null) {
            expired.forEach(link::forget);
            link.tick(caughtUp);
        }
    }

    /** Moves to a new transport. Requests that are being held go through it. */
    synchronized void connect(Transport next, boolean mayBeBusy) {
        if (closed) {
            return;
        }
        requests.hold();
        List<Request> doomed = requests.remove(false);
        var nextLink = new Link(this, audience, next, requests, dispatcher, mayBeBusy);
        wanted = nextLink;
        transport = next;
        dispatcher.post(() -> {
            endLink(doomed, RESTARTED);
            link = nextLink;
            nextLink.start();
        });
    }

    /**
     * Fails every pending request, once the listeners have heard the event that is to blame, if any. New requests are held
     * if another kernel is coming, and fail otherwise.
     */
    synchronized void disconnect(@Nullable KernelEvent cause, String reason, boolean anotherIsComing) {
        if (closed) {
            return;
        }
        if (anotherIsComing) {
            requests.hold();
        } else {
            requests.refuse(reason);
        }
        List<Request> doomed = requests.remove(true);
        wanted = null;
        transport = null;
        dispatcher.post(() -> {
            if (cause != null) {
                audience.event(cause);
            }
            endLink(doomed, reason);
        });
    }

    synchronized void close() {
        disconnect(null, "The connection to the kernel was closed.", false);
        closed = true;
    }

    void announce(KernelEvent event) {
        dispatcher.post(() -> audience.event(event));
    }

    /** Finds out whether the kernel is in fact done with requests that it has not answered. */
    void probe() {
        dispatcher.post(() -> {
            if (link != null && !requests.isEmpty()) {
                link.probe();
            }
        });
    }

    synchronized void holdRequests(Link from) {
        if (isWanted(from)) {
            requests.hold();
        }
    }

    void linkLost(Link from, String reason) {
        if (isWanted(from)) {
            kernel.clientLostLink(reason);
        }
    }

    /** A link has shaken hands: for the first time, or again with the same kernel, or again with one that replaced it. */
    void linkOpen(Link from, Transport open, Content.KernelInfoReply reply, boolean first, boolean replaced) {
        if (!isWanted(from)) {
            return;
        }
        List<Request> doomed = replaced ? requests.remove(false) : List.of();
        kernel.clientReady(reply, from.kernelSession(), replaced);
        // Queued, so that listeners hear of the kernel's restart before they hear its effects.
        dispatcher.post(() -> {
            if (replaced) {
                audience.kernelGone(doomed, RESTARTED);
            }
            if (sendHeldRequests(from, open) && (first || replaced)) {
                audience.ready(reply);
            }
        });
    }

    private synchronized boolean sendHeldRequests(Link from, Transport open) {
        if (isWanted(from) && from.isOpen()) {
            requests.sendThrough(open);
        }
        return isWanted(from);
    }

    private synchronized boolean isWanted(Link candidate) {
        return candidate.equals(wanted);
    }

    private void endLink(List<Request> doomed, String reason) {
        if (link != null) {
            link.end();
            link = null;
        }
        audience.kernelGone(doomed, reason);
    }
}
