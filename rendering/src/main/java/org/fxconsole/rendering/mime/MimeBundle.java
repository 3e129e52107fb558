package org.fxconsole.rendering.mime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.fxconsole.rendering.document.Document;
import org.fxconsole.rendering.document.Picture;
import org.jspecify.annotations.Nullable;

/**
 * One output in all the forms that the kernel sent, with its metadata. Thread-safe, provided that nobody changes the
 * JSON nodes after handing them over.
 */
public final class MimeBundle {
    public static final String PLAIN = "text/plain";
    public static final String HTML = "text/html";
    public static final String MARKDOWN = "text/markdown";
    public static final String LATEX = "text/latex";
    public static final String JSON = "application/json";
    public static final String PDF = "application/pdf";
    public static final String WIDGET = "application/vnd.jupyter.widget-view+json";

    private final ObjectNode data;
    private final ObjectNode metadata;
    private volatile @Nullable Document document;

    private MimeBundle(ObjectNode data, ObjectNode metadata) {
        this.data = data;
        this.metadata = metadata;
    }

    /** Wraps a message's or a notebook's {@code data} and {@code metadata}; what is not an object counts as empty. */
    public static MimeBundle of(@Nullable JsonNode data, @Nullable JsonNode metadata) {
        return new MimeBundle(objectOrEmpty(data), objectOrEmpty(metadata));
    }

    /** A bundle with a single, textual form. */
    public static MimeBundle of(String mimeType, String text) {
        return of(JsonNodeFactory.instance.objectNode().put(mimeType, text), null);
    }

    private static ObjectNode objectOrEmpty(@Nullable JsonNode node) {
        return node instanceof ObjectNode object ? object : JsonNodeFactory.instance.objectNode();
    }

    public ObjectNode data() {
        return data;
    }

    public ObjectNode metadata() {
        return metadata;
    }

    public boolean has(String mimeType) {
        return data.hasNonNull(mimeType);
    }

    /** A form that is a string or, as in notebook files, a list of strings. */
    public Optional<String> text(String mimeType) {
        JsonNode form = data.path(mimeType);
        if (form.isArray()) {
            StringBuilder joined = new StringBuilder();
            form.forEach(line -> joined.append(line.asText()));
            return Optional.of(joined.toString());
        }
        return form.isValueNode() && !form.isNull() ? Optional.of(form.asText()) : Optional.empty();
    }

    /** The {@code text/plain} form, or else a line that names the forms there are. It may hold escape sequences. */
    public String plainText() {
        return text(PLAIN).orElseGet(() -> {
            StringJoiner types = new StringJoiner(", ", "<", ">").setEmptyValue("");
            data.fieldNames().forEachRemaining(types::add);
            return types.toString();
        });
    }

    /** A metadata value for one form, or else the value for the whole bundle; a missing node if there is neither. */
    public JsonNode metadata(String mimeType, String key) {
        JsonNode own = metadata.path(mimeType).path(key);
        return own.isMissingNode() ? metadata.path(key) : own;
    }

    /** Whether there is more to show than {@link #plainText}. Parses nothing. */
    public boolean isRich() {
        return Renderers.isRich(this);
    }

    /** The best form as a document. The first call parses, so make it off the JavaFX thread; later ones are free. */
    public Document document() {
        Document rendered = document;
        if (rendered == null) {
            rendered = Renderers.render(this);
            document = rendered;
        }
        return rendered;
    }

    /** The image in one format, if the bundle has it and it is sound. Parses SVG on each call. */
    public Optional<Picture> picture(Picture.Format format) {
        return ImageRenderer.picture(this, format);
    }

    /** Roughly how many characters the forms hold, for those who bound memory. */
    public long size() {
        long size = 0;
        Deque<JsonNode> pending = new ArrayDeque<>(List.of(data));
        while (!pending.isEmpty()) {
            JsonNode node = pending.pop();
            size += node.isTextual() ? node.textValue().length() : Long.BYTES;
            node.forEach(pending::push);
        }
        return size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MimeBundle bundle && data.equals(bundle.data) && metadata.equals(bundle.metadata);
    }

    @Override
    public int hashCode() {
        return data.hashCode();
    }

    @Override
    public String toString() {
        return "MimeBundle" + data.properties().stream().map(Map.Entry::getKey).toList();
    }
}
