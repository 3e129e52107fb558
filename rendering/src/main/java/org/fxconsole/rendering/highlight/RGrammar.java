package org.fxconsole.rendering.highlight;

import static org.fxconsole.rendering.highlight.Rules.rule;
import static org.fxconsole.rendering.highlight.Rules.words;

import io.noties.prism4j.Prism4j;
import io.noties.prism4j.Prism4j.Grammar;
import java.util.regex.Pattern;

/** R 4, with its raw strings, lambdas and native pipe. */
final class RGrammar {
    /** A dot is a letter in R's names, so {@code in.range} holds no keyword. */
    private static final String NAME_ENDS = "(?!\\.)";

    private RGrammar() {}

    static Language create() {
        String raw = "(?<![\\w.])[rR]([\"'])(-*+)[(\\[{][\\s\\S]*?(?:[)\\]}]\\2\\1|\\z)";
        Pattern literals = Rules.regex(
                String.join("|", Rules.HASH_COMMENT, raw, Rules.quoted("\""), Rules.quoted("'"), "`[^`\\n]*+`?"));
        Grammar literal = Prism4j.grammar(
                "literal",
                rule("comment", "\\A#[\\s\\S]*+"),
                rule("variable", "\\A`[\\s\\S]*+"),
                rule("string", "\\A[rR][\\s\\S]*+"),
                rule("string", Rules.ANYTHING, rule("escape", Rules.ESCAPE)));
        Grammar grammar = Prism4j.grammar(
                "r",
                rule("literal", literals, literal),
                rule("keyword", words("if else repeat while function for in next break return") + NAME_ENDS),
                rule("keyword", "\\\\(?=\\()"),
                rule("constant", words("TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_ NA_character_") + NAME_ENDS),
                rule("function", "(?<![\\w.])[\\p{L}.][\\w.]*+(?=\\()"),
                rule("number", "(?<![\\w.])(?:0[xX]\\p{XDigit}++|" + Rules.DECIMAL + ")[Li]?"),
                rule("operator", "%[^%\\s]*+%|[-+*/^<>=!&|~:$@?]++"),
                rule("punctuation", "[()\\[\\]{},;]++"));
        return new Language(grammar, literals);
    }
}
