package org.fxconsole.kernel;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Frames;
import org.fxconsole.kernel.message.Header;
import org.fxconsole.kernel.message.Message;
import org.jspecify.annotations.Nullable;

/** A request from when it is made until it is answered. Its progress is guarded by the {@link Requests} that holds it. */
final class Request {
    final Channel channel;
    final Header header;
    final Frames frames;
    final CompletableFuture<Message> answer = new CompletableFuture<>();
    final long madeAt = System.nanoTime();
    final @Nullable Duration timeout;
    final @Nullable Consumer<Message> output;

    /** Its place among the requests sent; 0 while it is held. */
    long position;

    long sentAt;
    boolean begun;
    boolean idle;

    /** The kernel has answered a later request, so it is done with this one. */
    boolean overtaken;

    @Nullable
    Message reply;

    long lastHeardAt;

    Request(
            Channel channel,
            Header header,
            Frames frames,
            @Nullable Duration timeout,
            @Nullable Consumer<Message> output) {
        this.channel = channel;
        this.header = header;
        this.frames = frames;
        this.timeout = timeout;
        this.output = output;
    }

    boolean isExecution() {
        return header.type().equals("execute_request");
    }

    boolean expectsReply() {
        return header.type().endsWith("_request");
    }

    /** Whether the kernel shows no sign of having read it. */
    boolean isUnread() {
        return position > 0 && channel == Channel.SHELL && !begun && !idle && !overtaken && reply == null;
    }
}
