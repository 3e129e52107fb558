package org.fxconsole.rendering.mime.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fxconsole.rendering.document.Block;
import org.fxconsole.rendering.document.Formula;
import org.fxconsole.rendering.document.Inline;
import org.fxconsole.rendering.document.Limits;
import org.fxconsole.rendering.document.Style;
import org.fxconsole.rendering.document.Unrenderable;
import org.fxconsole.rendering.mime.css.Cascade;
import org.fxconsole.rendering.mime.maths.Typesetter;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The state of one reading: the page's styles, what it has used of the limits, and what had to be left out. */
final class Page {
    private static final Set<String> UNSEEN =
            Set.of("head", "style", "title", "template", "link", "meta", "base", "noscript", "colgroup");
    private static final Set<String> MEDIA = Set.of(
            "iframe",
            "frameset",
            "video",
            "audio",
            "canvas",
            "object",
            "embed",
            "select",
            "textarea",
            "button",
            "math");

    private final Cascade cascade;
    private final boolean markdown;
    private @Nullable Typesetter typesetter;
    private Reading.Gap gap = Reading.Gap.NONE;
    private @Nullable String failure;
    private int parts;
    private int proseCharacters;
    private int cells;

    Page(Element root, boolean markdown) {
        this.markdown = markdown;
        cascade = new Cascade(root);
        if (cascade.isIncomplete()) {
            note(Reading.Gap.STYLE);
        }
        if (root.getElementsByTag("script").stream()
                .anyMatch(script -> script.hasAttr("src") || !script.data().isBlank())) {
            note(Reading.Gap.SCRIPT);
        }
    }

    boolean isMarkdown() {
        return markdown;
    }

    /** The look inside an element, or null if the element is not shown. */
    @Nullable
    Look enter(Element element, Look outside) {
        String name = element.normalName();
        if (name.equals("input") && !element.attr("type").equals("hidden")) {
            // Check boxes are how pages without scripts fold their sections.
            note(
                    element.attr("type").equals("checkbox") && element.hasAttr("id")
                            ? Reading.Gap.LAYOUT
                            : Reading.Gap.MEDIA);
        }
        if (element.className().contains("-text-repr-fallback")) {
            // By this class xarray, scikit-learn and others say that the page is unreadable without all of its CSS.
            note(Reading.Gap.LAYOUT);
        }
        Map<String, String> css = cascade.of(element);
        String display = css.getOrDefault("display", element.hasAttr("hidden") ? "none" : "");
        if (display.equals("none") || UNSEEN.contains(name) || name.equals("script")) {
            return null;
        } else if (MEDIA.contains(name)) {
            note(Reading.Gap.MEDIA);
            return null;
        } else if (display.contains("grid") || css.getOrDefault("position", "").matches("absolute|fixed")) {
            note(Reading.Gap.LAYOUT);
        } else if (display.contains("flex")
                || css.getOrDefault("background", "").contains("gradient(")) {
            note(Reading.Gap.STYLE);
        }
        return outside.within(element, css);
    }

    void note(Reading.Gap found) {
        gap = found.compareTo(gap) > 0 ? found : gap;
    }

    /** Keeps the first reason for which a formula or an image was replaced by its text. */
    void note(Unrenderable problem) {
        failure = failure == null ? problem.reason() : failure;
    }

    Optional<Formula> typeset(String tex, boolean display) {
        try {
            typesetter = typesetter == null ? new Typesetter() : typesetter;
            return Optional.of(typesetter.typeset(tex, display));
        } catch (Unrenderable problem) {
            note(problem);
            return Optional.empty();
        }
    }

    /** Whether there is room for one more block. */
    boolean admitPart() {
        if (++parts > Limits.DOCUMENT_PARTS || proseCharacters > Limits.PROSE_CHARACTERS) {
            note(Reading.Gap.LIMIT);
            return false;
        }
        return true;
    }

    /** As much of some running text as there is room for. */
    List<Inline> admit(List<Inline> inlines) {
        List<Inline> admitted = new ArrayList<>();
        for (Inline inline : inlines) {
            if (!admitPart()) {
                break;
            }
            int room = Limits.PROSE_CHARACTERS - proseCharacters;
            proseCharacters += inline.text().length();
            if (inline instanceof Inline.Run(String text, Style style) && text.length() > room) {
                admitted.add(new Inline.Run(text.substring(0, room) + "…", style));
                note(Reading.Gap.LIMIT);
            } else {
                admitted.add(inline);
            }
        }
        return List.copyOf(admitted);
    }

    int cellsLeft() {
        return Limits.TABLE_CELLS - cells;
    }

    void useCells(int count) {
        cells += count;
    }

    Reading finish(List<Block> blocks) {
        List<Block> all = new ArrayList<>(blocks);
        if (failure != null) {
            all.add(new Block.Notice(failure, Block.Remedy.SAVE));
        }
        return new Reading(all, gap);
    }
}
