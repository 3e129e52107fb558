package org.fxconsole.app.conformance;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.ExecuteRequest;
import org.fxconsole.kernel.message.HistoryRequest;
import org.fxconsole.kernel.message.Json;
import org.fxconsole.kernel.message.Message;

/** The checks that take a sample of the kernel's language. */
final class CodeChecks {
    /** Time for the sample to get past the kernel's own preparations, where an interrupt may be ignored. */
    private static final Duration RUN_UP = Duration.ofMillis(500);

    private CodeChecks() {}

    static void execute(Subject subject, String code) throws Verdict, InterruptedException {
        Exchange exchange = subject.ask("execute_request", request(code));
        int count = succeeded(exchange).get("execution_count").integer();
        ProtocolChecks.busyAndIdle(exchange);
        ProtocolChecks.parentHeaders(exchange);
        Message input = exchange.published().stream()
                .filter(message -> message.type().equals("execute_input"))
                .findFirst()
                .orElseThrow(() -> Verdict.failed("execute_input: none was published for the execute_request"));
        Field echoed = Field.contentOf(input).get("code");
        echoed.expect(echoed.text().equals(code), "the code of the request");
        for (Message message : exchange.published()) {
            if (message.type().equals("execute_input") || message.type().equals("execute_result")) {
                Field number = Field.contentOf(message).get("execution_count");
                number.expect(number.integer() == count, count + ", as in the execute_reply");
            }
        }
    }

    static void singlePayload(Subject subject, String code) throws Verdict, InterruptedException {
        Field payloads = run(subject, code).get("payload");
        payloads.expect(payloads.list().size() == 1, "a list of one payload");
    }

    static void complete(Subject subject, String code) throws Verdict, InterruptedException {
        Field reply = subject.ask("complete_request", atEndOf(code)).validReply();
        int length = code.codePointCount(0, code.length());
        int start = reply.get("cursor_start").integer();
        int end = reply.get("cursor_end").integer();
        reply.get("cursor_start").expect(start >= 0 && start <= length, "from 0 to " + length + ", in code points");
        reply.get("cursor_end")
                .expect(end >= start && end <= length, "from " + start + " to " + length + ", in code points");
    }

    static void inspect(Subject subject, String code) throws Verdict, InterruptedException {
        Field reply = subject.ask("inspect_request", atEndOf(code).put("detail_level", 0))
                .validReply();
        boolean found = reply.get("found").bool();
        reply.get("data")
                .expect(
                        found != reply.get("data").value().isEmpty(),
                        found ? "a MIME bundle, as content.found is true" : "empty, as content.found is false");
    }

    static void isComplete(Subject subject, String code) throws Verdict, InterruptedException {
        subject.ask("is_complete_request", Json.object().put("code", code)).validReply();
    }

    static void historyTail(Subject subject, String code) throws Verdict, InterruptedException {
        remember(subject, code);
        history(subject, new HistoryRequest.Tail(1), code);
    }

    static void historyRange(Subject subject, String code) throws Verdict, InterruptedException {
        int line = remember(subject, code);
        history(subject, new HistoryRequest.Range(0, line, line + 1), code);
    }

    static void historySearch(Subject subject, String code) throws Verdict, InterruptedException {
        remember(subject, code);
        history(subject, new HistoryRequest.Search(code.strip().replaceAll("[*?\\[\\]]", "?") + "*", 1, false), code);
    }

    static void interrupt(Subject subject, String code) throws Verdict, InterruptedException {
        Exchange exchange = subject.begin(Channel.SHELL, "execute_request", request(code));
        subject.await(exchange, () -> !exchange.all().isEmpty());
        if (subject.listen(exchange, RUN_UP, exchange::isAnswered)) {
            throw Verdict.failed(
                    "execute_reply: it came before the interrupt; test_code must keep running until it is interrupted");
        }
        try {
            subject.kernel().interrupt().get();
        } catch (ExecutionException e) {
            throw Verdict.failed("interrupt_reply: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
        subject.await(exchange, exchange::isOver);
        exchange.validReply().get("status").oneOf("error", "abort", "aborted");
        ProtocolChecks.askForInfo(subject);
    }

    /** Puts the code, if there is any, in the kernel's history, and gives its line. */
    private static int remember(Subject subject, String code) throws Verdict, InterruptedException {
        return code.isEmpty() ? 1 : run(subject, code).get("execution_count").integer();
    }

    /** Asks for one entry, which must be the code if there is any. */
    private static void history(Subject subject, HistoryRequest request, String code)
            throws Verdict, InterruptedException {
        Field history =
                subject.ask("history_request", request.toJson()).validReply().get("history");
        List<Field> rows = history.list();
        history.expect(
                rows.size() == 1 || (rows.isEmpty() && code.isEmpty()), "a list of the one entry that was asked for");
        if (!code.isEmpty()) {
            Field input = rows.getFirst().list().get(2);
            input.expect(input.text().strip().equals(code.strip()), "the code that has just run");
        }
    }

    private static Field run(Subject subject, String code) throws Verdict, InterruptedException {
        return succeeded(subject.ask("execute_request", request(code)));
    }

    private static Field succeeded(Exchange exchange) throws Verdict {
        Field reply = exchange.validReply();
        Field status = reply.get("status");
        String raised = status.text().equals("error")
                ? " (test_code raised " + reply.get("ename").text() + ": "
                        + reply.get("evalue").text() + ")"
                : "";
        status.expect(status.text().equals("ok"), "\"ok\"" + raised);
        return reply;
    }

    private static ObjectNode request(String code) {
        return ExecuteRequest.of(code).withStdin(false).withStopOnError(false).toJson();
    }

    private static ObjectNode atEndOf(String code) {
        return Json.object().put("code", code).put("cursor_pos", code.codePointCount(0, code.length()));
    }
}
