package org.fxconsole.kernel.message;

/** How a request ended. */
public enum ReplyStatus {
    OK,
    ERROR,
    /** It never ran, because an earlier one failed. */
    ABORTED
}
