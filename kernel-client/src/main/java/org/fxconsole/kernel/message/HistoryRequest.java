package org.fxconsole.kernel.message;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** A question about the kernel's history of inputs. */
public sealed interface HistoryRequest {
    /** The body of the {@code history_request}. */
    ObjectNode toJson();

    /** The last inputs, across runs. */
    record Tail(int count) implements HistoryRequest {
        @Override
        public ObjectNode toJson() {
            return access("tail").put("n", count);
        }
    }

    /** Lines from {@code start} up to but excluding {@code stop} of one run; 0 is this run, and negative numbers count back. */
    record Range(int session, int start, int stop) implements HistoryRequest {
        @Override
        public ObjectNode toJson() {
            return access("range").put("session", session).put("start", start).put("stop", stop);
        }
    }

    /** The last inputs that match a glob. */
    record Search(String pattern, int count, boolean unique) implements HistoryRequest {
        @Override
        public ObjectNode toJson() {
            return access("search").put("pattern", pattern).put("n", count).put("unique", unique);
        }
    }

    private static ObjectNode access(String type) {
        return Json.object().put("hist_access_type", type).put("raw", true).put("output", false);
    }
}
