package gavel.internal.author.export;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets a formula into a LaTeX file only if it is mathematics. TeX can also read files and redefine the rest of a booklet. */
final class TexFormula {
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\\\\(begin|end)\\s*+\\{([a-zA-Z*]++)}|\\\\([a-zA-Z]++|.)|.");

    private static final Set<String> TEXTS = Set.of("text", "textbf", "texttt", "textit", "textrm", "mbox");
    private static final Pattern INCOMPLETE =
            Pattern.compile("(?<!\\\\)[_^]\\s*+(?:[_^}&]|$)|(?<!\\\\)([_^])\\s*+(?:\\w|\\{[^{}]*+})\\s*+\\1");

    private final StringBuilder tex = new StringBuilder();

    /** Braces, brackets and environments that are not closed yet. The brace after a command for text is "text". */
    private final Deque<String> open = new ArrayDeque<>();

    private boolean textFollows;

    private TexFormula() {}

    /** Returns the formula between its dollars; empty if it has an unknown command, or LaTeX would stop at it. */
    static Optional<String> of(String formula, boolean display) {
        TexFormula checked = new TexFormula();
        for (Matcher token = TOKEN.matcher(formula.strip()); token.find(); ) {
            if (!checked.add(token)) {
                return Optional.empty();
            }
        }
        String dollars = display ? "$$" : "$";
        return checked.open.isEmpty()
                        && !formula.isBlank()
                        && !INCOMPLETE.matcher(formula).find()
                ? Optional.of(dollars + checked.tex + dollars)
                : Optional.empty();
    }

    private boolean add(Matcher token) {
        String text = token.group();
        boolean inText = open.contains("text");
        if (token.group(1) != null) {
            String name = token.group(2);
            tex.append("\\" + token.group(1) + "{" + (name.startsWith("align") ? "aligned" : name) + "}");
            return TexSymbols.ENVIRONMENTS.contains(name) && nest(token.group(1).equals("begin"), name);
        }
        if (inText && text.matches("[_^&]")) {
            tex.append(TexText.of(text));
            return true;
        }

        tex.append(forLatex(text, inText));
        String brace = textFollows ? "text" : "{";
        textFollows = TEXTS.contains(String.valueOf(token.group(3))) || (textFollows && text.isBlank());
        return switch (text) {
            case "{" -> nest(true, brace);
            case "}" -> nest(false, "text".equals(open.peek()) ? "text" : "{");
            case "\\left", "\\right" -> nest(text.equals("\\left"), "\\left");
            case "&" -> !open.isEmpty() && !Set.of("{", "\\left").contains(open.peek());
            case "$", "\\" -> false;
            case "\\\\", "\\ ", "\\\n", "\n", "\t" -> true;
            default ->
                token.group(3) == null ? !Character.isISOControl(text.charAt(0)) : TexSymbols.isAllowed(token.group(3));
        };
    }

    /** Rewrites a token that browsers know and LaTeX does not, or not within a formula. */
    private static String forLatex(String token, boolean inText) {
        if (TexText.SIGNS.containsKey(token)) {
            return inText ? TexText.of(token) : TexText.SIGNS.get(token) + " ";
        }
        return switch (token) {
            case "\\lt" -> "<";
            case "\\gt" -> ">";
            case "\\lcm" -> "\\operatorname{lcm}";
            case "%", "#", "\n", "\t", "\u00a0" -> TexText.of(token);
            case "\\\n" -> "\\ ";
            default -> token;
        };
    }

    private boolean nest(boolean opens, String name) {
        if (opens) {
            open.push(name);
            return open.size() <= 50;
        }
        return name.equals(open.poll());
    }
}
