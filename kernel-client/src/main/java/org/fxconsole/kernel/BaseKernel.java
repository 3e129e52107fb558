package org.fxconsole.kernel;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.Message;
import org.fxconsole.kernel.transport.Transport;
import org.jspecify.annotations.Nullable;

/**
 * What every kind of {@link Kernel} shares: its clients, its listeners and its state. A subclass calls {@link #connect}
 * once the kernel has an address, and {@link #publish} when it learns of a change. {@code Ready}, {@code LinkLost},
 * {@code LinkRestored} and a restart by someone else are published from here, as the clients notice them.
 */
public abstract class BaseKernel implements Kernel {
    private static final Logger LOG = System.getLogger(BaseKernel.class.getName());

    private final Object lock = new Object();
    private final List<KernelClient> clients = new CopyOnWriteArrayList<>();
    private final List<Consumer<KernelEvent>> listeners = new CopyOnWriteArrayList<>();
    private @Nullable Function<String, Transport> transports;
    private boolean justStarted;

    /** Starting, Ready, Died, GaveUp, Restarting or Stopped. */
    private volatile KernelEvent state = new KernelEvent.Starting();

    /** NotResponding or LinkLost, while it lasts. */
    private @Nullable KernelEvent trouble;

    private String kernelSession = "";
    private boolean closed;

    /** A kernel that is starting. */
    protected BaseKernel() {}

    /**
     * Connects every client, present and future, through a transport made from its session id. Requests sent through
     * earlier transports fail; those being held are kept.
     *
     * @param justStarted whether the kernel is new, so that its silence cannot mean that it is busy
     */
    protected final void connect(Function<String, Transport> transportForSession, boolean justStarted) {
        synchronized (lock) {
            this.transports = transportForSession;
            this.justStarted = justStarted;
            clients.forEach(
                    client -> client.wiring().connect(transportForSession.apply(client.session()), !justStarted));
        }
    }

    /**
     * Tells the listeners and the clients, unless it is no news. {@code Died}, {@code GaveUp}, {@code Restarting} and
     * {@code Stopped} also fail all pending requests and disconnect the clients until the next {@link #connect}.
     */
    protected final void publish(KernelEvent event) {
        synchronized (lock) {
            switch (event) {
                case KernelEvent.Died died -> end(event, died.restarting());
                case KernelEvent.Restarting _ -> end(event, true);
                case KernelEvent.GaveUp _, KernelEvent.Stopped _ -> end(event, false);
                case KernelEvent.Starting _, KernelEvent.Ready _ -> enter(event);
                case KernelEvent.NotResponding _ -> beginTrouble(event, trouble == null);
                case KernelEvent.LinkLost _ -> beginTrouble(event, !(trouble instanceof KernelEvent.LinkLost));
                case KernelEvent.Responding _ -> endTrouble(event, trouble instanceof KernelEvent.NotResponding);
                case KernelEvent.LinkRestored _ -> endTrouble(event, trouble instanceof KernelEvent.LinkLost);
            }
        }
    }

    /** Runs a short step while nothing else can publish or connect. */
    protected final <T> T atomically(Supplier<T> step) {
        synchronized (lock) {
            return step.get();
        }
    }

    /** The last of {@code Starting}, {@code Ready}, {@code Died}, {@code GaveUp}, {@code Restarting} and {@code Stopped}. */
    protected final KernelEvent state() {
        return state;
    }

    /** Sees each message of each client before the client's listeners do, on that client's dispatch thread. */
    protected void observe(KernelClient client, Channel channel, Message message) {}

    /** A client's link went down. This publishes {@code LinkLost}; a subclass that knows better may do otherwise. */
    protected void clientLostLink(String reason) {
        publish(new KernelEvent.LinkLost(reason));
    }

    /** Call this after an interrupt, so that a cell whose end the kernel failed to report does not wait for ever. */
    protected final void interrupted() {
        clients.forEach(client -> client.wiring().probe());
    }

    /** Releases what the subclass holds, once, after the clients were closed. It must not block. */
    protected abstract void release();

    @Override
    public final KernelClient newClient() {
        var client = new KernelClient(this);
        synchronized (lock) {
            clients.add(client);
            client.wiring().announce(state);
            if (closed) {
                client.close();
            } else if (transports != null) {
                client.wiring().connect(transports.apply(client.session()), !justStarted);
            } else if (isOver(state)) {
                client.wiring().disconnect(null, reason(state), false);
            }
            if (trouble != null) {
                client.wiring().announce(trouble);
            }
        }
        return client;
    }

    @Override
    public final void addListener(Consumer<KernelEvent> listener) {
        synchronized (lock) {
            listeners.add(listener);
            listener.accept(state);
            if (trouble != null) {
                listener.accept(trouble);
            }
        }
    }

    @Override
    public final void removeListener(Consumer<KernelEvent> listener) {
        listeners.remove(listener);
    }

    @Override
    public final void close() {
        synchronized (lock) {
            if (closed) {
                return;
            }
            closed = true;
        }
        clients.forEach(KernelClient::close);
        release();
    }

    final void clientClosed(KernelClient client) {
        clients.remove(client);
    }

    /** A change of session id on one link betrays a restart by someone else; the first client to see it tells all. */
    final void clientReady(Content.KernelInfoReply info, String session, boolean changed) {
        synchronized (lock) {
            if (transports == null) {
                return;
            }
            justStarted = false;
            if (changed && state instanceof KernelEvent.Ready && !session.equals(kernelSession)) {
                enter(new KernelEvent.Restarting(false));
            }
            kernelSession = session;
            publish(state instanceof KernelEvent.Ready ? new KernelEvent.LinkRestored() : new KernelEvent.Ready(info));
        }
    }

    private void enter(KernelEvent event) {
        if (!event.equals(state)) {
            state = event;
            trouble = null;
            announce(event);
        }
    }

    private void end(KernelEvent event, boolean anotherIsComing) {
        if (state instanceof KernelEvent.Stopped && event instanceof KernelEvent.Stopped) {
            return;
        }
        state = event;
        trouble = null;
        transports = null;
        clients.forEach(client -> client.wiring().disconnect(event, reason(event), anotherIsComing));
        tellListeners(event);
    }

    private void beginTrouble(KernelEvent event, boolean isNews) {
        if (isNews && transports != null) {
            trouble = event;
            announce(event);
        }
    }

    private void endTrouble(KernelEvent event, boolean isNews) {
        if (isNews) {
            trouble = null;
            announce(event);
        }
    }

    private void announce(KernelEvent event) {
        clients.forEach(client -> client.wiring().announce(event));
        tellListeners(event);
    }

    private void tellListeners(KernelEvent event) {
        for (Consumer<KernelEvent> listener : listeners) {
            try {
                listener.accept(event);
            } catch (RuntimeException e) {
                LOG.log(Level.ERROR, "A kernel's listener failed", e);
            }
        }
    }

    private static boolean isOver(KernelEvent event) {
        return event instanceof KernelEvent.GaveUp
                || event instanceof KernelEvent.Stopped
                || (event instanceof KernelEvent.Died died && !died.restarting());
    }

    private static String reason(KernelEvent event) {
        return switch (event) {
            case KernelEvent.Died died -> "The kernel " + died.cause() + ".";
            case KernelEvent.GaveUp gaveUp -> ("The kernel " + gaveUp.cause() + ".\n" + gaveUp.stderr()).strip();
            case KernelEvent.Restarting _ -> "The kernel was restarted.";
            default -> "The kernel was shut down.";
        };
    }
}
