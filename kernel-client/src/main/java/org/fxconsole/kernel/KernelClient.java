package org.fxconsole.kernel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.fxconsole.kernel.comm.Comms;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.ExecuteRequest;
import org.fxconsole.kernel.message.Frames;
import org.fxconsole.kernel.message.Header;
import org.fxconsole.kernel.message.HistoryRequest;
import org.fxconsole.kernel.message.Json;
import org.fxconsole.kernel.message.Message;
import org.fxconsole.kernel.transport.Transport;
import org.jspecify.annotations.Nullable;

/**
 * One session on one kernel, from {@link Kernel#newClient}. It outlives restarts and lost links, holds requests until the
 * kernel listens, and never sends one twice.
 *
 * <p>Any thread may call any method, and none blocks. Listeners are called, and futures completed, on the client's one
 * dispatch thread, so never wait there for one of its futures. A future that fails does so with a {@link KernelException}.
 */
public final class KernelClient implements AutoCloseable {
    /** How long a question waits. A busy kernel answers none, so callers with a user waiting should give up sooner. */
    private static final Duration QUESTION_TIMEOUT = Duration.ofSeconds(30);

    private static final Logger LOG = System.getLogger(KernelClient.class.getName());

    private final String session = UUID.randomUUID().toString();
    private final BaseKernel kernel;
    private final Dispatcher dispatcher = new Dispatcher();
    private final Requests requests = new Requests();
    private final List<ClientListener> listeners = new CopyOnWriteArrayList<>();
    private final Comms comms = new Comms(
            (type, content, metadata, buffers) -> submit(Channel.SHELL, type, content, metadata, buffers, null, null)
                    .header
                    .msgId());
    private final Object wiring = new Object();

    /** The link that requests belong to. It changes at once, while {@link #link} follows in order with the messages. */
    private @Nullable Link wanted;

    private volatile @Nullable Transport transport;
    private boolean closed;
    private @Nullable Link link;
    private @Nullable KernelEvent lastEvent;
    private volatile Content.@Nullable KernelInfoReply info;
    private volatile boolean busy;

    KernelClient(BaseKernel kernel) {
        this.kernel = kernel;
        dispatcher.start(new Dispatcher.Timer() {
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
        });
    }

    /** The id in the header of this client's requests. */
    public String session() {
        return session;
    }

    /** Whether this client caused the message. One with no parent counts as every client's own. */
    public boolean isOwn(Message message) {
        return message.parent().session().equals(session)
                || message.parent().session().isEmpty();
    }

    /** What the kernel said of itself; empty until it has answered, and while it restarts. */
    public Optional<Content.KernelInfoReply> info() {
        return Optional.ofNullable(info);
    }

    /** Whether the kernel is running code, for any client. */
    public boolean isBusy() {
        return busy;
    }

    /** This client's comms. */
    public Comms comms() {
        return comms;
    }

    /** Adds a listener, which is first told the present state: the last kernel event, readiness and busyness. */
    public void addListener(ClientListener listener) {
        dispatcher.post(() -> {
            listeners.add(listener);
            if (lastEvent != null) {
                listener.kernelEvent(lastEvent);
            }
            info().ifPresent(listener::ready);
            if (busy) {
                listener.busyChanged(true);
            }
        });
    }

    /** Removes a listener. */
    public void removeListener(ClientListener listener) {
        listeners.remove(listener);
        dispatcher.post(() -> listeners.remove(listener));
    }

    /** Runs a task on the dispatch thread, after the messages that have already come. A closed client drops it. */
    public void dispatch(Runnable task) {
        dispatcher.post(task);
    }

    /** Runs code. Its output goes to the listeners. */
    public Execution execute(ExecuteRequest request) {
        return execute(request, _ -> {});
    }

    /** Runs code. Until it is done, what it publishes and its input requests also go to {@code output}, after the listeners. */
    public Execution execute(ExecuteRequest request, Consumer<Message> output) {
        Request sent =
                submit(Channel.SHELL, "execute_request", request.toJson(), Json.object(), List.of(), null, output);
        return new Execution(sent.header.msgId(), typed(sent.answer, Content.ExecuteReply.class));
    }

