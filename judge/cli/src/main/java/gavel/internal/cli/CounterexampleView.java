package gavel.internal.cli;

import static java.util.stream.Collectors.joining;

import gavel.api.Counterexample;
import gavel.api.Verdict;
import gavel.internal.base.text.Excerpt;
import java.util.List;

/** A failing input with both outputs. */
record CounterexampleView(Counterexample find, boolean colour) {
    private static final int SHOWN = 2000;

    @Override
    public String toString() {
        boolean own = find.verdict() != Verdict.JE;
        StringBuilder text =
                new StringBuilder(Table.paint(find.verdict().name(), colour) + "  " + find.message() + "\n");
        text.append(own ? "" : "This is the failure of the oracle or the checker, not of the submission.\n");
        String shrunk = find.tokens() < find.originalTokens() ? ", shrunk from " + find.originalTokens() : "";
        text.append(block("input (" + Excerpt.count(find.tokens(), "token") + shrunk + ")", find.input()));
        if (!find.transcript().isEmpty()) {
            text.append(block("transcript (> the program, < the interactor)", find.transcript(), Integer.MAX_VALUE));
        } else if (own || !find.expected().isEmpty()) {
            text.append(block("expected", find.expected())).append(block("printed", find.actual()));
        }
        if (!find.errors().isBlank()) {
            text.append(block("standard error", find.errors(), Integer.MAX_VALUE));
        }
        if (find.input().length() > SHOWN) {
            text.append("note: The input is cut here; --json holds all of it, and stress writes it with --out.\n");
        } else if (find.input().replace("\r", "").endsWith("\n\n")) {
            text.append("note: The input ends with an empty line, which is not shown here.\n");
        }
        return text + notes(find.notes());
    }

    /** Each on a line of its own. */
    static String notes(List<String> notes) {
        return notes.stream().map(note -> "note: " + note + "\n").collect(joining());
    }

    private static String block(String title, String content) {
        return block(title, content, SHOWN);
    }

    private static String block(String title, String content, int most) {
        return title + ":\n"
                + (content.isBlank() ? "(nothing)" : Excerpt.block(content.stripTrailing(), most)).indent(2);
    }
}
