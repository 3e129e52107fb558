package org.fxconsole.app.files;

import java.nio.file.Path;

/** The parts of a file's name. */
final class FileNames {
    private FileNames() {}

    /** The name without its extension. */
    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