    /** Asks how to complete the code at a cursor. The cursor and the reply's range count UTF-16 units. */
    public CompletableFuture<Content.CompleteReply> complete(String code, int cursor) {
        return ask("complete_request", at(code, cursor), Content.CompleteReply.class)
                .thenApply(reply -> CodePoints.toUtf16(reply, code, cursor));
    }

    /** Asks about the name at a cursor, in UTF-16 units. Detail level 1 asks for its source too. */
    public CompletableFuture<Content.InspectReply> inspect(String code, int cursor, int detailLevel) {
        return ask("inspect_request", at(code, cursor).put("detail_level", detailLevel), Content.InspectReply.class);
    }

    /** Asks whether the code can run as it is. */
    public CompletableFuture<Content.IsCompleteReply> isComplete(String code) {
        return ask("is_complete_request", Json.object().put("code", code), Content.IsCompleteReply.class);
    }

    /** Asks for earlier inputs. */
    public CompletableFuture<Content.HistoryReply> history(HistoryRequest request) {
        return ask("history_request", request.toJson(), Content.HistoryReply.class);
    }

    /** Asks the kernel what it is. */
    public CompletableFuture<Content.KernelInfoReply> kernelInfo() {
        return ask("kernel_info_request", Json.object(), Content.KernelInfoReply.class);
    }

    /** Asks for the open comms of one target. */
    public CompletableFuture<Content.CommInfoReply> commInfo(String target) {
        return ask("comm_info_request", Json.object().put("target_name", target), Content.CommInfoReply.class);
    }

    /** Sends any request on the shell or control channel, and gives its reply. */
    public CompletableFuture<Message> request(Channel channel, String type, ObjectNode content, Duration timeout) {
        return submit(channel, type, content, Json.object(), List.of(), timeout, null).answer;
    }

    /** Answers an input request. The value U+0004 means the end of input. */
    public void inputReply(Message inputRequest, String value) {
        Transport current = transport;
        if (current != null) {
            Header header = Header.create("input_reply", session);
            current.send(
                    Channel.STDIN,
                    Frames.encode(
                            header,
                            inputRequest.header(),
                            Json.object(),
                            Json.object().put("value", value),
                            List.of()));
        }
    }

    /** Fails what is pending and releases the link. The kernel is not affected. Closing twice is harmless. */
    @Override
    public void close() {
        synchronized (wiring) {
            disconnect("The connection to the kernel was closed.", false);
            closed = true;
        }
        dispatcher.stop();
        kernel.clientClosed(this);
    }

    private static ObjectNode at(String code, int cursor) {
        return Json.object().put("code", code).put("cursor_pos", CodePoints.fromUtf16(code, cursor));
    }

    private <T extends Content> CompletableFuture<T> ask(String type, ObjectNode content, Class<T> replyType) {
        return typed(request(Channel.SHELL, type, content, QUESTION_TIMEOUT), replyType);
    }

    private static <T extends Content> CompletableFuture<T> typed(CompletableFuture<Message> answer, Class<T> type) {
        CompletableFuture<T> result = new CompletableFuture<>();
        answer.whenComplete((reply, failure) -> {
            if (failure != null) {
                result.completeExceptionally(failure);
            } else if (type.isInstance(reply.content())) {
                result.complete(type.cast(reply.content()));
            } else {
                result.completeExceptionally(new KernelException(
                        "The kernel answered the " + reply.parent().type() + " with a " + reply.type() + "."));
            }
        });
        return result;
    }

    private Request submit(
            Channel channel,
            String type,
            ObjectNode content,
            ObjectNode metadata,
            List<byte[]> buffers,
            @Nullable Duration timeout,
            @Nullable Consumer<Message> output) {
        Header header = Header.create(type, session);
        var request = new Request(
                channel, header, Frames.encode(header, Header.NONE, metadata, content, buffers), timeout, output);
        requests.submit(request);
        // Wakes the dispatch thread, which times requests only while there are some.
        dispatcher.post(() -> {});
        return request;
    }

