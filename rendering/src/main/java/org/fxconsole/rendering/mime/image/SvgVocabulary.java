package org.fxconsole.rendering.mime.image;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** The SVG elements, properties and values that only draw. */
final class SvgVocabulary {
    private static final Map<String, String> ELEMENTS = Stream.of("""
            svg g a defs use symbol switch path rect circle ellipse line polyline polygon image text tspan textPath
            clipPath mask pattern marker linearGradient radialGradient stop filter feBlend feColorMatrix feComposite
            feComponentTransfer feFuncR feFuncG feFuncB feFuncA feDropShadow feFlood feGaussianBlur feMerge
            feMergeNode feOffset feDisplacementMap""".split("\\s+"))
            .collect(Collectors.toUnmodifiableMap(name -> name.toLowerCase(Locale.ROOT), name -> name));

    private static final Set<String> PROPERTIES = Set.of("""
            fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin
            stroke-miterlimit stroke-dasharray stroke-dashoffset opacity color display visibility clip-path clip-rule
            mask filter marker marker-start marker-mid marker-end stop-color stop-opacity flood-color flood-opacity
            font-family font-size font-style font-weight font-stretch text-anchor text-decoration letter-spacing
            dominant-baseline alignment-baseline baseline-shift paint-order vector-effect shape-rendering
            image-rendering transform transform-origin white-space""".split("\\s+"));

    private static final Set<String> ATTRIBUTES = Set.of("""
            id d points x y x1 y1 x2 y2 cx cy r rx ry fx fy fr dx dy width height rotate viewBox preserveAspectRatio
            offset gradientUnits gradientTransform spreadMethod patternUnits patternContentUnits patternTransform
            clipPathUnits maskUnits maskContentUnits markerUnits markerWidth markerHeight refX refY orient overflow
            filterUnits primitiveUnits in in2 result mode type values operator k1 k2 k3 k4 stdDeviation tableValues
            slope intercept amplitude exponent scale xChannelSelector yChannelSelector startOffset textLength
            lengthAdjust pathLength requiredFeatures xml:space""".split("\\s+"));

    private static final Pattern HARMLESS_FUNCTION = Pattern.compile(
            "url\\(#[^()'\"\\s]*+\\)|\\b(rgba?|hsla?|matrix|translate[XY]?|scale[XY]?|rotate|skew[XY])\\s*+\\([^()]*+\\)");
    private static final Pattern QUOTED_REFERENCE = Pattern.compile("url\\(\\s*+['\"]?(#[^()'\"\\s]*+)['\"]?\\s*+\\)");
    private static final Pattern FONT = Pattern.compile("(.{0,60}?)([\\d.]{1,12}(?:px|pt|em|%))(?:/\\S+)?\\s+(.+)");

    /** Java knows fonts by their own names only, where a browser's system supplies a twin with the same widths. */
    private static final Map<Pattern, String> FONT_TWINS = Map.of(
            Pattern.compile("(?i)['\"]?\\bTimes(?:[ -](?:New )?Roman)?['\"]?\\s*(?=,|$)"),
                    "Times,'Times New Roman','Liberation Serif','Nimbus Roman'",
            Pattern.compile("(?i)['\"]?\\b(?:Helvetica|Arial)['\"]?\\s*(?=,|$)"),
                    "Helvetica,Arial,'Liberation Sans','Nimbus Sans'",
            Pattern.compile("(?i)['\"]?\\bCourier(?: New)?['\"]?\\s*(?=,|$)"),
                    "Courier,'Courier New','Liberation Mono','Nimbus Mono PS'");

    private SvgVocabulary() {}

    /** The element's name as SVG spells it, or an empty string if it does more than draw. */
    static String element(Element element) {
        String name = element.normalName();
        return ELEMENTS.getOrDefault(name.startsWith("svg:") ? name.substring(4) : name, "");
    }

    static boolean isProperty(String name) {
        return PROPERTIES.contains(name);
    }

    static boolean isAttribute(String name) {
        return ATTRIBUTES.contains(name) || isProperty(name);
    }

    /** The value to write, unless it could refer to something outside the drawing. */
    static Optional<String> value(String name, String value) {
        if (name.equals("font-family")) {
            String families = value;
            for (Map.Entry<Pattern, String> twin : FONT_TWINS.entrySet()) {
                families = twin.getKey().matcher(families).replaceFirst(twin.getValue());
            }
            return Optional.of(families).filter(SvgVocabulary::isInert);
        } else if (value.indexOf('(') < 0) {
            return Optional.of(value).filter(SvgVocabulary::isInert);
        }
        String unquoted = QUOTED_REFERENCE.matcher(value).replaceAll("url($1)");
        return isInert(HARMLESS_FUNCTION.matcher(unquoted).replaceAll("")) && unquoted.indexOf('\\') < 0
                ? Optional.of(unquoted)
                : Optional.empty();
    }

    private static boolean isInert(String value) {
        return value.indexOf('(') < 0 && value.indexOf('\\') < 0;
    }

    /** Spells out the {@code font} shorthand, which matplotlib writes and the renderer does not read. */
    static Map<String, String> withFontSpelledOut(Map<String, String> declarations) {
        Matcher font = FONT.matcher(declarations.getOrDefault("font", ""));
        if (!font.matches()) {
            return declarations;
        }
        Map<String, String> spelled = new LinkedHashMap<>();
        for (String word : font.group(1).split("\\s+")) {
            if (word.matches("italic|oblique|bold|[1-9]00")) {
                spelled.put(word.matches("italic|oblique") ? "font-style" : "font-weight", word);
            }
        }
        spelled.put("font-size", font.group(2));
        spelled.put("font-family", font.group(3));
        spelled.putAll(declarations);
        return spelled;
    }
}
