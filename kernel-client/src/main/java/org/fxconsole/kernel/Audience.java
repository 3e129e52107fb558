package org.fxconsole.kernel;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.fxconsole.kernel.comm.Comms;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.Message;
import org.fxconsole.kernel.transport.Problem;
import org.jspecify.annotations.Nullable;

/** A client's listeners and comms, and the state that they were last told. The dispatch thread does all the telling. */
final class Audience {
    private static final Logger LOG = System.getLogger(Audience.class.getName());

    private final List<ClientListener> listeners = new CopyOnWriteArrayList<>();
    private final Comms comms;
    private final BiConsumer<Channel, Message> first;
    private @Nullable KernelEvent lastEvent;
    private volatile Content.@Nullable KernelInfoReply info;
    private volatile boolean busy;

    /** {@code first} sees each message before the listeners do. */
    Audience(Comms comms, BiConsumer<Channel, Message> first) {
        this.comms = comms;
        this.first = first;
    }

    Optional<Content.KernelInfoReply> info() {
        return Optional.ofNullable(info);
    }

    boolean isBusy() {
        return busy;
    }

    void add(ClientListener listener) {
        listeners.add(listener);
        if (lastEvent != null) {
            listener.kernelEvent(lastEvent);
        }
        info().ifPresent(listener::ready);
        if (busy) {
            listener.busyChanged(true);
        }
    }

    void remove(ClientListener listener) {
        listeners.remove(listener);
    }

    void deliver(Channel channel, Message message) {
        first.accept(channel, message);
        tell(listener -> listener.message(channel, message));
        if (message.type().startsWith("comm_")) {
            guarded(() -> comms.dispatch(message));
        }
    }

    void event(KernelEvent event) {
        lastEvent = event;
        tell(listener -> listener.kernelEvent(event));
    }

    void problem(Problem problem) {
        tell(listener -> listener.problem(problem));
    }

    void ready(Content.KernelInfoReply reply) {
        info = reply;
        tell(listener -> listener.ready(reply));
    }

    void setBusy(boolean nowBusy) {
        if (busy != nowBusy) {
            busy = nowBusy;
            tell(listener -> listener.busyChanged(nowBusy));
        }
    }

    /** The kernel is gone, and with it these requests and every comm. */
    void kernelGone(List<Request> doomed, String reason) {
        info = null;
        doomed.forEach(request -> request.answer.completeExceptionally(new KernelException(reason)));
        setBusy(false);
        guarded(comms::forgetAll);
    }

    private void tell(Consumer<ClientListener> news) {
        for (ClientListener listener : listeners) {
            guarded(() -> news.accept(listener));
        }
    }

    private static void guarded(Runnable callback) {
        try {
            callback.run();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            LOG.log(Level.ERROR, "A listener failed", e);
        }
    }
}
