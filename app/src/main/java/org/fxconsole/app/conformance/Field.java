package org.fxconsole.app.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.fxconsole.kernel.message.Message;

/** A value inside a message, which knows its own path so that a complaint can name it. */
record Field(String messageType, String path, JsonNode value) {
    private static final int SHOWN_CHARS = 60;

    static Field contentOf(Message message) {
        return new Field(message.type(), "content", message.json());
    }

    Field get(String name) {
        return new Field(messageType, path + "." + name, value.path(name));
    }

    boolean isPresent() {
        return !value.isMissingNode();
    }

    String text() throws Verdict {
        return expect(value.isTextual(), "a string").value.asText();
    }

    int integer() throws Verdict {
        return expect(value.isIntegralNumber(), "an integer").value.asInt();
    }

    boolean bool() throws Verdict {
        return expect(value.isBoolean(), "true or false").value.asBoolean();
    }

    Field object() throws Verdict {
        return expect(value.isObject(), "an object");
    }

    List<Field> list() throws Verdict {
        expect(value.isArray(), "a list");
        return IntStream.range(0, value.size())
                .mapToObj(i -> new Field(messageType, path + "[" + i + "]", value.path(i)))
                .toList();
    }

    void texts() throws Verdict {
        for (Field element : list()) {
            element.text();
        }
    }

    String oneOf(String... allowed) throws Verdict {
        return expect(
                        value.isTextual() && List.of(allowed).contains(value.asText()),
                        "\"" + String.join("\" or \"", allowed) + "\"")
                .text();
    }

    Field expect(boolean holds, String wanted) throws Verdict {
        if (!holds) {
            String shown = isPresent() ? value.toString() : "missing";
            shown = shown.length() > SHOWN_CHARS ? shown.substring(0, SHOWN_CHARS) + "…" : shown;
            throw Verdict.failed(messageType + ": " + path + " is " + shown + ", and must be " + wanted);
        }
        return this;
    }
}
