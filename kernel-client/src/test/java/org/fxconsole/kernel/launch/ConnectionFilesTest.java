package org.fxconsole.kernel.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.fxconsole.kernel.launch.environment.Host;
import org.fxconsole.kernel.transport.ConnectionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionFilesTest {
    private static final String FILE = """
            {"shell_port": 1, "iopub_port": 2, "stdin_port": 3, "control_port": 4, "hb_port": 5,
             "ip": "127.0.0.1", "key": "sécret", "transport": "tcp", "signature_scheme": "hmac-sha256"}
            """;
    private static final ConnectionInfo EXPECTED =
            ConnectionInfo.of("127.0.0.1", new ConnectionInfo.Ports(1, 2, 3, 4, 5), "sécret");

    @TempDir
    Path folder;

    private ConnectionInfo read(byte[] bytes) throws IOException {
        return ConnectionFiles.read(Files.write(
                Files.createDirectories(folder.resolve("dossier à moi")).resolve("k.json"), bytes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void anyUnicodeEncodingReadsAlike(String charset) throws IOException {
        assertThat(read(("\uFEFF" + FILE.replace("\n", "\r\n")).getBytes(charset)))
                .isEqualTo(EXPECTED);
        assertThat(read(FILE.getBytes(charset.replace("32", "16")))).isEqualTo(EXPECTED);
    }

    @Test
    void portsAsStringsAndUnknownKeysReadAlike() throws IOException {
        assertThat(read(FILE.replace(": 1,", ": \" 1\", \"jupyter_session\": [],")
                        .replace(": 2,", ": 2.0,")
                        .getBytes(UTF_8)))
                .isEqualTo(EXPECTED);
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        var odd = new ConnectionInfo(
                "::1", EXPECTED.ports(), "a\"\\\n🐍", "hmac-sha512", ConnectionInfo.CurveKeys.generate(), "ir");
        assertThat(ConnectionInfo.parse(odd.toJson())).isEqualTo(odd);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "tcp"          | "ipc"            | its transport is "ipc", and only tcp is supported
            "hb_port": 5,  | ''               | it has no "hb_port"
            : 3,           | : 70000,         | its "stdin_port" is "70000", not a port
            hmac-sha256    | rot13            | its "signature_scheme" is "rot13"
            "sécret"       | sécret           | it is not valid JSON (line 2, column
            "ip"           | "curve_publickey"| must each be 40 characters of Z85
            127.0.0.1      | a b;c            | which is no address or host name
            """)
    void aFaultIsNamedWithoutTheKey(String good, String bad, String message) {
        assertThatThrownBy(() -> read(FILE.replace(good, bad).getBytes(UTF_8)))
                .hasMessageContaining("k.json: ")
                .hasMessageContaining(message)
                .hasMessageNotContaining("cret\"")
                .hasMessageNotContaining("sécret");
    }

    @Test
    void aLegacyCodePageIsNamedByItsLine() {
        assertThatThrownBy(() -> read(FILE.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContaining("line 2 is not UTF-8 text");
    }

    @Test
    void aNameAFragmentAGlobOrNothingFindsTheLatestMatch() throws IOException {
        Path runtime = Files.createDirectory(folder.resolve("runtime"));
        Host host = Host.with(Map.of("JUPYTER_RUNTIME_DIR", runtime.toString()));
        List<Path> files = List.of(
                runtime.resolve("kernel-12.json"),
                runtime.resolve("kernel-123.json"),
                folder.resolve("mine[1].json"),
                runtime.resolve("jpserver-1.json"));
        for (int i = 0; i < files.size(); i++) {
            Files.setAttribute(
                    Files.setLastModifiedTime(Files.createFile(files.get(i)), FileTime.fromMillis(0)),
                    "lastAccessTime",
                    FileTime.fromMillis(1000L * (i + 1)));
        }
        assertThat(ConnectionFiles.find("", folder, host)).isEqualTo(files.get(1));
        assertThat(ConnectionFiles.find("12", folder, host)).isEqualTo(files.get(1));
        assertThat(ConnectionFiles.find("kernel-12.json", folder, host)).isEqualTo(files.get(0));
        assertThat(ConnectionFiles.find("runtime/k*2.json", folder, host)).isEqualTo(files.get(0));
        assertThat(ConnectionFiles.find("e[1", folder, host)).isEqualTo(files.get(2));
        assertThatThrownBy(() -> ConnectionFiles.find("zz", folder, host))
                .hasMessageContaining("No connection file matches \"zz\"");
    }
}
