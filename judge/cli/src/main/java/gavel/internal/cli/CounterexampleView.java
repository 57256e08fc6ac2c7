package gavel.internal.cli;

import gavel.api.Counterexample;
import gavel.api.Verdict;
import gavel.internal.base.text.Excerpt;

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
        if (own || !find.expected().isEmpty()) {
            text.append(block("expected", find.expected())).append(block("printed", find.actual()));
        }
        if (find.input().length() > SHOWN) {
            text.append("note: The input is cut here; --json holds all of it.\n");
        }
        find.notes().forEach(note -> text.append("note: ").append(note).append('\n'));
        return text.toString();
    }

    private static String block(String title, String content) {
        return title + ":\n"
                + (content.isBlank() ? "(nothing)" : Excerpt.block(content.stripTrailing(), SHOWN)).indent(2);
    }
}
