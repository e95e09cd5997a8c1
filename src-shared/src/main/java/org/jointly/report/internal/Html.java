package org.jointly.report.internal;

import java.util.Locale;

/** The parts that every report's page shares. */
public final class Html {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; color: #1d2733; max-width: 900px; margin: 2rem auto; padding: 0 1rem }
            h1 { font-size: 1.6rem; overflow-wrap: anywhere } h2 { font-size: 1.1rem; margin: 2rem 0 .3rem }
            .scroll { overflow-x: auto }
            table { border-collapse: collapse; width: 100%; font-size: .92rem; font-variant-numeric: tabular-nums }
            th, td { padding: .4rem .5rem; text-align: right; border-bottom: 1px solid #dde3ea; white-space: nowrap }
            th:first-child, td:first-child { text-align: left }
            svg { width: 100%; font-size: 13px } text { fill: #4a5868 } .grid { stroke: #dde3ea }
            polyline { fill: none; stroke: var(--c); stroke-width: 2; stroke-linejoin: round }
            rect, path { fill: var(--c); shape-rendering: crispEdges }
            .key { font-size: .9rem; margin: 0 0 .5rem } .key span { margin-right: 1rem; white-space: nowrap }
            .key i { display: inline-block; width: .8em; height: .8em; margin-right: .35em; background: var(--c) }
            """;

    private Html() {}

    /** A page up to and with its heading. A class of {@code styles} colours a chart's marks by setting {@code --c}. */
    public static String opening(String title, String styles) {
        return HEAD + styles + "</style>\n<title>" + escape(title) + "</title>\n<h1>" + escape(title) + "</h1>\n";
    }

    /** Text as it must be written in an element or a quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** A number with no decimals, and with thousands separators. */
    public static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }
}
