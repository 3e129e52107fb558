package org.fxconsole.rendering.notebook;

import static org.fxconsole.rendering.notebook.NotebookJson.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fxconsole.rendering.mime.MimeBundle;
import org.fxconsole.rendering.terminal.TerminalText;
import org.fxconsole.rendering.transcript.Cell;
import org.fxconsole.rendering.transcript.Output;

/** Makes cells of a notebook's JSON. Like Jupyter, it forgives missing and unknown fields. */
final class NotebookReader {
    private static final Pattern ATTACHMENT = Pattern.compile("attachment:([^\\s)\"'>]++)");

    /** A short cell that names a large image many times must not fill the memory. */
    private static final int MAX_EMBEDDED_CHARS = 32_000_000;

    private NotebookReader() {}

    static Notebook read(JsonNode root) throws IOException {
        NotebookKernel kernel = kernel(root.path("metadata"));
        List<Cell> cells = new ArrayList<>();
        for (JsonNode cell : cellsOf(root)) {
            if (!cell.isObject()) {
                throw new IOException("Cell " + (cells.size() + 1) + " is not a JSON object");
            }
            cells.add(cell(cells.size() + 1L, cell, kernel.language()));
        }
        return new Notebook(List.copyOf(cells), kernel);
    }

    private static JsonNode cellsOf(JsonNode root) throws IOException {
        int version = root.path("nbformat").asInt(root.has("worksheets") ? 3 : 4);
        if (version != 3 && version != 4) {
            throw new IOException("It is a notebook of version " + version + ", and only versions 3 and 4 are read");
        }
        if (!root.path(version == 3 ? "worksheets" : "cells").isArray()) {
            throw new IOException("It is JSON, but not a notebook: it has no list of cells");
        }
        return version == 3 ? Version3.cells(root) : root.path("cells");
    }

    private static NotebookKernel kernel(JsonNode metadata) {
        JsonNode spec = metadata.path("kernelspec");
        String language = Stream.of(
                        metadata.path("language_info").path("name"), spec.path("language"), metadata.path("language"))
                .map(NotebookJson::text)
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("python");
        return new NotebookKernel(text(spec.path("name")), text(spec.path("display_name")), language);
    }

    private static Cell cell(long id, JsonNode cell, String language) {
        String source = text(cell.path("source")).replace("\r\n", "\n");
        return switch (cell.path("cell_type").asText()) {
            case "code" -> {
                List<Output> outputs = outputs(cell.path("outputs"));
                boolean failed = outputs.stream().anyMatch(Output.Failure.class::isInstance);
                yield source.isEmpty() && number(cell) == 0 && !outputs.isEmpty()
                        ? new Cell.Loose(id, outputs)
                        : new Cell.Code(
                                id,
                                source,
                                language,
                                number(cell),
                                false,
                                failed ? Cell.State.FAILED : Cell.State.DONE,
                                null,
                                outputs);
            }
            case "markdown" -> new Cell.Markdown(id, embed(cell.path("attachments"), source));
            default -> new Cell.Raw(id, source);
        };
    }

    private static int number(JsonNode node) {
        return Math.max(0, node.path("execution_count").asInt(0));
    }

    private static List<Output> outputs(JsonNode stored) {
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

    /** Puts a Markdown cell's attached images into its text, where they also survive another export. */
    private static String embed(JsonNode attachments, String source) {
        StringBuilder embedded = new StringBuilder();
        Matcher reference = ATTACHMENT.matcher(source);
        while (embedded.length() < MAX_EMBEDDED_CHARS && reference.find()) {
            for (Map.Entry<String, JsonNode> attachment : attachments.properties()) {
                String name = attachment.getKey();
                String quoted = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
                if (!attachment.getValue().isEmpty() && List.of(name, quoted).contains(reference.group(1))) {
                    reference.appendReplacement(embedded, Matcher.quoteReplacement(dataUri(attachment.getValue())));
                    break;
                }
            }
        }
        return reference.appendTail(embedded).toString();
    }

    private static String dataUri(JsonNode bundle) {
        return bundle.propertyStream()
                .map(form -> "data:" + form.getKey() + ";base64,"
                        + text(form.getValue()).replaceAll("\\s", ""))
                .findFirst()
                .orElse("");
    }
}
