package org.fxconsole.kernel.launch.ssh;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text for a POSIX shell. */
final class ShellText {
    private ShellText() {}

    /** One word that the shell reads as exactly this text. */
    static String quote(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    /** A script that is shipped beside this class. */
    static String resource(String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(ShellText.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
