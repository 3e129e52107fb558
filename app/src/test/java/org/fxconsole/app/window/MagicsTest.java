package org.fxconsole.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fxconsole.app.settings.Setting;
import org.fxconsole.app.testing.ConsoleFixture;
import org.fxconsole.app.testing.Fx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MagicsTest extends OnSharedConsole {
    @Test
    void loadFillsTheNextInputWithoutRunningIt() throws IOException {
        Files.writeString(console.home().resolve("script.py"), "loaded = 1\n");
        console.run("%load script.py");
        awaitInput("# %load script.py\nloaded = 1");
        assertThat(console.run("'loaded' in dir()")).isEqualTo("False");
    }

    @Test
    void loadpyTakesAnAddress() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            byte[] body = "served = 2\n".getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            console.run("%loadpy http://127.0.0.1:" + server.getAddress().getPort() + "/s.py");
            Fx.eventually(() -> assertThat(console.input()).endsWith("\nserved = 2"));
        } finally {
            server.stop(0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%recall", "%rep"})
    void recallFillsTheNextInput(String magic) {
        int number = promptNumber();
        console.run("3 + 4");
        console.run(magic + " " + number);
        awaitInput("3 + 4");
    }

    @Test
    void guirefOpensOurOwnGuide() {
        console.type("%guiref\n");
        Fx.eventually(
                () -> assertThat(Fx.get(() -> console.window().tab().pager().isOpen()))
                        .isTrue());
        assertThat(console.codeCells()).isEmpty();
        console.press("q");
        assertThat(Fx.get(() -> console.window().tab().pager().isOpen())).isFalse();
    }

    @Test
    void historyAndRerunSeeOurCells() {
        int number = promptNumber();
        console.run("print('once' * 2)");
        assertThat(console.run("%history " + number)).isEqualTo("print('once' * 2)");
        assertThat(console.run("%rerun " + number)).endsWith("onceonce");
    }

    @Test
    void theNamespaceMagicsWork() {
        console.run("apple = 1; apricot = [2]");
        assertThat(console.run("%who int")).contains("apple").doesNotContain("apricot");
        assertThat(console.run("%whos list")).containsPattern("apricot +list +n=1");
        console.run("%psearch apr*");

        Fx.eventually(
                () -> assertThat(ConsoleFixture.textOf(console.lastCell())).isEqualTo("apricot"));
        console.run("%xdel apple");
        assertThat(console.run("'apple' in dir()")).isEqualTo("False");
        console.submit("%reset");
        awaitQuestion("Proceed");
        console.type("y\n");
        console.awaitIdle();
        assertThat(console.run("'apricot' in dir()")).isEqualTo("False");
    }

    @Test
    void editExplainsItselfThenOpensTheFileAndOffersWhatIsSaved() throws IOException {
        Path notes = Files.writeString(console.home().resolve("my notes; $(x).py"), "before = 1\n");
        console.run("%edit \"my notes; $(x).py\"");
        console.awaitShown(".notice", "No editor is set");

        Path log = console.home().resolve("arguments");
        Path editor =
                Files.writeString(console.home().resolve("an editor.sh"), "printf '%s\\n' \"$@\" > '" + log + "'\n");
        Fx.run(() -> console.settings().override(Setting.EDITOR, "sh '" + editor + "' --wait"));
        console.run("%edit \"my notes; $(x).py\"");
        Fx.eventually(() -> assertThat(log).hasContent("--wait\n" + notes));
        assertThat(console.run("'usable'")).isEqualTo("'usable'");
        Files.writeString(notes, "after = 22\n");
        awaitInput("after = 22");
    }
}
