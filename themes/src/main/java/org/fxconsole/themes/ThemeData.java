package org.fxconsole.themes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A bundled file of themes: a {@code [name]} line, then {@code role = #colour} and {@code tok-kind = #colour bold}. */
final class ThemeData {
    private static final String TOKEN_PREFIX = "tok-";

    private final Map<String, List<String>> sections = new LinkedHashMap<>();

    ThemeData(String resource) {
        List<String> section = new ArrayList<>();
        for (String raw : text(resource).split("\n")) {
            String line = raw.strip();
            if (line.startsWith("[")) {
                section = new ArrayList<>();
                sections.put(line.substring(1, line.length() - 1), section);
            } else if (!line.isEmpty() && !line.startsWith(";")) {
                section.add(line);
            }
        }
    }

    static String text(String resource) {
        try (InputStream in = Objects.requireNonNull(ThemeData.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Set<String> names() {
        return sections.keySet();
    }

    Optional<Theme> theme(String name) {
        List<String> lines = sections.get(name);
        if (lines == null) {
            return Optional.empty();
        }
        Map<Role, Rgb> colors = new EnumMap<>(Role.class);
        Map<TokenKind, TokenStyle> tokens = new EnumMap<>(TokenKind.class);
        for (String line : lines) {
            List<String> words = List.of(line.split(" "));
            String key = words.getFirst();
            Rgb color = Rgb.parse(words.get(2));
            if (key.startsWith(TOKEN_PREFIX)) {
                tokens.put(
                        TokenKind.valueOf(constant(key.substring(TOKEN_PREFIX.length()))),
                        new TokenStyle(
                                color, words.contains("bold"), words.contains("italic"), words.contains("underline")));
            } else {
                colors.put(Role.named(key), color);
            }
        }
        return Optional.of(new Theme(name, colors, tokens));
    }

    private static String constant(String key) {
        return key.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
