package org.fxconsole.kernel.transport;

/**
 * Something wrong with what a kernel sent, which the connection survives.
 *
 * @param kind what sort of thing
 * @param description a sentence for the user
 */
public record Problem(Kind kind, String description) {
    /** The sorts of problem. */
    public enum Kind {
        /** A message was unsigned or wrongly signed. Before the first answer, this means a wrong key. */
        BAD_SIGNATURE,
        /** A message could not be decoded. */
        MALFORMED,
        /** A message was larger than {@link Transport#MAX_MESSAGE_BYTES}. */
        TOO_LARGE,
        /** Output came faster than the listeners took it, and some was dropped. */
        OVERFLOW,
        /** The link is up but the kernel has not answered: it is busy, or the key is wrong. */
        NO_ANSWER
    }

    /** The problem of a message of this many bytes. */
    public static Problem tooLarge(long bytes) {
        return new Problem(
                Kind.TOO_LARGE,
                "A message of " + Math.ceilDiv(bytes, 1 << 20) + " MB from the kernel was dropped; the limit is "
                        + (Transport.MAX_MESSAGE_BYTES >> 20) + " MB.");
    }
}
