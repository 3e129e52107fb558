package org.fxconsole.app.conformance;

import java.util.List;
import java.util.Locale;

/** Every check, in the order in which they run. */
enum Check {
    KERNEL_INFO,
    HEARTBEAT,
    SIGNATURES,
    BUSY_AND_IDLE,
    PARENT_HEADERS,
    EXECUTE,
    SINGLE_PAYLOAD,
    COMPLETE,
    INSPECT,
    IS_COMPLETE,
    HISTORY_TAIL,
    HISTORY_RANGE,
    HISTORY_SEARCH,
    INTERRUPT,
    SHUTDOWN;

    /** Those that run when there is no script. */
    static final List<Check> BASIC =
            List.of(KERNEL_INFO, HEARTBEAT, SIGNATURES, BUSY_AND_IDLE, PARENT_HEADERS, SHUTDOWN);

    /** Its name in a script and in the report. */
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean needsCode() {
        return switch (this) {
            case EXECUTE, SINGLE_PAYLOAD, COMPLETE, INSPECT, IS_COMPLETE, INTERRUPT -> true;
            default -> false;
        };
    }

    void run(Subject subject, String code) throws Verdict, InterruptedException {
        switch (this) {
            case KERNEL_INFO -> ProtocolChecks.kernelInfo(subject);
            case HEARTBEAT -> ProtocolChecks.heartbeat(subject);
            case SIGNATURES -> ProtocolChecks.signatures(subject);
            case BUSY_AND_IDLE -> ProtocolChecks.busyAndIdle(subject);
            case PARENT_HEADERS -> ProtocolChecks.parentHeaders(subject);
            case EXECUTE -> CodeChecks.execute(subject, code);
            case SINGLE_PAYLOAD -> CodeChecks.singlePayload(subject, code);
            case COMPLETE -> CodeChecks.complete(subject, code);
            case INSPECT -> CodeChecks.inspect(subject, code);
            case IS_COMPLETE -> CodeChecks.isComplete(subject, code);
            case HISTORY_TAIL -> CodeChecks.historyTail(subject, code);
            case HISTORY_RANGE -> CodeChecks.historyRange(subject, code);
            case HISTORY_SEARCH -> CodeChecks.historySearch(subject, code);
            case INTERRUPT -> CodeChecks.interrupt(subject, code);
            case SHUTDOWN -> ProtocolChecks.shutdown(subject);
        }
    }
}
