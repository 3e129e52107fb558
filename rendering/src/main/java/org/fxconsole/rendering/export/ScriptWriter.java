package org.fxconsole.rendering.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fxconsole.rendering.transcript.Cell;
import org.fxconsole.rendering.transcript.Output;

/** Writes the inputs as a script, with the {@code # %%} marks by which Spyder and other editors know cells. */
final class ScriptWriter {
    private static final Set<String> SYNTAX_ERRORS = Set.of("SyntaxError", "IndentationError", "TabError");

    private ScriptWriter() {}

    static void write(List<Cell> cells, String language, Progress progress, Writer out) throws IOException {
        String comment = commentMark(language);
        boolean python = language.isEmpty() || language.equalsIgnoreCase("python");
        // Python would take "coding: x" in an opening comment of the user's for the file's encoding.
        out.write(python ? "# -*- coding: utf-8 -*-\n" : "");
        int done = 0;
        for (Cell cell : cells) {
            progress.update((double) done++ / cells.size());
            if (cell instanceof Cell.Markdown markdown) {
                out.write("\n" + comment + "%% [markdown]\n");
                commentOut(markdown.source(), comment, out);
            } else if (cell instanceof Cell.Code code && didNotParse(code)) {
                out.write("\n" + comment + "%% (a syntax error)\n");
                commentOut(code.input(), comment, out);
            } else if (cell instanceof Cell.Code code && !code.input().isBlank()) {
                out.write("\n" + comment + "%%" + (code.number() > 0 ? " In [" + code.number() + "]\n" : "\n"));
                String input = code.input().replace("\0", "\\x00");
                out.write((python ? Magics.toPython(input) : input).stripTrailing() + "\n");
            }
        }
    }

    /** One such cell would keep the whole script from running. */
    private static boolean didNotParse(Cell.Code code) {
        return code.outputs().size() == 1
                && code.outputs().getFirst() instanceof Output.Failure failure
                && SYNTAX_ERRORS.contains(failure.name());
    }

    private static void commentOut(String text, String comment, Writer out) throws IOException {
        for (String line : text.split("\\R")) {
            out.write(VisibleText.of(comment + line).stripTrailing() + "\n");
        }
    }

    private static String commentMark(String language) {
        return switch (language.toLowerCase(Locale.ROOT).replaceAll("\\d", "")) {
            case "c", "c++", "c#", "go", "groovy", "java", "javascript", "kotlin", "rust", "scala", "typescript" ->
                "// ";
            case "sql", "haskell", "lua" -> "-- ";
            case "matlab", "octave" -> "% ";
            default -> "# ";
        };
    }
}
