package org.fxconsole.app.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Makes the command line that opens a file in the user's editor. No shell reads it, so a file's name stays a name. */
final class EditorCommand {
    private static final String FILE = "{filename}";
    private static final String LINE = "{line}";

    private EditorCommand() {}

    /**
     * The command's words, or none if no editor is set.
     *
     * @param editor opens a file, which goes at {@code {filename}} or else at the end
     * @param editorAtLine opens {@code {filename}} at {@code {line}}; preferred when a line is known
     * @throws IllegalArgumentException if a quote is left open
     */
    static List<String> of(String editor, String editorAtLine, Path file, OptionalInt line) {
        boolean atLine = !editorAtLine.isBlank() && (line.isPresent() || editor.isBlank());
        List<String> words = split(atLine ? editorAtLine : editor);
        if (words.isEmpty()) {
            return words;
        }
        if (words.stream().noneMatch(word -> word.contains(FILE))) {
            words.add(FILE);
        }
        // An absolute path cannot be taken for an option.
        String path = file.toAbsolutePath().toString();
        String number = Integer.toString(line.orElse(1));
        return words.stream()
                .map(word -> word.replace(LINE, number).replace(FILE, path))
                .toList();
    }

    /** Splits at spaces outside quotes. A backslash is an ordinary character, as Windows paths need. */
    private static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        for (int index = 0; index < command.length(); index++) {
            char next = command.charAt(index);
            if (quote != 0) {
                if (next == quote) {
                    quote = 0;
                } else {
                    word.append(next);
                }
            } else if (next == '"' || next == '\'') {
                quote = next;
                inWord = true;
            } else if (!Character.isWhitespace(next)) {
                word.append(next);
                inWord = true;
            } else if (inWord) {
                words.add(word.toString());
                word.setLength(0);
                inWord = false;
            }
        }
        if (quote != 0) {
            throw new IllegalArgumentException("the editor command has an unclosed " + quote + ": " + command);
        }
        if (inWord) {
            words.add(word.toString());
        }
        return words;
    }
}
