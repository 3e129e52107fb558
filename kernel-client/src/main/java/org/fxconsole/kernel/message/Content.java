package org.fxconsole.kernel.message;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The body of a message from a kernel, named as in the protocol. Text that the kernel left out is empty, and a missing
 * execution count is 0. MIME bundles and their metadata stay JSON, exactly as they were sent.
 */
public sealed interface Content {
    /** The kernel began or finished work on the parent request; the state is {@code busy}, {@code idle}, {@code starting} or a server's {@code restarting} or {@code dead}. */
    record Status(String state) implements Content {
        /** Whether work on the parent request began. */
        public boolean isBusy() {
            return state.equals("busy");
        }

        /** Whether work on the parent request ended. */
        public boolean isIdle() {
            return state.equals("idle");
        }
    }

    /** Text written to {@code stdout} or {@code stderr}, cut anywhere. */
    record Stream(String name, String text) implements Content {
        /** Whether this is the error stream. */
        public boolean isStderr() {
            return name.equals("stderr");
        }
    }

    /** Some client's code began to run. */
    record ExecuteInput(String code, int executionCount) implements Content {}

    /** The value of a cell. */
    record ExecuteResult(
            int executionCount,
            ObjectNode data,
            ObjectNode metadata,
            @Nullable String displayId) implements Content {}

    /** Something to show. */
    record DisplayData(
            ObjectNode data, ObjectNode metadata, @Nullable String displayId) implements Content {}

    /** New content for every output that has this display id. */
    record UpdateDisplayData(ObjectNode data, ObjectNode metadata, String displayId) implements Content {}

    /** Clears the parent's output: now, or if {@code waitForOutput} when its next output comes. */
    record ClearOutput(boolean waitForOutput) implements Content {}

    /** The protocol's {@code error}: an exception in the kernel, whose traceback may hold ANSI colours. */
    record ErrorOutput(String name, String value, List<String> traceback) implements Content {}

    /** The kernel waits for a line of input. */
    record InputRequest(String prompt, boolean password) implements Content {}

    /** The outcome of a cell. Each user expression maps to an object with its own {@code status} and {@code data}. */
    record ExecuteReply(
            ReplyStatus status,
            int executionCount,
            List<Payload> payloads,
            ObjectNode userExpressions,
            @Nullable ErrorOutput error)
            implements Content {}

    /** Candidates to replace a range of the code. The offsets count code points in a raw message, and UTF-16 units in the result of {@code KernelClient.complete}. */
    record CompleteReply(List<Completion> matches, int cursorStart, int cursorEnd) implements Content {}

    /** Documentation for the name at the cursor. */
    record InspectReply(boolean found, ObjectNode data, ObjectNode metadata) implements Content {}

    /** Whether code is {@code complete}, {@code incomplete}, {@code invalid} or {@code unknown}, and how to indent its next line. */
    record IsCompleteReply(String status, String indent) implements Content {
        /** Whether the code needs another line. */
        public boolean isIncomplete() {
            return status.equals("incomplete");
        }
    }

    /** Earlier inputs, oldest first. */
    record HistoryReply(List<HistoryEntry> entries) implements Content {}

    /** What the kernel is. */
    record KernelInfoReply(
            String protocolVersion,
            String implementation,
            String implementationVersion,
            LanguageInfo language,
            String banner,
            List<String> supportedFeatures)
            implements Content {
        /** Whether this is ipykernel, with IPython's magics. */
        public boolean isIPython() {
            return implementation.equals("ipython");
        }
    }

    /** The kernel is about to end, at some client's request. */
    record ShutdownReply(boolean restart) implements Content {}

    /** The kernel opened a comm. */
    record CommOpen(String commId, String targetName, ObjectNode data) implements Content {}

    /** A message on a comm. */
    record CommMsg(String commId, ObjectNode data) implements Content {}

    /** The kernel closed a comm. */
    record CommClose(String commId, ObjectNode data) implements Content {}

    /** The open comms: each id with its target's name. */
    record CommInfoReply(Map<String, String> targets) implements Content {}

    /** Any other type of message, with its body as it was sent. */
    record Unknown(String type, ObjectNode json) implements Content {}
}
