package org.fxconsole.kernel.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs and writes the small programs that tests need. */
public final class Programs {
    private Programs() {}

    /** Runs a command that must succeed, and gives its output. */
    public static String run(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(List.of(command) + " failed: " + output);
        }
        return output;
    }

    /** Writes an executable shell script, and the folders above it. */
    public static Path script(Path file, String body) throws IOException {
        write(file, "#!/bin/sh\n" + body + "\n");
        if (!file.toFile().setExecutable(true)) {
            throw new IOException("Cannot make " + file + " executable");
        }
        return file;
    }

    /** Writes a file, and the folders above it. */
    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Waits until a server's process listens on its port. */
    static void awaitListening(Process server, int port, Path log) throws IOException {
        Heard.until(() -> !server.isAlive() || CuttableLink.isListening(port));
        if (!server.isAlive()) {
            throw new IOException("The server ended: " + Files.readString(log));
        }
    }
}
