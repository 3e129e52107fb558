package org.fxconsole.kernel.message;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;

/**
 * A message as it travels: four JSON objects in UTF-8, then binary buffers. The arrays are shared, not copied.
 *
 * @param header the message's header
 * @param parent its parent's header, or an empty object
 * @param metadata its metadata, or an empty object
 * @param content its body
 * @param buffers its binary parts
 */
public record Frames(byte[] header, byte[] parent, byte[] metadata, byte[] content, List<byte[]> buffers) {
    /** Encodes a message. */
    public static Frames encode(
            Header header, Header parent, JsonNode metadata, JsonNode content, List<byte[]> buffers) {
        return new Frames(
                Json.bytes(header.toJson()),
                Json.bytes(parent.toJson()),
                Json.bytes(metadata),
                Json.bytes(content),
                List.copyOf(buffers));
    }

    /** Encodes a message that has no parent, metadata or buffers. */
    public static Frames encode(Header header, JsonNode content) {
        return encode(header, Header.NONE, Json.object(), content, List.of());
    }

    /** The size of all parts together, in bytes. */
    public long size() {
        long size = (long) header.length + parent.length + metadata.length + content.length;
        for (byte[] buffer : buffers) {
            size += buffer.length;
        }
        return size;
    }

    /** Decodes the header alone. */
    public Header decodeHeader() throws IOException {
        return Header.fromJson(part(header));
    }

    /**
     * Decodes the message. A missing or wrongly typed field takes a harmless default.
     *
     * @throws IOException if a part is not JSON
     */
    public Message decode() throws IOException {
        Header decoded = decodeHeader();
        ObjectNode body = part(content);
        return new Message(
                decoded,
                Header.fromJson(part(parent)),
                part(metadata),
                ContentReader.read(decoded.type(), body),
                buffers,
                body);
    }

    private static ObjectNode part(byte[] json) throws IOException {
        boolean empty = json.length == 0 || (json.length == 2 && json[0] == '{' && json[1] == '}');
        return empty ? Json.object() : Json.objectOrEmpty(Json.parse(json));
    }
}
