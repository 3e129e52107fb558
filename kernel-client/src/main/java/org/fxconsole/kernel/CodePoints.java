package org.fxconsole.kernel;

import org.fxconsole.kernel.message.Content;

/** Converts cursor positions between the protocol's code points and Java's UTF-16 units. */
final class CodePoints {
    private CodePoints() {}

    static int fromUtf16(String text, int offset) {
        return text.codePointCount(0, Math.clamp(offset, 0, text.length()));
    }

    /** Converts a reply's range; where the kernel gave none, the range is empty and at the cursor. */
    static Content.CompleteReply toUtf16(Content.CompleteReply reply, String text, int cursor) {
        int end = reply.cursorEnd() < 0 ? Math.clamp(cursor, 0, text.length()) : toUtf16(text, reply.cursorEnd());
        int start = reply.cursorStart() < 0 ? end : Math.min(end, toUtf16(text, reply.cursorStart()));
        return new Content.CompleteReply(reply.matches(), start, end);
    }

    private static int toUtf16(String text, int codePoints) {
        return text.offsetByCodePoints(0, Math.min(codePoints, text.codePointCount(0, text.length())));
    }
}
