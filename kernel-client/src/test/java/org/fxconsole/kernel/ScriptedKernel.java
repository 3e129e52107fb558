package org.fxconsole.kernel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Frames;
import org.fxconsole.kernel.message.Header;
import org.fxconsole.kernel.message.Json;
import org.fxconsole.kernel.testing.FakeKernel;
import org.fxconsole.kernel.testing.TestPython;
import org.fxconsole.kernel.transport.Transport;

/** A kernel whose transport the test itself plays, for what depends on the exact order of events. */
final class ScriptedKernel extends BaseKernel {
    final BlockingQueue<Header> sent = new LinkedBlockingQueue<>();
    final AtomicInteger nudges = new AtomicInteger();
    final CompletableFuture<Transport.Listener> link = new CompletableFuture<>();
    volatile String life = "first";

    ScriptedKernel() {
        connect(
                _ -> new Transport() {
                    @Override
                    public void open(Listener listener) {
                        link.complete(listener);
                    }

                    @Override
                    public void send(Channel channel, Frames frames) {
                        try {
                            sent.add(frames.decodeHeader());
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    }

                    @Override
                    public void nudge() {
                        nudges.incrementAndGet();
                    }

                    @Override
                    public void close() {}
                },
                true);
    }

    /** The next request of this type, passing over others. */
    Header next(String type) throws InterruptedException {
        Header header;
        do {
            header = Objects.requireNonNull(sent.poll(TestPython.PATIENCE.toSeconds(), TimeUnit.SECONDS), type);
        } while (!header.type().equals(type));
        return header;
    }

    Frames frames(String type, Header parent, String json) {
        return Frames.encode(Header.create(type, life), parent, Json.object(), FakeKernel.json(json), List.of());
    }

    void say(Channel channel, String type, Header parent, String json) {
        link.join().received(channel, frames(type, parent, json));
    }

    void finish(Header request) {
        say(Channel.SHELL, request.type().replace("_request", "_reply"), request, "{'status': 'ok'}");
        say(Channel.IOPUB, "status", request, "{'execution_state': 'idle'}");
    }

    void shakeHands() throws InterruptedException {
        sent.removeIf(header -> header.type().equals("kernel_info_request"));
        link.join().connected();
        finish(next("kernel_info_request"));
    }

    @Override
    protected void release() {}

    @Override
    public String displayName() {
        return "scripted";
    }

    @Override
    public String place() {
        return "here";
    }

    @Override
    public boolean isOwned() {
        return false;
    }

    @Override
    public boolean isLocal() {
        return false;
    }

    @Override
    public boolean canRestart() {
        return false;
    }

    @Override
    public Optional<Path> connectionFile() {
        return Optional.empty();
    }

    @Override
    public CompletableFuture<Void> interrupt() {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<Void> restart() {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<Void> shutdown() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void leaveRunning() {}
}
