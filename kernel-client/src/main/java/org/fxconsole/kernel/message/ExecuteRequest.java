package org.fxconsole.kernel.message;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;

/**
 * Code to run.
 *
 * @param code the code
 * @param silent whether to leave no result, prompt number or history entry
 * @param storeHistory whether the code gets a prompt number and a history entry
 * @param userExpressions expressions to evaluate after success, by name
 * @param allowStdin whether the code may ask for input
 * @param stopOnError whether a failure aborts the requests queued behind it
 */
public record ExecuteRequest(
        String code,
        boolean silent,
        boolean storeHistory,
        Map<String, String> userExpressions,
        boolean allowStdin,
        boolean stopOnError) {
    /** Copies the expressions. */
    public ExecuteRequest {
        userExpressions = Map.copyOf(userExpressions);
    }

    /** A cell as a user runs it: numbered, remembered, and free to ask for input. */
    public static ExecuteRequest of(String code) {
        return new ExecuteRequest(code, false, true, Map.of(), true, true);
    }

    /** Code that leaves no trace but what it prints. Empty code asks for the current execution count. */
    public static ExecuteRequest silent(String code) {
        return new ExecuteRequest(code, true, false, Map.of(), false, false);
    }

    /** This request, with expressions to evaluate after it. */
    public ExecuteRequest withUserExpressions(Map<String, String> expressions) {
        return new ExecuteRequest(code, silent, storeHistory, expressions, allowStdin, stopOnError);
    }

    /** This request, allowed or forbidden to ask for input. */
    public ExecuteRequest withStdin(boolean allowed) {
        return new ExecuteRequest(code, silent, storeHistory, userExpressions, allowed, stopOnError);
    }

    /** This request, aborting or sparing those behind it when it fails. */
    public ExecuteRequest withStopOnError(boolean stop) {
        return new ExecuteRequest(code, silent, storeHistory, userExpressions, allowStdin, stop);
    }

    /** The body of the {@code execute_request}. */
    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("code", code)
                .put("silent", silent)
                .put("store_history", storeHistory)
                .put("allow_stdin", allowStdin)
                .put("stop_on_error", stopOnError);
        ObjectNode expressions = json.putObject("user_expressions");
        userExpressions.forEach(expressions::put);
        return json;
    }
}
