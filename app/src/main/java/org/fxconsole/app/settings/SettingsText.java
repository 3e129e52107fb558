package org.fxconsole.app.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** The settings file's format: reading it, and changing one value while the user's own lines stay as they are. */
final class SettingsText {
    private static final long VERSION = 1;
    private static final String KEYS = "keys";

    private SettingsText() {}

    /** What a file says, and what is wrong with it. Each problem starts with its line. */
    record Contents(Map<Setting<?>, Object> values, List<KeyEntry> keys, List<String> problems) {
        static final Contents NONE = new Contents(Map.of(), List.of(), List.of());
    }

    static Contents parse(String text) {
        Contents contents = new Contents(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
        TomlParseResult toml;
        try {
            toml = requireValid(text);
        } catch (IOException e) {
            contents.problems().add(e.getMessage() + ". The defaults serve until it is mended.");
            return contents;
        }
        for (String name : namesByLine(toml)) {
            try {
                readEntry(name, Objects.requireNonNull(toml.get(List.of(name))), contents);
            } catch (IllegalArgumentException e) {
                contents.problems().add("line " + line(toml, name) + ": " + e.getMessage());
            }
        }
        return contents;
    }

    private static void readEntry(String name, Object value, Contents contents) {
        if (name.equals("version")) {
            if (!value.toString().equals(Long.toString(VERSION))) {
                throw new IllegalArgumentException(
                        "this release knows version " + VERSION + " of the file, and reads what it understands.");
            }
        } else if (name.equals(KEYS) && value instanceof TomlTable table) {
            readKeys(table, List.of(), contents);
        } else {
            Setting<?> setting = Setting.named(name).orElseThrow(() -> unknown(name));
            try {
                if (value instanceof TomlTable || value instanceof TomlArray) {
                    throw new IllegalArgumentException("expected " + setting.expected() + ", not several values");
                }
                contents.values().put(setting, setting.parse(value.toString()));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(name + ": " + e.getMessage() + ".", e);
            }
        }
    }

    private static IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException(
                "there is no setting " + name + "." + Spelling.suggestion(name, Setting.names()));
    }

    /** An action's name may hold dots, which TOML reads as nested tables. */
    private static void readKeys(TomlTable table, List<String> outer, Contents contents) {
        for (String name : namesByLine(table)) {
            List<String> path = new ArrayList<>(outer);
            path.add(name);
            String action = String.join(".", path);
            Object value = Objects.requireNonNull(table.get(List.of(name)));
            int line = line(table, name);
            List<Object> keys = value instanceof TomlArray array ? array.toList() : List.of(value);
            if (value instanceof TomlTable inner) {
                readKeys(inner, path, contents);
            } else if (Setting.named(action)
                    .filter(setting -> setting.accepts(value.toString()))
                    .isPresent()) {
                contents.problems().add("line " + line + ": " + action + " belongs above the [keys] line.");
            } else if (keys.stream().allMatch(String.class::isInstance)) {
                List<String> texts = keys.stream()
                        .map(Object::toString)
                        .filter(key -> !key.isBlank())
                        .toList();
                contents.keys().add(new KeyEntry(action, texts, line));
            } else {
                contents.problems()
                        .add("line " + line + ": " + action + ": expected a key in quotes, or a list of them.");
            }
        }
    }

    /** A file in which every setting is explained, and commented out at its default. */
    static String template() {
        StringBuilder text =
                new StringBuilder("# FX Console's settings. Remove the # before a setting to change it.\n");
        text.append("version = ").append(VERSION).append('\n');
        for (Setting<?> setting : Setting.all()) {
            text.append("\n# ").append(setting.explanation());
            text.append("\n# ").append(defaultEntry(setting)).append('\n');
        }
        return text + """

                # Each line below gives an action its keys: one in quotes, a list of them, or [] for none.
                # The command palette lists the actions.
                [keys]
                """;
    }

    private static <T> String defaultEntry(Setting<T> setting) {
        return entry(setting, setting.defaultValue());
    }

    private static <T> String entry(Setting<T> setting, T value) {
        return setting.name() + " = " + setting.toToml(value);
    }

    /**
     * The text with one setting changed.
     *
     * @throws IOException if the text is not TOML, for then nobody knows what a change would destroy
     */
    static <T> String with(String text, Setting<T> setting, T value) throws IOException {
        String before = text.isBlank() ? template() : text;
        TomlParseResult toml = requireValid(before);
        List<String> lines = new ArrayList<>(before.lines().toList());
        String entry = entry(setting, value);
        if (toml.contains(List.of(setting.name()))) {
            int first = line(toml, setting.name()) - 1;
            List<String> old = lines.subList(first, endOfEntry(lines, first));
            String comment = old.size() == 1 ? trailingComment(old.getFirst()) : "";
            old.clear();
            lines.add(first, entry + comment);
        } else {
            int end = endOfTopLevel(lines);
            int commented = lines.subList(0, end).indexOf("# " + defaultEntry(setting));
            if (commented >= 0) {
                lines.set(commented, entry);
            } else {
                lines.add(end, entry);
            }
        }
        String newline = before.contains("\r\n") ? "\r\n" : "\n";
        String after = String.join(newline, lines) + newline;
        requireValid(after);
        return after;
    }

    /** A value may span lines: it ends where the lines so far first make sense by themselves. */
    private static int endOfEntry(List<String> lines, int first) {
        int end = first + 1;
        while (end < lines.size() && !isValid(String.join("\n", lines.subList(first, end)))) {
            end++;
        }
        return end;
    }

    /** The index after the last entry that stands above every table, or failing that after the opening comments. */
    private static int endOfTopLevel(List<String> lines) {
        int next = 0;
        while (next < lines.size() && !lines.get(next).stripLeading().startsWith("[")) {
            boolean entry = !lines.get(next).isBlank()
                    && !lines.get(next).stripLeading().startsWith("#");
            next = entry ? endOfEntry(lines, next) : next + 1;
        }
        return next;
    }

    private static String trailingComment(String line) {
        for (int hash = line.indexOf('#'); hash >= 0; hash = line.indexOf('#', hash + 1)) {
            String entry = line.substring(0, hash).stripTrailing();
            if (isValid(entry)) {
                return line.substring(entry.length());
            }
        }
        return "";
    }

    private static boolean isValid(String text) {
        return !Toml.parse(text).hasErrors();
    }

    private static TomlParseResult requireValid(String text) throws IOException {
        TomlParseResult toml;
        try {
            toml = Toml.parse(text);
        } catch (StackOverflowError e) {
            throw new IOException("in which brackets are nested too deeply", e);
        }
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().getFirst();
            throw new IOException("line " + error.position().line() + ": " + error.getMessage());
        }
        return toml;
    }

    private static List<String> namesByLine(TomlTable table) {
        return table.keySet().stream()
                .sorted(Comparator.comparingInt(name -> line(table, name)))
                .toList();
    }

    private static int line(TomlTable table, String name) {
        TomlPosition position = table.inputPositionOf(List.of(name));
        return position == null ? 1 : position.line();
    }
}
