package org.fxconsole.kernel.testing;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.awaitility.Awaitility;
import org.fxconsole.kernel.ClientListener;
import org.fxconsole.kernel.KernelClient;
import org.fxconsole.kernel.KernelEvent;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.Message;
import org.fxconsole.kernel.transport.Problem;

/** Keeps all that a client hears, in order, for a test to wait on. */
public final class Heard implements ClientListener {
    private final Queue<Object> all = new ConcurrentLinkedQueue<>();

    private Heard() {}

    public static Heard by(KernelClient client) {
        var heard = new Heard();
        client.addListener(heard);
        return heard;
    }

    /** Waits for a condition, with the tests' patience. */
    public static void until(Callable<Boolean> condition) {
        Awaitility.await()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(TestPython.PATIENCE)
                .until(condition);
    }

    @Override
    public void message(Channel channel, Message message) {
        all.add(message);
        all.add(message.content());
    }

    @Override
    public void kernelEvent(KernelEvent event) {
        all.add(event);
    }

    @Override
    public void problem(Problem problem) {
        all.add(problem);
    }

    /** The messages, contents, events or problems of one class so far. */
    public <T> List<T> all(Class<T> type) {
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Waits for the first of a class. */
    public <T> T first(Class<T> type) {
        return nth(type, 1);
    }

    /** Waits for this many of a class, and gives the last of them. */
    public <T> T nth(Class<T> type, int count) {
        until(() -> all(type).size() >= count);
        return all(type).get(count - 1);
    }

    /** The simple names of the kernel events so far, without the Starting that a quick kernel may already be past. */
    public List<String> events() {
        return all(KernelEvent.class).stream()
                .map(event -> event.getClass().getSimpleName())
                .filter(name -> !name.equals("Starting"))
                .toList();
    }

    /** All stream text so far. */
    public String printed() {
        return all(Content.Stream.class).stream().map(Content.Stream::text).collect(Collectors.joining());
    }
}
