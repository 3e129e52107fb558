package org.fxconsole.rendering.highlight;

import io.noties.prism4j.Prism4j;
import io.noties.prism4j.Prism4j.Grammar;
import io.noties.prism4j.Prism4j.Node;
import io.noties.prism4j.Prism4j.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.fxconsole.themes.TokenKind;
import org.jspecify.annotations.Nullable;

/** Runs Prism4j on one piece of text, and flattens its tree of named tokens into spans of our kinds. */
final class Tokenizer {
    private static final Prism4j PRISM = new Prism4j(new Languages());

    private final List<Span> spans = new ArrayList<>();
    private int position;

    private Tokenizer() {}

    static List<Span> spans(String piece, Grammar grammar) {
        Tokenizer tokenizer = new Tokenizer();
        try {
            tokenizer.walk(PRISM.tokenize(piece, grammar), null);
        } catch (RuntimeException | StackOverflowError e) {
            // Prism4j's own grammars recurse once per character of a string. Plain text is better than none.
            return List.of();
        }
        return List.copyOf(tokenizer.spans);
    }

    private void walk(List<? extends Node> nodes, @Nullable TokenKind kind) {
        for (Node node : nodes) {
            if (node instanceof Syntax syntax) {
                String alias = syntax.alias();
                walk(syntax.children(), kind(syntax.type(), alias == null ? kind : kind(alias, kind)));
            } else {
                add(node.textLength(), kind);
            }
        }
    }

    private void add(int length, @Nullable TokenKind kind) {
        int start = position;
        position += length;
        if (kind == null || length == 0) {
            return;
        }
        if (!spans.isEmpty()
                && spans.getLast().end() == start
                && spans.getLast().kind() == kind) {
            start = spans.removeLast().start();
        }
        spans.add(new Span(start, position, kind));
    }

    private static @Nullable TokenKind kind(String type, @Nullable TokenKind outer) {
        return switch (type) {
            case "plain", "interpolation" -> null;
            case "keyword", "important", "atrule", "directive", "title" -> TokenKind.KEYWORD;
            case "constant", "boolean", "null", "symbol" -> TokenKind.CONSTANT;
            case "builtin" -> TokenKind.BUILTIN;
            case "function" -> TokenKind.FUNCTION;
            case "class-name" -> TokenKind.CLASS_NAME;
            case "decorator", "annotation", "macro" -> TokenKind.DECORATOR;
            case "string", "char", "regex", "attr-value", "url", "raw-string", "code" -> TokenKind.STRING;
            case "escape", "entity" -> TokenKind.ESCAPE;
            case "interpolation-punctuation" -> TokenKind.INTERPOLATION;
            case "number" -> TokenKind.NUMBER;
            case "comment", "prolog", "doctype", "cdata" -> TokenKind.COMMENT;
            case "operator" -> TokenKind.OPERATOR;
            case "punctuation" -> TokenKind.PUNCTUATION;
            case "variable" -> TokenKind.VARIABLE;
            case "magic" -> TokenKind.MAGIC;
            case "tag", "selector", "key" -> TokenKind.TAG;
            case "attr-name", "property" -> TokenKind.ATTRIBUTE;
            default -> outer;
        };
    }
}
