package org.fxconsole.rendering.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** A real, headless Chromium that can reach only loopback, driven over its DevTools pipe. */
final class Chromium implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String COMMAND = """
            exec chromium --headless --no-sandbox --disable-gpu --disable-background-networking --no-first-run \
            --disable-component-update --no-proxy-server --host-resolver-rules='MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' \
            --window-size=1000,800 --user-data-dir="$0" --remote-debugging-pipe 3<&0 4>&1 >/dev/null 2>&1""";

    private final Process process;
    private String session = "";
    private int lastId;

    Chromium(Path profile) throws IOException {
        process = new ProcessBuilder("sh", "-c", COMMAND, profile.toString()).start();
        String tab = call("Target.createTarget", Map.of("url", "about:blank"))
                .path("targetId")
                .asText();
        session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                .path("sessionId")
                .asText();
        call("Page.enable", Map.of());
    }

    void ignorePolicy(boolean ignore) throws IOException {
        call("Page.setBypassCSP", Map.of("enabled", ignore));
    }

    void open(Path page) throws IOException {
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        String isLoaded = "document.readyState == 'complete' && decodeURI(location.pathname)";
        await().atMost(Duration.ofMinutes(2)).until(() -> evaluate(isLoaded).equals(page.toString()));
    }

    String evaluate(String expression) throws IOException {
        JsonNode reply = call("Runtime.evaluate", Map.of("expression", "String(" + expression + ")"));
        assertThat(reply.has("exceptionDetails")).as(reply.toString()).isFalse();
        return reply.path("result").path("value").asText();
    }

    /** A computed style of the first element that a selector finds. */
    String style(String selector, String property) throws IOException {
        return evaluate("getComputedStyle(document.querySelector('" + selector + "'))." + property);
    }

    int count(String selector) throws IOException {
        return Integer.parseInt(evaluate("document.querySelectorAll('" + selector + "').length"));
    }

    /** The text that selecting all and copying gives. */
    String copyAll() throws IOException {
        return evaluate("(getSelection().selectAllChildren(document.body), getSelection())");
    }

    @Override
    public void close() throws IOException {
        session = "";
        call("Browser.close", Map.of());
        process.onExit().join();
    }

    private JsonNode call(String method, Map<String, Object> parameters) throws IOException {
        Map<String, Object> request = new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            request.put("sessionId", session);
        }
        process.getOutputStream().write(JSON.writeValueAsBytes(request));
        process.getOutputStream().write(0);
        process.getOutputStream().flush();
        JsonNode reply = receive();
        while (reply.path("id").asInt() != lastId) {
            reply = receive();
        }
        assertThat(reply.has("error")).as(reply.toString()).isFalse();
        return reply.path("result");
    }

    private JsonNode receive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = process.getInputStream().read();
                next != 0;
                next = process.getInputStream().read()) {
            if (next < 0) {
                throw new EOFException("Chromium ended; is it installed?");
            }
            bytes.write(next);
        }
        return JSON.readTree(bytes.toByteArray());
    }
}
