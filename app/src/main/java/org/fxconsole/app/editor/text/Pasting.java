package org.fxconsole.app.editor.text;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns what is pasted or dropped into code that fits where it lands. */
public final class Pasting {
    private static final Pattern PROMPT = Pattern.compile("\\h*+(?:(?:\\[\\w+] )?In \\[[\\d *]*]:|>>>)(?: |$)");
    private static final Pattern CONTINUATION = Pattern.compile("\\h*+\\.{3,}+:?(?: |$)");

    private Pasting() {}

    /** The text with every kind of line ending as {@code \n}, and no byte-order mark. */
    public static String normalize(String text) {
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /**
     * Pasted code without its prompts, trailing blanks and common indentation.
     *
     * @param before what precedes the caret on its line; if that is only indentation, the whole block gets it
     */
    public static String code(String pasted, String before) {
        String text = normalize(pasted);
        if (text.isBlank()) {
            return text;
        }
        List<String> lines = withoutPrompts(List.of(text.stripTrailing().split("\n", -1)));
        int common = lines.stream()
                .filter(line -> !line.isBlank())
                .mapToInt(LineEdits::leadingBlanks)
                .min()
                .orElse(0);
        String indent = before.isBlank() ? before : "";
        List<String> fitted = new ArrayList<>();
        for (String line : lines) {
            String rest = line.substring(Math.min(common, line.length()));
            fitted.add(fitted.isEmpty() || rest.isEmpty() ? rest : indent + rest);
        }
        return String.join("\n", fitted).stripTrailing();
    }

    /** The files' paths as string literals, separated by commas. */
    public static String paths(List<File> files) {
        return files.stream()
                .map(file ->
                        file.getPath().replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n"))
                .collect(Collectors.joining("', '", "'", "'"));
    }

    /** The code of a transcript, without the output between its cells. Text that starts with no prompt is untouched. */
    private static List<String> withoutPrompts(List<String> lines) {
        List<String> transcript = lines.stream().dropWhile(String::isBlank).toList();
        if (!PROMPT.matcher(transcript.getFirst()).lookingAt()) {
            return lines;
        }
        List<String> code = new ArrayList<>();
        boolean inCell = false;
        boolean inBareBlock = false;
        for (String line : transcript) {
            Matcher prompt = PROMPT.matcher(line);
            Matcher continuation = CONTINUATION.matcher(line);
            if (prompt.lookingAt()) {
                code.add(line.substring(prompt.end()));
                inCell = true;
                inBareBlock = false;
            } else if (inCell && continuation.lookingAt()) {
                code.add(line.substring(continuation.end()));
            } else if (inCell
                    && line.startsWith(" ")
                    && (inBareBlock || code.getLast().endsWith(":"))) {
                code.add(line);
                inBareBlock = true;
            } else {
                inCell = false;
            }
        }
        return code;
    }
}
