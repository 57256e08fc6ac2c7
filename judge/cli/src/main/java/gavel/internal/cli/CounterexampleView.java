package gavel.internal.cli;

import static gavel.internal.judge.feedback.Feedback.titled;
import static java.util.stream.Collectors.joining;

import gavel.internal.base.text.Excerpt;
import gavel.internal.run.Verdict;
import gavel.internal.stress.Counterexample;
import gavel.internal.stress.Outcome;
import java.util.List;

/** A failing input with both outputs. */
record CounterexampleView(Counterexample find, boolean colour) {
    private static final int SHOWN = 2000;

    @Override
    public String toString() {
        Outcome outcome = find.outcome();
        String input = outcome.inputText();
        boolean own = outcome.ruling().verdict() != Verdict.JE;
        StringBuilder text = new StringBuilder(
                headline(outcome.ruling().verdict(), outcome.ruling().message(), colour) + "\n");
        text.append(own ? "" : "This is the failure of the oracle or the checker, not of the submission.\n");
        String shrunk = outcome.tokens() < find.originalTokens() ? ", shrunk from " + find.originalTokens() : "";
        text.append(titled("input (" + Excerpt.count(outcome.tokens(), "token") + shrunk + ")", input, SHOWN));
        if (!outcome.transcript().isEmpty()) {
            text.append(
                    titled("transcript (> the program, < the interactor)", outcome.transcript(), Integer.MAX_VALUE));
        } else if (own || !outcome.expected().isEmpty()) {
            text.append(titled("expected", outcome.expected(), SHOWN))
                    .append(titled("printed", outcome.actual(), SHOWN));
        }
        if (!outcome.errors().isBlank()) {
            text.append(titled("standard error", outcome.errors(), Integer.MAX_VALUE));
        }
        if (input.length() > SHOWN) {
            text.append("note: The input is cut here; --json holds all of it, and stress writes it with --out.\n");
        } else if (input.replace("\r", "").endsWith("\n\n")) {
            text.append("note: The input ends with an empty line, which is not shown here.\n");
        }
        return text + notes(find.notes());
    }

    static String headline(Verdict verdict, String message, boolean colour) {
        return Table.paint(verdict.name(), colour) + "  " + message;
    }

    /** Puts each note on a line of its own. */
    static String notes(List<String> notes) {
        return notes.stream().map(note -> "note: " + note + "\n").collect(joining());
    }
}
