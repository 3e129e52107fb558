package org.fxconsole.rendering.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** Fuzzes the parser with sequences whole and broken, and with lines that cross its blocks and pieces. */
class TerminalPropertiesTest {
    @Provide
    Arbitrary<String> streams() {
        Arbitrary<String> debris = Arbitraries.of(
                "\u001b", "[", "]", ";", ":", "?", "1", "38", "5", "2", "m", "A", "K", "\\", "\u0007", "\u0018",
                "\u009b", "\ud83d", "\udc0d", "\0", "(", "P", "7", "8");
        Arbitrary<String> text =
                Arbitraries.of("ab", "word ", "世界", "🐍", "\u0301", "\n", "\n", "\r", "\r\n", "\b", "\t", "\f");
        Arbitrary<String> sequences = Arbitraries.of(
                        "[31m",
                        "[0m",
                        "[1;4m",
                        "[48:2::1:2:3m",
                        "[A",
                        "[3A",
                        "[999A",
                        "[B",
                        "[5C",
                        "[2D",
                        "[K",
                        "[1K",
                        "[2K",
                        "[J",
                        "[1J",
                        "[2L",
                        "[M",
                        "[3P",
                        "[2@",
                        "[2X",
                        "[3;4H",
                        "[s",
                        "[u",
                        "[?25l",
                        "M",
                        "]8;;http://a\u001b\\",
                        "]8;;\u0007",
                        "]4;1;#102030\u0007",
                        "[2J")
                .map(sequence -> "\u001b" + sequence);
        Arbitrary<String> bulk = Arbitraries.of(
                "a line of some length\n".repeat(800), "z".repeat(TerminalText.PIECE_CHARS - 1), "🐍".repeat(2_100));
        return Arbitraries.frequencyOf(
                        Tuple.of(30, debris), Tuple.of(60, text), Tuple.of(50, sequences), Tuple.of(1, bulk))
                .list()
                .ofMaxSize(60)
                .map(pieces -> String.join("", pieces));
    }

    @Property(tries = 600, seed = "3")
    void anySplitGivesTheSameScreen(@ForAll("streams") String stream, @ForAll long seed) {
        Random random = new Random(seed);
        Terminal terminal = new Terminal(signal -> {});
        List<TerminalText> looks = new ArrayList<>();
        List<String> seen = new ArrayList<>();
        for (int at = 0; at < stream.length(); ) {
            int end = Math.min(stream.length(), at + 1 + random.nextInt(1 + stream.length() / 20));
            terminal.write(stream.substring(at, end));
            looks.add(terminal.text());
            seen.add(looks.getLast().plainText());
            at = end;
        }
        terminal.flush();

        assertThat(terminal.text().toAnsi())
                .isEqualTo(TerminalText.parse(stream).toAnsi());
        assertThat(looks.stream().map(TerminalText::plainText))
                .as("earlier states")
                .isEqualTo(seen);
    }

    @Property(tries = 400, seed = "4")
    void linesHoldNoControlsAndTheirRunsCoverThem(@ForAll("streams") String stream) {
        for (StyledLine line : TerminalText.parse(stream)) {
            assertThat(line.text().chars().filter(c -> Character.isISOControl(c) && c != '\t'))
                    .isEmpty();
            assertThat(String.join("", line.runs().stream().map(line::textOf).toList()))
                    .isEqualTo(line.text());
        }
    }

    @Property(tries = 300, seed = "5")
    void textSurvivesBeingWrittenAsAnsi(@ForAll("streams") String stream) {
        TerminalText text = TerminalText.parse(stream);
        assertThat(TerminalText.parse(text.toAnsi()).toAnsi()).isEqualTo(text.toAnsi());
    }

    @Property(tries = 300, seed = "6")
    void nothingChangesBeforeTheFirstChange(@ForAll("streams") String first, @ForAll("streams") String second) {
        Terminal terminal = new Terminal(signal -> {});
        terminal.write(first);
        TerminalText earlier = terminal.text();
        terminal.write(second);
        TerminalText later = terminal.text();

        long change = later.firstChangeSince(earlier);

        assertThat(earlier.toAnsi(0, change) + later.toAnsi(change, later.endLine()))
                .isEqualTo(later.toAnsi());
    }
}
