package gavel.internal.server.statement;

import gavel.internal.problem.statement.TexSymbols;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Sets the TeX that statements use as MathML. A formula with anything else in it is shown as written, never in part. */
final class TexMath {
    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[a-zA-Z]+|\\\\.|\\d+(?:\\.\\d+)?|.");
    private static final Set<String> ENDS = Set.of("", "}", "&", "\\\\", "\\end", "\\right");
    private static final int DEEPEST = 40;

    private static final class Unknown extends Exception {
        private static final long serialVersionUID = 1;
    }

    private final Deque<String> tokens = new ArrayDeque<>();
    private int depth;

    private TexMath(String tex) {
        TOKEN.matcher(tex).results().forEach(found -> tokens.add(found.group()));
    }

    static Element of(String tex, boolean display) {
        try {
            TexMath parser = new TexMath(tex);
            return new Element("math")
                    .attr("display", display ? "block" : "inline")
                    .appendChild(parser.rowUntil(""));
        } catch (Unknown e) {
            return new Element("code").text(tex);
        }
    }

    private String peek() {
        while (!tokens.isEmpty() && tokens.getFirst().isBlank()) {
            tokens.removeFirst();
        }
        return tokens.isEmpty() ? "" : tokens.getFirst();
    }

    private String next() {
        return peek().isEmpty() ? "" : tokens.removeFirst();
    }

    private boolean take(String token) {
        return peek().equals(token) && next().equals(token);
    }

    private Element rowUntil(String end) throws Unknown {
        Element row = row(end);
        if (!take(end)) {
            throw new Unknown();
        }
        return row;
    }

    private Element row(String end) throws Unknown {
        Element row = new Element("mrow");
        while (!peek().equals(end) && !ENDS.contains(peek())) {
            row.appendChild(scripted());
        }
        return row;
    }

    private Element scripted() throws Unknown {
        boolean large = peek().startsWith("\\") && TexSymbols.LARGE.containsKey(peek().substring(1));
        Element base = peek().equals("^") || peek().equals("_") ? new Element("mrow") : atom();
        Element below = take("_") ? argument() : null;
        Element above = take("^") ? argument() : null;
        below = below == null && take("_") ? argument() : below;
        if (below != null && above != null) {
            return element(large ? "munderover" : "msubsup", base, below, above);
        }
        return below != null
                ? element(large ? "munder" : "msub", base, below)
                : above != null ? element(large ? "mover" : "msup", base, above) : base;
    }

    /** Without braces it is one digit, as in TeX. */
    private Element argument() throws Unknown {
        if (peek().matches("\\d.+")) {
            String number = next();
            tokens.addFirst(number.substring(1));
            return leaf("mn", number.substring(0, 1));
        }
        return atom();
    }

    private Element atom() throws Unknown {
        String token = next();
        if (++depth > DEEPEST || ENDS.contains(token) || "^_\\".contains(token)) {
            throw new Unknown();
        }
        Element atom = token.equals("{")
                ? rowUntil("}")
                : token.startsWith("\\")
                        ? command(token.substring(1))
                        : token.equals("~")
                                ? space(";")
                                : token.matches("[\\d.]+")
                                        ? leaf("mn", token)
                                        : Character.isLetter(token.codePointAt(0))
                                                ? leaf("mi", token)
                                                : operator(token.replace('-', '−')
                                                        .replace('\'', '′')
                                                        .replace('*', '∗'));
        depth--;
        return atom;
    }

    private Element command(String name) throws Unknown {
        return switch (name) {
            case "frac", "dfrac", "tfrac" -> element("mfrac", argument(), argument());
            case "binom" -> fenced("(", element("mfrac", argument(), argument()).attr("linethickness", "0"), ")");
            case "sqrt" -> take("[") ? root(rowUntil("]")) : element("msqrt", argument());
            case "pmod" -> fenced("(", element("mrow", leaf("mi", "mod"), space(";"), argument()), ")");
            case "left" -> fenced(bracket(), rowUntil("\\right"), bracket());
            case "mathbb", "mathcal" ->
                leaf(
                        "mi",
                        Optional.ofNullable(
                                        TexSymbols.SPECIAL.get(name + argument().text()))
                                .orElseThrow(Unknown::new));
            case "begin" -> table(text());
            default -> symbol(name);
        };
    }

    private Element symbol(String name) throws Unknown {
        String font = TexSymbols.FONTS.get(name);
        if (font != null) {
            return (name.startsWith("text") || name.equals("mbox")
                            ? leaf("mtext", text().replace(' ', '\u00a0'))
                            : element("mrow", argument()))
                    .addClass(font);
        }
        if (TexSymbols.ACCENTS.containsKey(name)) {
            return element("mover", argument(), leaf("mo", TexSymbols.ACCENTS.get(name)))
                    .attr("accent", "true");
        }
        if (TexSymbols.LETTERS.containsKey(name)) {
            return leaf("mi", TexSymbols.LETTERS.get(name));
        }
        if (TexSymbols.OPERATORS.containsKey(name)) {
            return operator(TexSymbols.OPERATORS.get(name));
        }
        if (TexSymbols.LARGE.containsKey(name)) {
            return leaf("mo", TexSymbols.LARGE.get(name));
        }
        if (TexSymbols.FUNCTIONS.contains(name)) {
            return leaf("mo", name).attr("lspace", "0.17em").attr("rspace", "0.17em");
        }
        if (name.isBlank() || TexSymbols.SPACES.containsKey(name) || TexSymbols.IGNORED.contains(name)) {
            return space(name.isBlank() ? ";" : name);
        }
        throw new Unknown();
    }

    private Element root(Element degree) throws Unknown {
        return element("mroot", argument(), degree);
    }

    private String bracket() throws Unknown {
        String token = next();
        String bracket = token.startsWith("\\") ? TexSymbols.OPERATORS.get(token.substring(1)) : token;
        if (bracket == null || bracket.isEmpty()) {
            throw new Unknown();
        }
        return bracket;
    }

    /** What stands in braces, as plain text. */
    private String text() throws Unknown {
        StringBuilder text = new StringBuilder();
        for (String token = take("{") ? tokens.poll() : null; !"}".equals(token); token = tokens.poll()) {
            if (token == null || token.matches("[{$]|\\\\[a-zA-Z]+")) {
                throw new Unknown();
            }
            text.append(token.startsWith("\\") ? token.substring(1) : token);
        }
        return text.toString();
    }

    private Element table(String kind) throws Unknown {
        String brackets = TexSymbols.TABLES.get(kind);
        Element table = new Element("mtable");
        do {
            Element line = table.appendElement("mtr");
            do {
                line.appendChild(element("mtd", row("&")));
            } while (take("&"));
        } while (take("\\\\"));
        if (brackets == null || !take("\\end") || !text().equals(kind)) {
            throw new Unknown();
        }
        return fenced(brackets.substring(0, 1), table, brackets.substring(1));
    }

    private static Element fenced(String open, Element inner, String close) {
        return element("mrow", leaf("mo", open.replace(".", "")), inner, leaf("mo", close.replace(".", "")));
    }

    private static Element operator(String sign) {
        Element operator = leaf("mo", sign).attr("stretchy", "false");
        return "|‖/".contains(sign) ? operator.attr("lspace", "0").attr("rspace", "0") : operator;
    }

    private static Element space(String name) {
        return new Element("mspace").attr("width", TexSymbols.SPACES.getOrDefault(name, "0em"));
    }

    private static Element leaf(String tag, String text) {
        return new Element(tag).text(text);
    }

    private static Element element(String tag, Element... children) {
        return new Element(tag).appendChildren(List.of(children));
    }
}
