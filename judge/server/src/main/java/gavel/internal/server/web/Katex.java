package gavel.internal.server.web;

import com.google.common.io.Resources;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Serves KaTeX, which sets a statement's formulas in the browser: its script, its style sheet and the fonts that this names. */
public final class Katex {
    private static final String STYLE = "katex/katex.min.css";
    private static final Pattern FONT = Pattern.compile("fonts/[\\w-]+\\.woff2");

    private Katex() {}

    public static List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        routes.add(Asset.joined("/static/katex.js", "text/javascript", List.of("katex/katex.min.js", "formulas.js")));
        routes.add(Asset.joined("/static/katex.css", "text/css", List.of(STYLE)));
        FONT.matcher(Contents.text(Resources.asByteSource(Resources.getResource(Katex.class, STYLE)), 1 << 20))
                .results()
                .map(font -> Asset.joined(
                        "/static/" + font.group(), "font/woff2", List.of("katex/" + FileNames.last(font.group()))))
                .forEach(routes::add);
        return routes;
    }
}
