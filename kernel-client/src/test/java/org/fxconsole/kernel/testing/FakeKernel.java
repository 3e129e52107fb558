package org.fxconsole.kernel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.fxconsole.kernel.KernelException;
import org.fxconsole.kernel.io.PrivateFiles;
import org.fxconsole.kernel.launch.AttachedKernel;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Frames;
import org.fxconsole.kernel.message.Header;
import org.fxconsole.kernel.message.Json;
import org.fxconsole.kernel.transport.ConnectionInfo;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;

/**
 * A kernel on loopback, in this process, for misbehaviour that a real one will not show. Left alone it is a correct
 * kernel whose result for any cell is the cell's own text. Handlers run one at a time per channel, and may sleep.
 *
 * <pre>{@code
 * fake.on("is_complete_request", request -> {});                      // busy, idle, no reply
 * fake.on("execute_request", request -> request.reply("{'status': 'aborted'}"));
 * }</pre>
 *
 * JSON may be written with single quotes.
 */
public final class FakeKernel implements AutoCloseable {
    /** What the kernel does with a request. */
    public interface Handler {
        void handle(FakeRequest request) throws Exception;
    }

    private static final byte[] DELIMITER = "<IDS|MSG>".getBytes(UTF_8);

    private record Outgoing(Channel channel, List<byte[]> parts) {}

    private final ZContext context = new ZContext();
    private final Map<Channel, ZMQ.Socket> sockets = new EnumMap<>(Channel.class);
    private final ZMQ.Socket heartbeat;
    private final Queue<Outgoing> outbox = new ConcurrentLinkedQueue<>();
    private final Map<String, Handler> handlers = new ConcurrentHashMap<>();
    private final List<FakeRequest> received = new CopyOnWriteArrayList<>();
    private final Map<Channel, ExecutorService> workers =
            Map.of(Channel.SHELL, worker(), Channel.CONTROL, worker(), Channel.STDIN, worker());
    private final AtomicInteger executionCount = new AtomicInteger();
    private final ConnectionInfo connection;
    private final Path connectionFile;
    private final Thread thread;
    private volatile String session = UUID.randomUUID().toString();
    private volatile String signingKey;
    private volatile boolean checksSignatures = true;
    private volatile boolean beats = true;
    private volatile boolean closed;

    private FakeKernel(Path folder, String key) throws IOException {
        Map<Channel, Integer> ports = new EnumMap<>(Channel.class);
        for (Channel channel : Channel.values()) {
            sockets.put(channel, context.createSocket(channel == Channel.IOPUB ? SocketType.PUB : SocketType.ROUTER));
            ports.put(channel, bind(sockets.get(channel)));
        }
        heartbeat = context.createSocket(SocketType.ROUTER);
        connection = ConnectionInfo.of(
                ConnectionInfo.LOOPBACK,
                new ConnectionInfo.Ports(
                        ports.get(Channel.SHELL),
                        ports.get(Channel.IOPUB),
                        ports.get(Channel.STDIN),
                        ports.get(Channel.CONTROL),
                        bind(heartbeat)),
                key);
        signingKey = key;
        connectionFile = folder.resolve("kernel-fake-" + session + ".json");
        PrivateFiles.write(connectionFile, connection.toJson());
        behave();
        thread = Thread.ofPlatform().daemon().name("fake-kernel").start(this::serve);
    }

    /** Starts one, with its connection file in this folder. */
    public static FakeKernel start(Path folder) {
        return start(folder, ConnectionInfo.newKey());
    }

