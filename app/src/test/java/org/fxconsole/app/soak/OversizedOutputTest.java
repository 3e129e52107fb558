package org.fxconsole.app.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fxconsole.app.testing.ConsoleFixture;
import org.fxconsole.app.testing.Fx;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Output past a limit, from a real kernel into the real window, under the tests' capped heap. */
class OversizedOutputTest {
    private static ConsoleFixture console;

    @BeforeAll
    static void open(@TempDir Path home) {
        console = ConsoleFixture.start(home);
        console.run("""
                import base64, struct, zlib
                def show(kind, data): display({kind: data, 'text/plain': 'fallback'}, raw=True)
                header = b'IHDR' + struct.pack('>IIBBBBB', 50_000, 50_000, 8, 2, 0, 0, 0)
                png = b'\\x89PNG\\r\\n\\x1a\\n' + struct.pack('>I', 13) + header + struct.pack('>I', zlib.crc32(header))
                entities = ''.join('<!ENTITY e%d "%s">' % (n, f'&e{n - 1};' * 10) for n in range(1, 12))
                svg = f'<!DOCTYPE svg [<!ENTITY e0 "ha">{entities}]><svg><text>&e11;</text></svg>'""");
    }

    @AfterAll
    static void close() {
        console.close();
    }

    private static void assertStillAnswers() {
        console.type("6*7");
        console.press("Return");
        Fx.eventually(() -> assertThat(console.screen()).endsWith("]: 42"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            show('image/png', base64.b64encode(png).decode())        | 50,000
            show('image/svg+xml', svg)                               | entit
            show('text/latex', r'$\\newcommand{\\a}{\\a\\a}\\a$')    | macro
            show('text/html', '<div>' * 50_000 + 'deep')             | nest
            show('text/html', 'x' * 200_000_000)                     | 64 MB
            """)
    void aNoticeNamesTheLimit(String code, String notice) {
        console.console().transcript().clear();
        console.run(code);
        Fx.eventually(
                () -> assertThat(console.screen() + console.shown(".notice")).contains(notice));
        assertStillAnswers();
    }

    @Test
    void aTwentyMegabyteLineIsKeptWholeAndCanBeScrolled() {
        assertThat(console.run("print('z' * 20_000_000 + 'end')").length()).isEqualTo(20_000_003);
        console.awaitScreen("end");
        console.press("Prior");
        Fx.eventually(() -> assertThat(console.screen().replace("\n", "")).matches("z+"));
        assertStillAnswers();
        console.console().transcript().clear();
    }
}
