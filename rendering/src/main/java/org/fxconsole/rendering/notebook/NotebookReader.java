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
                List<Output> outputs = NotebookOutputs.read(cell.path("outputs"));
                boolean failed = outputs.stream().anyMatch(Output.Failure.class::isInstance);
                yield source.isEmpty() && NotebookOutputs.number(cell) == 0 && !outputs.isEmpty()
                        ? new Cell.Loose(id, outputs)
                        : new Cell.Code(
                                id,
                                source,
                                language,
                                NotebookOutputs.number(cell),
                                false,
                                failed ? Cell.State.FAILED : Cell.State.DONE,
                                null,
                                outputs);
            }
            case "markdown" -> new Cell.Markdown(id, embed(cell.path("attachments"), source));
            default -> new Cell.Raw(id, source);
        };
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
