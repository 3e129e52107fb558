package org.fxconsole.rendering.mime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fxconsole.rendering.document.Picture;
import org.fxconsole.rendering.document.Unrenderable;
import org.fxconsole.rendering.mime.html.Markdown;

/** The page behind "Open in browser": an output as it was sent, scripts and all, with the library that it expects. */
public final class BrowserPage {
    private static final String JAVASCRIPT = "application/javascript";
    private static final String PLOTLY = "application/vnd.plotly.v1+json";
    private static final String BOKEH = "application/vnd.bokehjs_exec.v0+json";
    private static final Pattern VEGA = Pattern.compile("application/vnd\\.vega(lite)?\\.v(\\d)[+.]json");
    private static final Pattern BOKEH_VERSION = Pattern.compile("\"version\":\\s*\"(\\d+\\.\\d+\\.\\d+)\"");
    private static final Pattern BOKEH_ROOT = Pattern.compile("\"p?\\d+\":\\s*\"(\\p{XDigit}{8}-[\\p{XDigit}-]{27})\"");

    private BrowserPage() {}

    /** Whether a bundle has a form that is nothing but a script or a script's data. */
    static boolean isScripted(MimeBundle bundle) {
        return bundle.has(JAVASCRIPT) || bundle.has(PLOTLY) || vegaType(bundle).isPresent();
    }

    /** A whole page. It is not sanitised: only ever hand it to a browser, at the user's request. */
    public static String of(MimeBundle bundle) {
        return "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>Output</title>\n" + body(bundle) + "\n";
    }

    private static String body(MimeBundle bundle) {
        Optional<MatchResult> vega = vegaType(bundle);
        if (bundle.has(PLOTLY)) {
            return library("https://cdn.plot.ly/plotly-3.0.1.min.js")
                    + chart("Plotly.newPlot('output', ", bundle.data().path(PLOTLY));
        } else if (vega.isPresent()) {
            boolean lite = vega.get().group(1) != null;
            int version = Integer.parseInt(vega.get().group(2));
            String packages = "https://cdn.jsdelivr.net/npm/";
            return library(packages + "vega@" + (lite ? Math.max(5, version) : version))
                    + library(packages + "vega-lite@" + version)
                    + library(packages + "vega-embed@" + (version >= 6 ? 7 : 6))
                    + chart(
                            "vegaEmbed('#output', ",
                            bundle.data().path(vega.get().group()));
        }
        String html = bundle.text(MimeBundle.HTML)
                .or(() -> bundle.text(MimeBundle.MARKDOWN).map(BrowserPage::markdown))
                .or(() -> bundle.text(Picture.Format.SVG.mimeType()))
                .or(() -> bundle.text(MimeBundle.LATEX).map(BrowserPage::verbatim))
                .orElse("");
        return html
                + bundle.text(JAVASCRIPT)
                        .map(code -> (bundle.has(BOKEH) ? bokehSetting(code) : "") + "<div id=\"output\"></div>"
                                + script("var element = document.getElementById('output');\n" + code))
                        .orElse("");
    }

    private static Optional<MatchResult> vegaType(MimeBundle bundle) {
        return bundle.data().properties().stream()
                .map(form -> VEGA.matcher(form.getKey()))
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult)
                .findFirst();
    }

    /** Bokeh sends its library and the plot's element in earlier outputs, so they are made again from the script. */
    private static String bokehSetting(String code) {
        Matcher version = BOKEH_VERSION.matcher(code);
        String libraries = !version.find()
                ? ""
                : Stream.of("", "-gl", "-widgets", "-tables")
                        .map(part -> library("https://cdn.bokeh.org/bokeh/release/bokeh" + part + "-" + version.group(1)
                                + ".min.js"))
                        .collect(Collectors.joining());
        return libraries
                + BOKEH_ROOT
                        .matcher(code)
                        .results()
                        .map(root -> "<div id=\"" + root.group(1) + "\"></div>")
                        .collect(Collectors.joining());
    }

    private static String markdown(String source) {
        try {
            return Markdown.toHtml(source);
        } catch (Unrenderable pastALimit) {
            return verbatim(source);
        }
    }

    private static String verbatim(String text) {
        return "<pre>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</pre>";
    }

    private static String chart(String call, JsonNode specification) {
        return "<div id=\"output\"></div>"
                + script(call + specification.toString().replace("<", "\\u003c") + ");");
    }

    private static String library(String address) {
        return "<script src=\"" + address + "\"></script>\n";
    }

    private static String script(String code) {
        return "<script>" + code.replaceAll("(?i)</(script)", "<\\\\/$1") + "</script>";
    }
}
