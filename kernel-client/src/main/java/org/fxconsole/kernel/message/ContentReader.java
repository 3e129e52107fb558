package org.fxconsole.kernel.message;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a message's JSON body into its record, forgiving missing and wrongly typed fields. */
final class ContentReader {
    private ContentReader() {}

    static Content read(String type, ObjectNode json) {
        return switch (type) {
            case "stream" -> new Content.Stream(text(json, "name"), joined(json.path("text")));
            case "status" -> new Content.Status(text(json, "execution_state"));
            case "execute_input" -> new Content.ExecuteInput(text(json, "code"), count(json));
            case "execute_result" ->
                new Content.ExecuteResult(count(json), object(json, "data"), object(json, "metadata"), displayId(json));
            case "display_data" ->
                new Content.DisplayData(object(json, "data"), object(json, "metadata"), displayId(json));
            case "update_display_data" ->
                new Content.UpdateDisplayData(
                        object(json, "data"), object(json, "metadata"), text(json.path("transient"), "display_id"));
            case "clear_output" -> new Content.ClearOutput(json.path("wait").asBoolean());
            case "error" -> error(json);
            case "input_request" ->
                new Content.InputRequest(
                        text(json, "prompt"), json.path("password").asBoolean());
            case "execute_reply" -> executeReply(json);
            case "complete_reply" -> completeReply(json);
            case "inspect_reply" ->
                new Content.InspectReply(
                        json.path("found").asBoolean(), object(json, "data"), object(json, "metadata"));
            case "is_complete_reply" -> new Content.IsCompleteReply(text(json, "status"), text(json, "indent"));
            case "history_reply" -> historyReply(json);
            case "kernel_info_reply" -> kernelInfoReply(json);
            case "shutdown_reply" ->
                new Content.ShutdownReply(json.path("restart").asBoolean());
            case "comm_open" ->
                new Content.CommOpen(text(json, "comm_id"), text(json, "target_name"), object(json, "data"));
            case "comm_msg" -> new Content.CommMsg(text(json, "comm_id"), object(json, "data"));
            case "comm_close" -> new Content.CommClose(text(json, "comm_id"), object(json, "data"));
            case "comm_info_reply" -> commInfoReply(json);
            default -> new Content.Unknown(type, json);
        };
    }

    private static Content.ErrorOutput error(JsonNode json) {
        return new Content.ErrorOutput(text(json, "ename"), text(json, "evalue"), strings(json.path("traceback")));
    }

    private static Content.ExecuteReply executeReply(JsonNode json) {
        ReplyStatus status = switch (text(json, "status")) {
            case "error" -> text(json, "ename").equals("ExecutionAborted") ? ReplyStatus.ABORTED : ReplyStatus.ERROR;
            case "abort", "aborted" -> ReplyStatus.ABORTED;
            default -> ReplyStatus.OK;
        };
        List<Payload> payloads = new ArrayList<>();
        for (JsonNode payload : json.path("payload")) {
            if (payload instanceof ObjectNode object) {
                payloads.add(payload(object));
            }
        }
        return new Content.ExecuteReply(
                status,
                count(json),
                List.copyOf(payloads),
                object(json, "user_expressions"),
                status == ReplyStatus.ERROR ? error(json) : null);
    }

    private static Payload payload(ObjectNode json) {
        String source = text(json, "source");
        return switch (source) {
            case "page" ->
                new Payload.Page(
                        json.has("data") ? object(json, "data") : Json.object().put("text/plain", text(json, "text")),
                        json.path("start").asInt());
            case "set_next_input" ->
                new Payload.SetNextInput(
                        text(json, "text"), json.path("replace").asBoolean());
            case "edit_magic", "edit" ->
                new Payload.Edit(
                        text(json, "filename"), json.path("line_number").asInt());
            case "ask_exit" -> new Payload.AskExit(json.path("keepkernel").asBoolean());
            default -> new Payload.Unknown(source, json);
        };
    }

    private static Content.CompleteReply completeReply(JsonNode json) {
        Map<String, JsonNode> details = new HashMap<>();
        for (JsonNode detail : json.path("metadata").path("_jupyter_types_experimental")) {
            details.putIfAbsent(text(detail, "text"), detail);
        }
        List<Completion> matches = new ArrayList<>();
        JsonNode none = Json.object();
        for (String match : strings(json.path("matches"))) {
            JsonNode detail = details.getOrDefault(match, none);
            String kind = text(detail, "type");
            matches.add(new Completion(match, kind.equals("<unknown>") ? "" : kind, text(detail, "signature")));
        }
        return new Content.CompleteReply(
                List.copyOf(matches),
                json.path("cursor_start").asInt(-1),
                json.path("cursor_end").asInt(-1));
    }

    private static Content.HistoryReply historyReply(JsonNode json) {
        List<HistoryEntry> entries = new ArrayList<>();
        for (JsonNode row : json.path("history")) {
            JsonNode input = row.path(2).isArray() ? row.path(2).path(0) : row.path(2);
            if (input.isTextual()) {
                entries.add(new HistoryEntry(row.path(0).asInt(), row.path(1).asInt(), input.asText()));
            }
        }
        return new Content.HistoryReply(List.copyOf(entries));
    }

    private static Content.KernelInfoReply kernelInfoReply(JsonNode json) {
        ObjectNode language = object(json, "language_info");
        return new Content.KernelInfoReply(
                text(json, "protocol_version"),
                text(json, "implementation"),
                text(json, "implementation_version"),
                new LanguageInfo(
                        text(language, "name"), text(language, "version"), text(language, "file_extension"), language),
                text(json, "banner"),
                strings(json.path("supported_features")));
    }

    private static Content.CommInfoReply commInfoReply(JsonNode json) {
        Map<String, String> targets = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> comm : json.path("comms").properties()) {
            targets.put(comm.getKey(), text(comm.getValue(), "target_name"));
        }
        return new Content.CommInfoReply(Collections.unmodifiableMap(targets));
    }

    private static @Nullable String displayId(JsonNode json) {
        String id = text(json.path("transient"), "display_id");
        return id.isEmpty() ? null : id;
    }

    private static int count(JsonNode json) {
        return Math.max(0, json.path("execution_count").asInt());
    }

    private static String text(JsonNode json, String field) {
        return json.path(field).asText("");
    }

    private static ObjectNode object(JsonNode json, String field) {
        return Json.objectOrEmpty(json.path(field));
    }

    private static String joined(JsonNode text) {
        return text.isArray() ? String.join("", strings(text)) : text.asText("");
    }

    /** A lone string counts as a list of one, since R writes a vector of one that way. */
    private static List<String> strings(JsonNode json) {
        if (json.isTextual()) {
            return List.of(json.asText());
        }
        List<String> strings = new ArrayList<>();
        for (JsonNode element : json) {
            if (element.isValueNode() && !element.isNull()) {
                strings.add(element.asText());
            }
        }
        return List.copyOf(strings);
    }
}
