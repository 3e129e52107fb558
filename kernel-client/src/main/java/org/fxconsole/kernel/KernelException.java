package org.fxconsole.kernel;

import java.io.IOException;

/** Says why a kernel could not be started or reached, or why a request got no answer, in a sentence for the user. */
public class KernelException extends IOException {
    private static final long serialVersionUID = 1;

    /** An exception with this sentence. */
    public KernelException(String message) {
        super(message);
    }

    /** An exception with this sentence and what caused it. */
    public KernelException(String message, Throwable cause) {
        super(message, cause);
    }
}
