package org.fxconsole.rendering.notebook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns a MIME bundle from the form it has in a message into the form it has in a file, and back. */
final class Bundles {
    private static final Pattern JSON_TYPE = Pattern.compile("application/(.*\\+)?json");

    private Bundles() {}

    static ObjectNode fromFile(JsonNode stored) {
        ObjectNode data = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> form : stored.properties()) {
            if (form.getValue().isArray() && !isJson(form.getKey())) {
                data.put(form.getKey(), NotebookJson.text(form.getValue()));
            } else {
                data.set(form.getKey(), form.getValue());
            }
        }
        return data;
    }

    /** The notebook schema wants text for every form that is not JSON, whatever a kernel sent. */
    static ObjectNode toFile(ObjectNode data) {
        ObjectNode stored = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> form : data.properties()) {
            String type = form.getKey();
            JsonNode value = form.getValue();
            if (isJson(type)) {
                stored.set(type, value);
            } else if (!value.isTextual()) {
                stored.put(type, value.toString());
            } else if (type.startsWith("text/") || type.endsWith("+xml")) {
                stored.set(type, lines(value.textValue()));
            } else {
                stored.set(type, value);
            }
        }
        return stored;
    }

    /** A text as Jupyter stores it, a line at a time, so that version control shows what changed. */
    static ArrayNode lines(String text) {
        ArrayNode lines = JsonNodeFactory.instance.arrayNode();
        int start = 0;
        while (start < text.length()) {
            int lineBreak = text.indexOf('\n', start);
            int end = lineBreak < 0 ? text.length() : lineBreak + 1;
            lines.add(text.substring(start, end));
            start = end;
        }
        return lines;
    }

    private static boolean isJson(String type) {
        return JSON_TYPE.matcher(type).matches();
    }
}
