package org.fxconsole.rendering.notebook;

import static org.fxconsole.rendering.notebook.NotebookJson.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.fxconsole.rendering.mime.MimeBundle;
import org.fxconsole.rendering.terminal.TerminalText;
import org.fxconsole.rendering.transcript.Output;

/** Outputs in nbformat's JSON, as notebooks and the Output widget hold them. */
public final class NotebookOutputs {
    private NotebookOutputs() {}

    static int number(JsonNode node) {
        long count = node.path("execution_count").asLong(0);
        return count > 0 && count <= Integer.MAX_VALUE ? (int) count : 0;
    }

    /** Reads a list of outputs. It renders the rich ones, so call it off the JavaFX thread. */
    public static List<Output> read(JsonNode stored) {
        List<Output> outputs = new ArrayList<>();
        StringBuilder stream = new StringBuilder();
        for (int index = 0; index < stored.size(); index++) {
            JsonNode output = stored.path(index);
            String name = streamName(output);
            if (name.isEmpty()) {
                outputs.add(output(output));
                continue;
            }
            // A progress bar's carriage returns reach back into the outputs before it.
            stream.append(text(output.path("text")));
            if (!name.equals(streamName(stored.path(index + 1)))) {
                outputs.add(new Output.Stream(name, TerminalText.parse(stream.toString())));
                stream.setLength(0);
            }
        }
        return outputs;
    }

    private static String streamName(JsonNode output) {
        if (!output.path("output_type").asText().equals("stream")) {
            return "";
        }
        return output.path("name").asText().equals("stderr") ? "stderr" : "stdout";
    }

    private static Output output(JsonNode output) {
        String type = output.path("output_type").asText();
        if (type.equals("error")) {
            JsonNode stored = output.path("traceback");
            List<String> traceback = stored.isTextual()
                    ? List.of(stored.textValue())
                    : stored.valueStream().map(JsonNode::asText).toList();
            return Output.Failure.of(text(output.path("ename")), text(output.path("evalue")), traceback);
        }
        MimeBundle bundle = output.has("data")
                ? MimeBundle.of(Bundles.fromFile(output.path("data")), output.path("metadata"))
                : MimeBundle.of(MimeBundle.PLAIN, "<an output of unknown type “" + type + "”>");
        return type.equals("execute_result")
                ? Output.Display.result(number(output), bundle, null)
                : Output.Display.of(bundle, null);
    }

    static ObjectNode count(ObjectNode node, int number) {
        return number > 0 ? node.put("execution_count", number) : node.putNull("execution_count");
    }

    public static ObjectNode write(Output output) {
        ObjectNode stored = JsonNodeFactory.instance.objectNode();
        return switch (output) {
            case Output.Stream stream -> stream(stream.isStderr() ? "stderr" : "stdout", stream);
            case Output.Answer answer -> stream("stdout", answer);
            case Output.Failure failure -> {
                stored.put("output_type", "error").put("ename", failure.name()).put("evalue", failure.value());
                failure.traceback().forEach(stored.putArray("traceback")::add);
                yield stored;
            }
            case Output.Display display -> {
                stored.put("output_type", display.isResult() ? "execute_result" : "display_data");
                stored.set("data", Bundles.toFile(display.bundle().data()));
                stored.set("metadata", display.bundle().metadata());
                yield display.isResult() ? count(stored, display.number()) : stored;
            }
        };
    }

    private static ObjectNode stream(String name, Output output) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("output_type", "stream")
                .put("name", name)
                .set("text", Bundles.lines(output.text().toAnsi()));
    }
}
