package gavel.internal.judge.explain;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.io.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The few lines of a file around one place. Finding them reads the file up to there once, in constant memory.
 *
 * @param before the lines just before the one that holds the place
 * @param lines from that one on
 * @param whole whether they reach the end of the file
 */
record LineWindow(List<Line> before, List<Line> lines, boolean whole) {
    private static final int MOST_LINES = 24;
    private static final int LINES_BEFORE = 2;
    private static final int LONGEST = 180;
    private static final int LONGEST_LEAD = 50;
    private static final int BYTES_AROUND = 4 * LONGEST * MOST_LINES;
    static final String DOTS = "...";

    /**
     * @param lead what lies before the place, and so was accepted
     * @param text the rest, with its line end if it has one
     * @param cut whether it goes on beyond that
     */
    record Line(long number, String lead, String text, boolean cut) {}

    static LineWindow at(ByteSource file, long place) throws IOException {
        long number = 1 + lineEnds(file.slice(0, place));
        long from = Math.max(0, place - BYTES_AROUND);
        List<String> earlier = Splitter.on('\n').splitToList(text(file.slice(from, place - from)));
        List<Line> before = new ArrayList<>();
        // The first of them may be only the end of a line.
        for (int i = Math.max(from == 0 ? 0 : 1, earlier.size() - 1 - LINES_BEFORE); i < earlier.size() - 1; i++) {
            before.add(line(number - (earlier.size() - 1 - i), "", earlier.get(i), LONGEST_LEAD));
        }
        String lead = earlier.get(earlier.size() - 1);
        if (lead.length() > LONGEST_LEAD) {
            int start = lead.length() - LONGEST_LEAD;
            lead = DOTS + lead.substring(Character.isLowSurrogate(lead.charAt(start)) ? start + 1 : start);
        }
        String rest = text(file.slice(place, BYTES_AROUND + 8));
        List<Line> lines = new ArrayList<>();
        int start = 0;
        while (lines.size() < MOST_LINES && (start < rest.length() || !lead.isEmpty())) {
            int end = rest.indexOf('\n', start) < 0 ? rest.length() : rest.indexOf('\n', start) + 1;
            Line line = line(number + lines.size(), lead, rest.substring(start, end), LONGEST);
            lines.add(line);
            if (line.cut()) {
                return new LineWindow(before, lines, false);
            }
            lead = "";
            start = end;
        }
        return new LineWindow(before, lines, start == rest.length());
    }

    private static Line line(long number, String lead, String text, int most) {
        return text.length() <= most + 1
                ? new Line(number, lead, text, false)
                : new Line(
                        number,
                        lead,
                        text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most),
                        true);
    }

    private static String text(ByteSource part) throws IOException {
        return new String(part.read(), UTF_8).replace("\r\n", "\n");
    }

    private static long lineEnds(ByteSource part) throws IOException {
        long count = 0;
        byte[] chunk = new byte[1 << 14];
        try (InputStream in = part.openStream()) {
            for (int length; (length = in.read(chunk)) > 0; ) {
                for (int i = 0; i < length; i++) {
                    count += chunk[i] == '\n' ? 1 : 0;
                }
            }
        }
        return count;
    }

    String lead() {
        return lines.isEmpty() ? "" : lines.get(0).lead();
    }

    /** Returns a copy in which the first line is compared from its start. */
    LineWindow withoutLead() {
        return new LineWindow(
                before,
                Lists.transform(lines, line -> new Line(line.number(), "", line.lead() + line.text(), line.cut())),
                whole);
    }

    /** Returns a copy without blank lines, for a checker that ignores lines. */
    LineWindow withoutBlanks() {
        List<Line> earlier = new ArrayList<>(before);
        lines.stream()
                .filter(line -> line.text().isBlank() && !line.lead().isBlank())
                .forEach(earlier::add);
        return new LineWindow(
                earlier,
                lines.stream()
                        .filter(line -> line.cut() || !line.text().isBlank())
                        .toList(),
                whole);
    }
}
