package gavel.internal.author.export;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Defines the commands that a statement uses and BAPCtools' document class lacks. */
final class BapcLatex {
    private static final Map<String, String> DEFINITIONS = Map.of(
            "sout",
            "\\providecommand{\\sout}[1]{\\mbox{\\sbox0{#1}\\rlap{\\rule[0.5ex]{\\wd0}{0.4pt}}\\usebox0}}\n",
            "rm",
            font("rm", "rmfamily"),
            "sf",
            font("sf", "sffamily"),
            "tt",
            font("tt", "ttfamily"),
            "bf",
            font("bf", "bfseries"),
            "it",
            font("it", "itshape"));
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]++)");

    private BapcLatex() {}

    static String completed(String tex) {
        return COMMAND.matcher(tex)
                        .results()
                        .map(command -> DEFINITIONS.getOrDefault(command.group(1), ""))
                        .distinct()
                        .collect(Collectors.joining())
                + tex;
    }

    /** Defines an old font command, as DeclareOldFontCommand would. That works only in a preamble. */
    private static String font(String name, String inText) {
        return "\\DeclareRobustCommand{\\" + name + "}{\\csname @fontswitch\\endcsname{\\normalfont\\" + inText
                + "}{\\math" + name + "}}\n";
    }
}
