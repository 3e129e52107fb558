package org.fxconsole.app.editor.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** The little that the editor must know of a language when no kernel can be asked. */
public record Syntax(String language) {
    private static final Pattern ENDS_BLOCK = Pattern.compile("\\s*(return|pass|break|continue|raise)\\b");

    public Syntax {
        language = language.toLowerCase(Locale.ROOT);
    }

    public String commentMark() {
        return switch (language) {
            case "c",
                    "c++",
                    "cpp",
                    "c#",
                    "csharp",
                    "f#",
                    "go",
                    "groovy",
                    "java",
                    "javascript",
                    "kotlin",
                    "rust",
                    "scala",
                    "swift",
                    "typescript",
                    "dart" -> "//";
            case "sql", "haskell", "lua" -> "--";
            case "matlab", "octave", "latex" -> "%";
            case "clojure", "scheme", "lisp" -> ";";
            default -> "#";
        };
    }

    /** Whether the code plainly goes on: in a bracket, a long string, or a block that no blank line has ended. */
    public boolean looksIncomplete(String code) {
        String lastLine = lastLine(code);
        if (isPython() && code.startsWith("%%")) {
            return !lastLine.isBlank();
        }
        if (isPython() && lastLine.equals(code) && (code.startsWith("%") || code.startsWith("!"))) {
            return code.endsWith("\\");
        }
        Ending ending = scan(code);
        if (ending.open || code.endsWith("\\")) {
            return true;
        }
        boolean inBlock = ending.lastIndented && !lastLine.equals(code);
        return isPython() && !lastLine.isBlank() && (ending.last == ':' || inBlock || lastLine.startsWith("@"));
    }

    /** The indentation for a line that follows this code. */
    public String indentAfter(String code) {
        String line = lastLine(code);
        String indent = line.substring(0, LineEdits.leadingBlanks(line));
        Ending ending = scan(line);
        if ("([{".indexOf(ending.last) >= 0 || (isPython() && ending.last == ':')) {
            return indent + " ".repeat(LineEdits.INDENT);
        }
        boolean leaves = isPython() && !ending.open && ENDS_BLOCK.matcher(line).lookingAt();
        return leaves ? indent.substring(Math.min(LineEdits.INDENT, indent.length())) : indent;
    }

    private boolean isPython() {
        return language.contains("python");
    }

    private static String lastLine(String code) {
        return code.substring(code.lastIndexOf('\n') + 1);
    }

    /** How code ends: inside something open, with which character, and in an indented statement or not. */
    private record Ending(boolean open, char last, boolean lastIndented) {}

    private Ending scan(String code) {
        String comment = commentMark();
        int depth = 0;
        char last = ' ';
        boolean indented = false;
        int at = 0;
        while (at < code.length()) {
            char c = code.charAt(at);
            if (code.startsWith(comment, at)) {
                int end = code.indexOf('\n', at);
                at = end < 0 ? code.length() : end;
                continue;
            }
            if (c == '"' || c == '\'') {
                at = stringEnd(code, at);
                if (at < 0) {
                    return new Ending(true, c, indented);
                }
            } else {
                depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
                at++;
                if (c == '\n' && depth <= 0) {
                    indented = code.startsWith(" ", at) || code.startsWith("\t", at);
                }
            }
            last = Character.isWhitespace(c) ? last : c;
        }
        return new Ending(depth > 0, last, indented);
    }

    /** Just past the string that opens here, or -1 if it is a long one that is still open. */
    private static int stringEnd(String code, int start) {
        String single = code.substring(start, start + 1);
        String quote = code.startsWith(single.repeat(3), start) ? single.repeat(3) : single;
        int at = start + quote.length();
        while (at < code.length()) {
            if (code.startsWith(quote, at)) {
                return at + quote.length();
            }
            if (quote.length() == 1 && code.charAt(at) == '\n') {
                return at;
            }
            at += code.charAt(at) == '\\' ? 2 : 1;
        }
        return quote.length() == 1 ? code.length() : -1;
    }
}