    /** Moves to a new transport. Requests that are being held go through it. */
    void connect(Transport next, boolean mayBeBusy) {
        synchronized (wiring) {
            if (closed) {
                return;
            }
            requests.hold();
            List<Request> doomed = requests.remove(false);
            var nextLink = new Link(this, next, requests, dispatcher, mayBeBusy);
            wanted = nextLink;
            transport = next;
            dispatcher.post(() -> {
                endLink(doomed, "The kernel was restarted.");
                link = nextLink;
                nextLink.start();
            });
        }
    }

    /** Fails every pending request. New ones are held if another kernel is coming, and fail otherwise. */
    void disconnect(String reason, boolean anotherIsComing) {
        synchronized (wiring) {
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
            dispatcher.post(() -> endLink(doomed, reason));
        }
    }

    /** Tells the listeners of an event, and then disconnects. What they request on hearing it is not failed with the rest. */
    void disconnectAfter(KernelEvent event, String reason, boolean anotherIsComing) {
        var disconnected = new CompletableFuture<Void>();
        dispatcher.post(disconnected::join);
        announce(event);
        disconnect(reason, anotherIsComing);
        disconnected.complete(null);
    }

    private void endLink(List<Request> doomed, String reason) {
        if (link != null) {
            link.end();
            link = null;
        }
        forgetKernel(doomed, reason);
    }

    private void forgetKernel(List<Request> doomed, String reason) {
        info = null;
        doomed.forEach(request -> request.answer.completeExceptionally(new KernelException(reason)));
        setBusy(false);
        guarded(comms::forgetAll);
    }

    void announce(KernelEvent event) {
        dispatcher.post(() -> tellEvent(event));
    }

    private void tellEvent(KernelEvent event) {
        lastEvent = event;
        tell(listener -> listener.kernelEvent(event));
    }

    /** Finds out whether the kernel is in fact done with requests that it has not answered. */
    void probe() {
        dispatcher.post(() -> {
            if (link != null && !requests.isEmpty()) {
                link.probe();
            }
        });
    }

    void holdRequests(Link from) {
        synchronized (wiring) {
            if (from.equals(wanted)) {
                requests.hold();
            }
        }
    }

    void linkLost(String reason) {
        kernel.clientLostLink(reason);
    }

    void linkOpen(Link from, Transport open, Content.KernelInfoReply reply, boolean first, boolean replaced) {
        synchronized (wiring) {
            if (!from.equals(wanted)) {
                return;
            }
        }
        List<Request> doomed = replaced ? requests.remove(false) : List.of();
        kernel.clientReady(reply, from.kernelSession(), replaced);
        // Queued, so that listeners hear of the kernel's restart before they hear its effects.
        dispatcher.post(() -> {
            if (replaced) {
                forgetKernel(doomed, "The kernel was restarted.");
            }
            synchronized (wiring) {
                if (!from.equals(wanted)) {
                    return;
                }
                if (from.isOpen()) {
                    requests.sendThrough(open);
                }
            }
            if (first || replaced) {
                info = reply;
                tell(listener -> listener.ready(reply));
            }
        });
    }

    void deliver(Channel channel, Message message) {
        kernel.observe(this, channel, message);
        for (ClientListener listener : listeners) {
            try {
                listener.message(channel, message);
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                LOG.log(Level.ERROR, "A listener failed on a " + message.type(), e);
            }
        }
        if (message.type().startsWith("comm_")) {
            guarded(() -> comms.dispatch(message));
        }
    }

    void setBusy(boolean nowBusy) {
        if (busy != nowBusy) {
            busy = nowBusy;
            tell(listener -> listener.busyChanged(nowBusy));
        }
    }

    void tell(Consumer<ClientListener> news) {
        for (ClientListener listener : listeners) {
            guarded(() -> news.accept(listener));
        }
    }

    private static void guarded(Runnable callback) {
        try {
            callback.run();
        } catch (RuntimeException e) {
            LOG.log(Level.ERROR, "A listener failed", e);
        }
    }
}
