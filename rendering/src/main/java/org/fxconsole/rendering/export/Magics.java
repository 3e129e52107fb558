package org.fxconsole.rendering.export;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fxconsole.rendering.highlight.Highlighter;
import org.fxconsole.rendering.highlight.Span;
import org.fxconsole.themes.TokenKind;

/** Rewrites IPython's own syntax as the calls that it stands for, so that a script is valid Python. */
final class Magics {
    private static final Pattern CELL_MAGIC = Pattern.compile("(?s)\\s*+%%(\\S++)[ \\t]*+([^\\n]*+)\\n?(.*+)");
    private static final Pattern LINE_MAGIC = Pattern.compile("(?s)%++(\\S*+)\\s*+(.*+)");

    private Magics() {}

    static String toPython(String input) {
        Matcher cell = CELL_MAGIC.matcher(input);
        if (cell.matches()) {
            return call("run_cell_magic", cell.group(1), cell.group(2), cell.group(3) + "\n");
        }
        StringBuilder out = new StringBuilder();
        int copied = 0;
        int depth = 0;
        for (Span span : Highlighter.forLanguage("python").spans(input)) {
            if (span.start() < copied) {
                continue;
            }
            if (span.kind() == TokenKind.PUNCTUATION) {
                depth += input.substring(span.start(), span.end())
                        .chars()
                        .map(Magics::nesting)
                        .sum();
            } else if (span.kind() == TokenKind.MAGIC && depth <= 0) {
                int start = input.lastIndexOf('\n', span.start()) + 1;
                int end = endOfLine(input, span.start());
                out.append(input, copied, start).append(line(input.substring(start, end), span.start() - start));
                copied = end;
            }
        }
        return out.append(input, copied, input.length()).toString();
    }

    private static int nesting(int character) {
        return ("([{".indexOf(character) >= 0 ? 1 : 0) - (")]}".indexOf(character) >= 0 ? 1 : 0);
    }

    private static int endOfLine(String input, int from) {
        int end = input.indexOf('\n', from);
        while (end > 0 && input.charAt(end - 1) == '\\') {
            end = input.indexOf('\n', end + 1);
        }
        return end < 0 ? input.length() : end;
    }

    private static String line(String line, int mark) {
        String before = line.substring(0, mark);
        String command = line.substring(mark).replace("\\\n", " ").strip();
        if (command.startsWith("?") || (command.startsWith("%") && command.matches("\\S+\\?"))) {
            String indent =
                    line.substring(0, line.length() - line.stripLeading().length());
            String subject = line.strip().replaceAll("^\\?+|\\?+$", "");
            String magic = subject.contains("*") ? "psearch" : line.contains("??") ? "pinfo2" : "pinfo";
            return indent + call("run_line_magic", magic, subject);
        }
        Matcher magic = LINE_MAGIC.matcher(command);
        if (magic.matches()) {
            return before + call("run_line_magic", magic.group(1), magic.group(2));
        }
        boolean captured = command.startsWith("!!") || !before.isBlank();
        return before + call(captured ? "getoutput" : "system", command.replaceFirst("!!?", ""));
    }

    private static String call(String method, String... arguments) {
        StringBuilder call = new StringBuilder("get_ipython().").append(method).append('(');
        for (int index = 0; index < arguments.length; index++) {
            String escaped = arguments[index]
                    .replace("\\", "\\\\")
                    .replace("'", "\\'")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r");
            call.append(index == 0 ? "'" : ", '").append(escaped).append('\'');
        }
        return call.append(')').toString();
    }
}
