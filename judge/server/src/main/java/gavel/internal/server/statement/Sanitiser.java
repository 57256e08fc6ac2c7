package gavel.internal.server.statement;

import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.problem.statement.Pictures;
import gavel.internal.problem.statement.StatementHtml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/**
 * Keeps only harmless markup, and puts the statement's own pictures into it. Formulas stay TeX, for the browser to set.
 *
 * @param files gives the address at which students get a file that a link names, if they do
 */
record Sanitiser(Pictures pictures, Function<String, Optional<String>> files) {
    private static final String LINKED = "data-linked";

    private static final Size LARGEST_PICTURE = Size.mib(2);
    private static final Map<String, String> PICTURES =
            Map.of("png", "png", "jpg", "jpeg", "jpeg", "jpeg", "gif", "gif", "webp", "webp", "svg", "svg+xml");

    String clean(String html, String title) {
        Safelist allowed = Safelist.relaxed()
                .addTags("hr", "del", "kbd", "var", "samp", "figure", "figcaption")
                .addAttributes("span", StatementHtml.FORMULA)
                .addAttributes("a", LINKED)
                .removeProtocols("img", "src", "http", "https");
        Document written = StatementHtml.parse(html, title);
        written.select("a").removeAttr(LINKED);
        // The cleaner drops an address that names no protocol.
        written.select("a[href~=^[^:#][^:]*$]").forEach(link -> link.attr(LINKED, link.attr("href")));
        Document page = new Cleaner(allowed).clean(written);
        page.select("a[" + LINKED + "]").forEach(this::lead);
        page.outputSettings().prettyPrint(false);
        page.select("h1").tagName("h2");
        page.select("img").forEach(this::embed);

        return page.body().html();
    }

    private void lead(Element link) {
        Optional<String> address = files.apply(link.attr(LINKED));
        link.removeAttr(LINKED);
        if (address.isPresent()) {
            link.attr("href", address.get());
        } else {
            link.after(new Element("em").text(" [not available]")).unwrap();
        }
    }

    /** Only a picture within the statement's folder is shown. Any other leaves its description. */
    private void embed(Element picture) {
        String source = picture.attr("src");
        Optional<String> data = pictures.find(source).flatMap(Sanitiser::data);
        if (data.isPresent()) {
            picture.attr("src", data.get()).attr("alt", picture.attr("alt"));
        } else {
            picture.replaceWith(new Element("em")
                    .text("[Picture: " + (picture.attr("alt").isBlank() ? FileNames.last(source) : picture.attr("alt"))
                            + "]"));
        }
    }

    private static Optional<String> data(Path file) {
        try {
            String type = PICTURES.get(FileNames.extension(file.toString()));
            return type == null || Files.size(file) > LARGEST_PICTURE.bytes()
                    ? Optional.empty()
                    : Optional.of("data:image/" + type + ";base64,"
                            + Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
