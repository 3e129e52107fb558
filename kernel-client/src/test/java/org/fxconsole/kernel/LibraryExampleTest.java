package org.fxconsole.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fxconsole.kernel.testing.TestPython;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example in the manual, as it is printed there. */
class LibraryExampleTest {
    @Test
    void theExamplePrintsItsResult(@TempDir Path home) throws Exception {
        Matcher example =
                Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("../docs/library.md")));
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(home.resolve("Example.java"), example.group(1));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = TestPython.host(home)
                .process(List.of(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString()))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            assertThat(process.waitFor(TestPython.PATIENCE)).isTrue();
            assertThat(process.inputReader().lines()).containsExactly("42");
        } finally {
            process.destroyForcibly();
        }
        assertThat(home.resolve("jupyter_runtime_dir")).isEmptyDirectory();
    }
}