    /** Starts one with this key, which may be empty. */
    public static FakeKernel start(Path folder, String key) {
        try {
            return new FakeKernel(folder, key);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ConnectionInfo connection() {
        return connection;
    }

    /** What {@code --existing} takes. */
    public Path connectionFile() {
        return connectionFile;
    }

    public AttachedKernel attach() {
        try {
            return AttachedKernel.attach(connectionFile);
        } catch (KernelException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Handles a type of message, between a busy and an idle status. */
    public FakeKernel on(String type, Handler handler) {
        return onBare(type, request -> {
            request.busy();
            handler.handle(request);
            request.idle();
        });
    }

    /** Handles a type of message, with no status but what the handler publishes. */
    public FakeKernel onBare(String type, Handler handler) {
        handlers.put(type, handler);
        return this;
    }

    /** The present handler of a type with its statuses, to delay or wrap through {@link #onBare}. */
    public Handler handler(String type) {
        return handlers.get(type);
    }

    /** The messages of one type that have come, oldest first. */
    public List<FakeRequest> received(String type) {
        return received.stream()
                .filter(request -> request.header().type().equals(type))
                .toList();
    }

    /** Publishes a message that has no parent. */
    public void publish(String type, String json) {
        send(Channel.IOPUB, List.of(), frames(type, Header.NONE, json(json), List.of()));
    }

    /** Publishes these parts exactly, with no delimiter or signature added. */
    public void publishParts(List<byte[]> parts) {
        outbox.add(new Outgoing(Channel.IOPUB, parts));
    }

    /** Signs what it sends from now on with another key; an empty one leaves it unsigned. */
    public FakeKernel signWith(String key) {
        signingKey = key;
        return this;
    }

    /** Makes it obey wrongly signed requests. */
    public FakeKernel acceptAnySignature() {
        checksSignatures = false;
        return this;
    }

    /** Whether it echoes heartbeats. */
    public FakeKernel beating(boolean on) {
        beats = on;
        return this;
    }

    /** Takes a new session id, as a restarted kernel has. */
    public void changeSession() {
        session = UUID.randomUUID().toString();
    }

    /** Closes its sockets, after sending what is queued. */
    @Override
    public void close() {
        closed = true;
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Parses JSON, in which single quotes stand for double ones unless it has both. */
    public static JsonNode json(String text) {
        try {
            return Json.parse(text.contains("\"") ? text : text.replace('\'', '"'));
        } catch (IOException e) {
            throw new IllegalArgumentException(text, e);
        }
    }

    Frames frames(String type, Header parent, JsonNode content, List<byte[]> buffers) {
        return Frames.encode(Header.create(type, session), parent, Json.object(), content, buffers);
    }

    void send(Channel channel, List<byte[]> route, Frames frames) {
        List<byte[]> json = List.of(frames.header(), frames.parent(), frames.metadata(), frames.content());
        List<byte[]> parts = new ArrayList<>(channel == Channel.IOPUB ? List.of("topic".getBytes(UTF_8)) : route);
        parts.add(DELIMITER);
        parts.add(sign(signingKey, json));
        parts.addAll(json);
        parts.addAll(frames.buffers());
        outbox.add(new Outgoing(channel, parts));
    }

    private void behave() {
        on("kernel_info_request", request -> request.reply("""
                {'status': 'ok', 'protocol_version': '5.3', 'implementation': 'fake', 'implementation_version': '1',
                 'banner': 'Fake kernel', 'language_info': {'name': 'python', 'version': '3', 'mimetype': 'text/x-python',
                 'file_extension': '.py'}}"""));
        on("execute_request", this::echo);
        on("is_complete_request", request -> request.reply("{'status': 'complete'}"));
        on(
                "complete_request",
                request -> request.reply(
                        "{'status': 'ok', 'matches': [], 'cursor_start': 0, 'cursor_end': 0, 'metadata': {}}"));
        on("inspect_request", request -> request.reply("{'status': 'ok', 'found': false, 'data': {}, 'metadata': {}}"));
        on("history_request", request -> request.reply("{'status': 'ok', 'history': []}"));
        on("comm_info_request", request -> request.reply("{'status': 'ok', 'comms': {}}"));
        on("interrupt_request", request -> request.reply("{'status': 'ok'}"));
        onBare("input_reply", _ -> {});
        onBare("shutdown_request", request -> {
            ObjectNode reply = Json.object()
                    .put("status", "ok")
                    .put("restart", request.content().path("restart").asBoolean());
            request.busy();
            request.reply(reply);
            request.publish("shutdown_reply", reply);
            request.idle();
            closed = true;
        });
    }

    private void echo(FakeRequest request) {
        boolean silent = request.content().path("silent").asBoolean();
        int count = silent ? executionCount.get() : executionCount.incrementAndGet();
        if (!silent) {
            request.publish(
                    "execute_input", Json.object().put("code", request.code()).put("execution_count", count));
            ObjectNode result = Json.object().put("execution_count", count);
            result.putObject("metadata");
            result.putObject("data").put("text/plain", request.code());
            request.publish("execute_result", result);
        }
        request.reply("{'status': 'ok', 'execution_count': " + count + ", 'payload': [], 'user_expressions': {}}");
    }

    private void serve() {
        List<Channel> listening = List.of(Channel.SHELL, Channel.CONTROL, Channel.STDIN);
        try (context;
                ZMQ.Poller poller = context.createPoller(4)) {
            listening.forEach(channel -> poller.register(sockets.get(channel), ZMQ.Poller.POLLIN));
            poller.register(heartbeat, ZMQ.Poller.POLLIN);
            while (!closed || !outbox.isEmpty()) {
                poller.poll(5);
                listening.forEach(channel -> receive(sockets.get(channel), parts -> accept(channel, parts)));
                receive(heartbeat, parts -> write(heartbeat, beats ? parts : List.of()));
                for (Outgoing next = outbox.poll(); next != null; next = outbox.poll()) {
                    write(sockets.get(next.channel()), next.parts());
                }
            }
            context.setLinger(200);
        } finally {
            workers.values().forEach(ExecutorService::shutdownNow);
        }
    }

    private void accept(Channel channel, List<byte[]> parts) {
        int at = IntStream.range(0, parts.size())
                .filter(i -> Arrays.equals(parts.get(i), DELIMITER))
                .findFirst()
                .orElseThrow();
        List<byte[]> json = parts.subList(at + 2, at + 6);
        if (checksSignatures && !Arrays.equals(parts.get(at + 1), sign(connection.key(), json))) {
            return;
        }
        var request = new FakeRequest(
                this,
                channel,
                parts.subList(0, at),
                new Frames(json.get(0), json.get(1), json.get(2), json.get(3), parts.subList(at + 6, parts.size())));
        received.add(request);
        workers.get(channel).submit(() -> {
            handlers.getOrDefault(request.header().type(), unknown -> {
                        unknown.busy();
                        unknown.idle();
                    })
                    .handle(request);
            return null;
        });
    }

    private static void receive(ZMQ.Socket socket, Consumer<List<byte[]>> message) {
        for (byte[] first = socket.recv(ZMQ.DONTWAIT); first != null; first = socket.recv(ZMQ.DONTWAIT)) {
            List<byte[]> parts = new ArrayList<>(List.of(first));
            while (socket.hasReceiveMore()) {
                parts.add(socket.recv());
            }
            message.accept(parts);
        }
    }

    private static void write(ZMQ.Socket socket, List<byte[]> parts) {
        for (int i = 0; i < parts.size(); i++) {
            socket.send(parts.get(i), i < parts.size() - 1 ? ZMQ.SNDMORE : 0);
        }
    }

    private static int bind(ZMQ.Socket socket) {
        socket.setSndHWM(0);
        socket.setHandshakeIvl(1000);
        socket.bind("tcp://127.0.0.1:*");
        String endpoint = socket.getLastEndpoint();
        return Integer.parseInt(endpoint.substring(endpoint.lastIndexOf(':') + 1));
    }

    private static byte[] sign(String key, List<byte[]> json) {
        if (key.isEmpty()) {
            return new byte[0];
        }
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key.getBytes(UTF_8), "HmacSHA256"));
            json.forEach(mac::update);
            return HexFormat.of().formatHex(mac.doFinal()).getBytes(UTF_8);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static ExecutorService worker() {
        return Executors.newSingleThreadExecutor(
                Thread.ofPlatform().daemon().name("fake-kernel-worker").factory());
    }
}
