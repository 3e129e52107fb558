package org.fxconsole.rendering.mime.html;

import java.util.List;
import java.util.Set;
import org.fxconsole.rendering.mime.maths.MathsSpan;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Marks the formulas in a tree with an element of our own, whose text is the formula as it was written. */
final class MathsMarkup {
    static final String TAG = "fxc-maths";

    private static final Set<String> VERBATIM =
            Set.of("pre", "code", "kbd", "samp", "tt", "svg", "script", "style", "textarea");

    private MathsMarkup() {}

    static Element element(MathsSpan span, String source) {
        return new Element(TAG)
                .attr("tex", span.tex())
                .attr("display", span.display())
                .appendChild(new TextNode(source.substring(span.start(), span.end())));
    }

    static String tex(Element element) {
        return element.attr("tex");
    }

    static boolean isDisplay(Element element) {
        return element.nameIs(TAG) && element.hasAttr("display");
    }

    static boolean isVerbatim(Element element) {
        return VERBATIM.contains(element.normalName())
                || element.hasClass("tex2jax_ignore")
                || element.hasClass("mathjax_ignore");
    }

    /** Marks the formulas in all text under an element. */
    static void markAll(Element element, MathsSpan.Context context) {
        if (isVerbatim(element)) {
            return;
        }
        for (Node child : element.childNodes()) {
            if (child instanceof Element nested) {
                markAll(nested, context);
            } else if (child instanceof TextNode node) {
                String text = node.getWholeText();
                List<MathsSpan> spans =
                        text.indexOf('$') < 0 && text.indexOf('\\') < 0 ? List.of() : MathsSpan.findAll(text, context);
                if (!spans.isEmpty()) {
                    node.replaceWith(marked(text, spans));
                }
            }
        }
    }

    private static Element marked(String text, List<MathsSpan> spans) {
        Element marked = new Element("span");
        int position = 0;
        for (MathsSpan span : spans) {
            marked.appendText(text.substring(position, span.start())).appendChild(element(span, text));
            position = span.end();
        }
        return marked.appendText(text.substring(position));
    }
}
