package org.fxconsole.rendering.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fxconsole.themes.TokenKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HighlighterTest {
    /** Each span as {@code kind<text>}, leaving out operators and punctuation. */
    private static String marked(String language, String code) {
        return Highlighter.forLanguage(language).spans(code).stream()
                .filter(span -> span.kind() != TokenKind.PUNCTUATION && span.kind() != TokenKind.OPERATOR)
                .map(span -> span.kind().name().toLowerCase(Locale.ROOT) + "<"
                        + code.substring(span.start(), span.end()) + ">")
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            python ¦ t = "🐍🐍" + str(1)           ¦ string<"🐍🐍"> builtin<str> number<1>
            python ¦ async def go(self): pass      ¦ keyword<async> keyword<def> function<go> builtin<self> keyword<pass>
            python ¦ class A: x = None             ¦ keyword<class> class_name<A> constant<None>
            python ¦ df.sum(max=1_000, y2=.5e-3j)  ¦ number<1_000> number<.5e-3j>
            python ¦ "a # b" # it's                ¦ string<"a # b"> comment<# it's>
            python ¦ x = 'open↵if y: 1             ¦ string<'open> keyword<if> number<1>
            python ¦ '''a↵if↵''' if                ¦ string<'''a↵if↵'''> keyword<if>
            python ¦ '''open↵if                    ¦ string<'''open↵if>
            python ¦ b'a\\n' + r'\\n'              ¦ string<b'a> escape<\\n> string<'> string<r'\\n'>
            python ¦ f"a{len(x)!r:>{w}}{{"         ¦ string<f"a> interpolation<{> builtin<len> interpolation<!r:>{w}}> escape<{{> string<">
            python ¦ f"{d["k"]}" or                ¦ string<f"> interpolation<{> string<"k"> interpolation<}> string<"> keyword<or>
            python ¦ t'{x[1:2]}'                   ¦ string<t'> interpolation<{> number<1> number<2> interpolation<}> string<'>
            python ¦ @functools.cache↵a @b         ¦ decorator<@functools.cache>
            python ¦ match p:↵  case [1]:          ¦ keyword<match> keyword<case> number<1>
            python ¦ match = match(1)↵match if a   ¦ number<1> keyword<if>
            python ¦ type P = int                  ¦ keyword<type> builtin<int>
            python ¦ %timeit len(x)                ¦ magic<%timeit> builtin<len>
            python ¦ %cd it's in 2                 ¦ magic<%cd>
            python ¦ out = !ls $dir in             ¦ magic<!> variable<$dir>
            python ¦ "a"%b; a != 1                 ¦ string<"a"> number<1>
            python ¦ np.sum??                      ¦ magic<??>
            python ¦ %%bash↵echo $HOME             ¦ magic<%%bash> builtin<echo> variable<$HOME>
            python ¦ %%writefile a↵if 1            ¦ magic<%%writefile>
            python ¦ %%time↵if 1                   ¦ magic<%%time> keyword<if> number<1>
            R      ¦ in.x <- if (NA) c(1L) # 'a    ¦ keyword<if> constant<NA> function<c> number<1L> comment<# 'a>
            R      ¦ r"(a"b)" + 'x↵y'              ¦ string<r"(a"b)"> string<'x↵y'>
            julia  ¦ @time A' * f!('c') #= a↵b =#  ¦ decorator<@time> function<f!> string<'c'> comment<#= a↵b =#>
            julia  ¦ x::Int = "a$b"; :s            ¦ class_name<Int> string<"a> interpolation<$b> string<"> constant<:s>
            bash   ¦ for f in ./done; do echo $#   ¦ keyword<for> keyword<in> keyword<do> builtin<echo> variable<$#>
            bash   ¦ a="x$y" it\\'s a#b # c        ¦ variable<a> string<"x> variable<$y> string<"> escape<\\'> comment<# c>
            bash   ¦ cat <<E↵it's↵E↵fi             ¦ string<<<E↵it's↵E> keyword<fi>
            """)
    void marksTheTokensOfOurGrammars(String language, String code, String expected) {
        assertThat(marked(language, code.replace('↵', '\n'))).isEqualTo(expected.replace('↵', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "c",
                "C++17",
                "clojure",
                "C#",
                "css",
                "dart",
                "go",
                "groovy",
                "html",
                "java",
                "js",
                "json",
                "kotlin",
                "latex",
                "make",
                "markdown",
                "scala",
                "sql",
                "swift",
                "yaml"
            })
    void prismsOwnGrammarsServeOtherLanguages(String language) {
        assertThat(Highlighter.forLanguage(language).spans("<a b=\"c\"> {k: \"s\"} `x` % 1\n"))
                .isNotEmpty();
    }

    @Test
    void aStringThatOverflowsPrismsOwnGrammarCostsOnlyItsBlock() {
        String code = "s = \"" + "a".repeat(7_900) + "\";\n" + "int x;\n".repeat(100);
        assertThat(marked("java", code)).endsWith("keyword<int>");
    }

    @Test
    void emptyTextAndUnknownLanguagesHaveNoSpans() {
        assertThat(Highlighter.forLanguage("python").spans("")).isEmpty();
        assertThat(Highlighter.forLanguage("cobol").spans("if 1")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "r", "julia", "bash"})
    void aVeryLongStringIsStillOneString(String language) {
        String code = "\"" + "ab\\\\".repeat(100_000) + "\"";
        assertThat(Highlighter.forLanguage(language).spans(code))
                .containsExactly(new Span(0, code.length(), TokenKind.STRING));
    }

    @Test
    void aVeryLongLineIsHighlightedToItsEnd() {
        String code = "[" + "12, 'a', ".repeat(25_000) + "None]";
        List<Span> spans = Highlighter.forLanguage("python").spans(code);
        assertThat(spans.stream().filter(span -> span.kind() == TokenKind.NUMBER))
                .hasSize(25_000);
        assertThat(spans.get(spans.size() - 2).kind()).isEqualTo(TokenKind.CONSTANT);
    }

    @Test
    void anEditToFiveThousandLinesTokenizesOneLine() {
        Highlighter highlighter = new Highlighter("python");
        String code =
                IntStream.range(0, 5000).mapToObj(n -> "x" + n + " = f'{n}'\n").collect(Collectors.joining());
        highlighter.spans(code);
        long before = highlighter.tokenizedChars();
        highlighter.spans(code.replace("x2500 =", "y2500 ="));
        assertThat(highlighter.tokenizedChars() - before).isEqualTo("y2500 = f'{n}'\n".length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "r", "julia", "bash"})
    void spansOfRandomTextAreOrderedAndNeverSplitACharacter(String language) {
        String[] parts = "\" ' ''' f r { } {{ \\ # #= ( ) % %% ! $ <<E E \n 1 . if 🐍 é : @ ` ?".split(" ");
        Random random = new Random(7);
        for (int round = 0; round < 500; round++) {
            String code =
                    random.ints(25, 0, parts.length).mapToObj(n -> parts[n]).collect(Collectors.joining());
            int end = 0;
            for (Span span : Highlighter.forLanguage(language).spans(code)) {
                assertThat(span.start()).as(code).isBetween(end, span.end() - 1);
                assertThat(Character.isLowSurrogate(code.charAt(span.start())))
                        .as(code)
                        .isFalse();
                assertThat(Character.isHighSurrogate(code.charAt(span.end() - 1)))
                        .as(code)
                        .isFalse();
                end = span.end();
            }
            assertThat(end).isLessThanOrEqualTo(code.length());
        }
    }
}
