package org.fxconsole.packaging;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The JDK's tools, and the few things that a shell would do. */
final class Tools {
    private Tools() {}

    /** Runs jlink or jpackage in this process. What it prints is shown only if it fails. */
    static void run(String tool, List<?> arguments) throws IOException {
        StringWriter output = new StringWriter();
        PrintWriter printer = new PrintWriter(output, true);
        ToolProvider provider =
                ToolProvider.findFirst(tool).orElseThrow(() -> new IOException("This JDK has no " + tool + "."));
        if (provider.run(
                        printer,
                        printer,
                        arguments.stream().map(Object::toString).toArray(String[]::new))
                != 0) {
            throw new IOException(tool + " failed:\n" + output);
        }
    }

    static boolean isOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** One of the files beside these classes. */
    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Tools.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        return Files.writeString(file, text);
    }

    static void writeScript(Path file, String text) throws IOException {
        Files.setPosixFilePermissions(write(file, text), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> entries = Files.walk(folder)) {
                for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows refuses to delete what is read-only, as jpackage's launchers are.
                    if (File.separatorChar == '\\') {
                        Files.setAttribute(entry, "dos:readonly", false);
                    }
                    Files.delete(entry);
                }
            }
        }
    }
}
