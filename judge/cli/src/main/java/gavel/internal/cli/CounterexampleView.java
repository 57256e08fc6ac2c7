package gavel.internal.cli;

import gavel.internal.base.text.Excerpt;
import gavel.internal.stress.Counterexample;
import gavel.internal.stress.Outcome;

/** A failing input with both outputs. */
record CounterexampleView(Counterexample find, boolean colour) {
    private static final int SHOWN = 2000;

    @Override
    public String toString() {
        Outcome outcome = find.outcome();
        boolean own = outcome.kind() == Outcome.Kind.FAILED;
        StringBuilder text =
                new StringBuilder(Table.paint(outcome.ruling().verdict().name(), colour) + "  "
                        + outcome.ruling().message() + "\n");
        text.append(own ? "" : "This is the failure of the oracle or the checker, not of the submission.\n");
        String shrunk = outcome.tokens() < find.originalTokens() ? ", shrunk from " + find.originalTokens() : "";
        text.append(block("input (" + Excerpt.count(outcome.tokens(), "token") + shrunk + ")", outcome.inputText()));
        if (own || !outcome.expected().isEmpty()) {
            text.append(block("expected", outcome.expected())).append(block("printed", outcome.actual()));
        }
        if (outcome.input().length > SHOWN) {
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
