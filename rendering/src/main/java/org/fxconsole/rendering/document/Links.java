package org.fxconsole.rendering.document;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;

/** The one rule for which addresses may be opened or exported as links. */
public final class Links {
    private static final Pattern OPENABLE = Pattern.compile("(?i)(https?://[^/\\s]|mailto:\\S)\\P{Cc}*");
    private static final Pattern NEEDS_QUOTING = Pattern.compile("[ \"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");

    private Links() {}

    /** The address, if it is well-formed and http, https or mailto. */
    public static Optional<URI> openable(String address) {
        String stripped = address.strip();
        if (!OPENABLE.matcher(stripped).matches()) {
            return Optional.empty();
        }
        String quoted = NEEDS_QUOTING
                .matcher(stripped)
                .replaceAll(match -> "%%%02X".formatted((int) match.group().charAt(0)));
        try {
            return Optional.of(new URI(quoted));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }
}
