package org.fxconsole.kernel.message;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * A message from a kernel.
 *
 * @param header what it is
 * @param parent the request that caused it, or {@link Header#NONE}
 * @param metadata empty if there is none
 * @param content its typed body
 * @param buffers its binary parts
 * @param json its body as it was sent, for fields that the typed one lacks
 */
public record Message(
        Header header, Header parent, ObjectNode metadata, Content content, List<byte[]> buffers, ObjectNode json) {
    /** The protocol's name for this message's type. */
    public String type() {
        return header.type();
    }

    /** The id of the request that caused this message; empty if none did. */
    public String parentId() {
        return parent.msgId();
    }
}
