package org.fxconsole.app.journal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fxconsole.rendering.transcript.Cell;

/** What a journal holds, in brief. Each save ends with one, so that a start need not read whole journals. */
record Summary(int cells, boolean hasDraft, KernelNote kernel) {
    private static final int TAIL_BYTES = 8_192;

    static Summary of(Work work) {
        long cells = work.cells().stream()
                .filter(cell -> cell instanceof Cell.Code code && !code.input().isBlank())
                .count();
        return new Summary((int) cells, !work.draft().isBlank(), work.kernel());
    }

    static Summary of(Recovered work) {
        return new Summary(work.inputs().size(), !work.draft().isBlank(), work.kernel());
    }

    ObjectNode toRecord() {
        return kernel.write(Records.of("summary")
                .put("version", Records.VERSION)
                .put("cells", cells)
                .put("draft", hasDraft));
    }

    /** Reads the file's end, and the rest only if the last save was cut short. */
    static Summary read(Path file) throws IOException {
        List<Summary> last = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
            Records.read(in, record -> {
                last.clear();
                if (isSummary(record)) {
                    last.add(new Summary(
                            record.path("cells").asInt(), record.path("draft").asBoolean(), KernelNote.read(record)));
                }
            });
        }
        return last.isEmpty() ? of(Recovered.read(file)) : last.getFirst();
    }

    private static boolean isSummary(JsonNode record) {
        return record.path("record").asText().equals("summary")
                && record.path("version").asInt() == Records.VERSION;
    }
}
