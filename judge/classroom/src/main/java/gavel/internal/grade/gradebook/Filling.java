package gavel.internal.grade.gradebook;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.gradebook.Gradebook.Entry;
import gavel.internal.judge.result.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The cells that one filling of a gradebook changes, and what the teacher should hear of them. */
final class Filling {
    /** Why a row needs the teacher's eye. */
    private enum Concern {
        NO_MAXIMUM("The sheet has no maximum for these, so they got no mark"),
        OUT_OF_RANGE("These marks are above the maximum or below 0"),
        SKIPPED("These marks are above the maximum or below 0, and Moodle skips such marks"),
        LOCKED("Moodle has locked these grades, and will skip their rows"),
        GRADED_BEFORE("Moodle may skip those who were graded before, unless you allow updating records that were"
                + " modified more recently when you upload"),
        COMMENT_KEPT("These have a comment already, which was kept; empty its cell to have the feedback there");

        private final String words;

        Concern(String words) {
            this.words = words;
        }
    }

    private final Listing listing;
    private final int column;
    private final Maximum maximum;
    private final Optional<Worksheet> worksheet;
    private final Optional<Integer> comments;
    private final char decimalMark;
    private final Table<Integer, Integer, String> cells = HashBasedTable.create();
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> unscalable = new ArrayList<>();
    private final Map<Concern, List<String>> concerns = new EnumMap<>(Concern.class);

    Filling(Listing listing, int column, Maximum maximum, Optional<Worksheet> worksheet) {
        this.listing = listing;
        this.column = column;
        this.maximum = maximum;
        this.worksheet = worksheet;
        comments = listing.column(Comments.HEADER)
                .or(() -> worksheet.flatMap(Worksheet::comments))
                .filter(at -> at != column);
        decimalMark = maximum.decimalMark();
    }

    void mark(int row, String who, BigDecimal score, BigDecimal outOf) {
        Optional<BigDecimal> scaled = maximum.scaled(score, outOf, row);
        note(Concern.NO_MAXIMUM, who, scaled.isEmpty() && !maximum.isScale());
        if (scaled.isEmpty()) {
            unscalable.add(who);
        }
        scaled.ifPresent(mark -> {
            String before = listing.cell(row, column);
            String after = Result.points(mark).replace('.', decimalMark);
            boolean replaces = Numbers.parse(before)
                    .map(old -> old.compareTo(mark) != 0)
                    .orElse(!before.isEmpty() && !before.equals("-"));
            cells.put(row, column, after);
            entries.add(new Entry(who, score, before, after, replaces));
            note(
                    maximum.isMoodles() ? Concern.SKIPPED : Concern.OUT_OF_RANGE,
                    who + " (" + after + ")",
                    mark.signum() < 0
                            || maximum.of(row)
                                    .filter(most -> mark.compareTo(most) > 0)
                                    .isPresent());
            note(
                    Concern.LOCKED,
                    who,
                    worksheet.filter(sheet -> sheet.isLocked(row)).isPresent());
            note(
                    Concern.GRADED_BEFORE,
                    who,
                    (replaces || before.isEmpty())
                            && worksheet.filter(sheet -> sheet.wasGraded(row)).isPresent());
        });
    }

    boolean takesComments() {
        return comments.isPresent();
    }

    void comment(int row, String who, String feedback) {
        int at = comments.orElseThrow();
        if (listing.cell(row, at).isEmpty()) {
            cells.put(row, at, Comments.html(feedback, listing.sheet()));
        } else {
            note(Concern.COMMENT_KEPT, who, !Comments.holds(listing.cell(row, at), feedback, listing.sheet()));
        }
    }

    private void note(Concern concern, String who, boolean applies) {
        if (applies) {
            concerns.computeIfAbsent(concern, any -> new ArrayList<>()).add(Excerpt.line(who, 120));
        }
    }

    ByteSource content() {
        return ByteSource.wrap(listing.sheet().with(cells));
    }

    /** Those whose cells stay as they are, since it is not known what their marks are out of. */
    List<String> unscalable() {
        return List.copyOf(unscalable);
    }

    List<Entry> entries() {
        return List.copyOf(entries);
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        comments.filter(cells::containsColumn)
                .ifPresent(at -> remarks.add("The feedback went into "
                        + Excerpt.count(cells.column(at).size(), "cell") + " of \""
                        + Excerpt.line(listing.header(at), 80) + "\"."));
        concerns.forEach((concern, who) -> remarks.add(concern.words + ": "
                + (concern == Concern.GRADED_BEFORE ? Excerpt.names(who) : String.join("; ", who)) + "."));
        return remarks;
    }
}
