package org.fxconsole.kernel.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Frames;
import org.fxconsole.kernel.message.Header;
import org.fxconsole.kernel.message.Json;

/** A message that a {@link FakeKernel} got, and the ways to answer it. Any thread may answer, at any time. */
public final class FakeRequest {
    private final FakeKernel kernel;
    private final Channel channel;
    private final List<byte[]> route;
    private final Frames frames;
    private final Header header;
    private final JsonNode content;

    FakeRequest(FakeKernel kernel, Channel channel, List<byte[]> route, Frames frames) {
        this.kernel = kernel;
        this.channel = channel;
        this.route = route;
        this.frames = frames;
        try {
            header = frames.decodeHeader();
            content = Json.parse(frames.content());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Channel channel() {
        return channel;
    }

    public Header header() {
        return header;
    }

    public JsonNode content() {
        return content;
    }

    public Frames frames() {
        return frames;
    }

    public String code() {
        return content.path("code").asText();
    }

    public void busy() {
        publish("status", "{'execution_state': 'busy'}");
    }

    public void idle() {
        publish("status", "{'execution_state': 'idle'}");
    }

    public void print(String text) {
        publish("stream", Json.object().put("name", "stdout").put("text", text));
    }

    public void publish(String type, String json) {
        publish(type, FakeKernel.json(json));
    }

    public void publish(String type, JsonNode json) {
        send(Channel.IOPUB, type, header, json);
    }

    /** Publishes a body that need not be JSON, or even UTF-8. */
    public void publishBytes(String type, byte[] body) {
        Frames good = kernel.frames(type, header, Json.object(), List.of());
        kernel.send(Channel.IOPUB, route, new Frames(good.header(), good.parent(), good.metadata(), body, List.of()));
    }

    public void reply(String json) {
        reply(FakeKernel.json(json));
    }

    public void reply(JsonNode json) {
        send(channel, header.type().replace("_request", "_reply"), header, json);
    }

    public void askForInput(String prompt, boolean password) {
        send(
                Channel.STDIN,
                "input_request",
                header,
                Json.object().put("prompt", prompt).put("password", password));
    }

    /** Sends anything, under any parent, to the client that asked. */
    public void send(Channel on, String type, Header parent, JsonNode json) {
        kernel.send(on, route, kernel.frames(type, parent, json, List.of()));
    }
}
