package org.fxconsole.kernel.launch.remote;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Why a kernel could not be reached or started. The message names the cause, and never holds a secret. */
public final class ConnectFailure extends IOException {
    /** The kinds of failure that call for different remedies. */
    public enum Reason {
        /** The machine has no Python at all. */
        NO_PYTHON,
        /** The Python that was named lacks ipykernel. */
        NO_IPYKERNEL,
        /** No kernelspec, running kernel or connection file has that name. */
        NO_SUCH_KERNEL,
        /** The host's name does not resolve. */
        UNKNOWN_HOST,
        /** Nothing listens at the address. */
        REFUSED,
        /** The other side did not answer. */
        TIMED_OUT,
        /** The kernel's signing key is another. */
        WRONG_KEY,
        /** The server did not accept the token. */
        WRONG_TOKEN,
        /** The SSH server accepted no password or key. */
        LOGIN_DENIED,
        /** The SSH server's key has changed, or was not accepted. */
        HOST_KEY,
        /** The server's certificate could not be verified. */
        CERTIFICATE,
        /** The user declined a question. */
        DECLINED,
        /** Anything else; the message says what. */
        OTHER
    }

    private final Reason reason;
    private final String advice;

    /** A failure with one sentence for what happened and one, possibly empty, for what to try. */
    public ConnectFailure(Reason reason, String message, String advice) {
        this(reason, message, advice, null);
    }

    /** A failure that an exception caused. */
    public ConnectFailure(Reason reason, String message, String advice, @Nullable Throwable cause) {
        super(advice.isEmpty() ? message : message + " " + advice, cause);
        this.reason = reason;
        this.advice = advice;
    }

    /** The kind of failure. */
    public Reason reason() {
        return reason;
    }

    /** What happened, without the advice. */
    public String summary() {
        String whole = getMessage();
        return whole.substring(0, whole.length() - advice.length()).strip();
    }

    /** What to try; may be empty. */
    public String advice() {
        return advice;
    }

    /** What happened, followed by what to try. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
