package gavel.internal.grade.similar;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.SetMultimap;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.sheet.Sheet;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Names;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.StudentNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which works have an author in common, and so are not paired. */
public final class Owners {
    private static final int MOST_ROWS = 10_000;

    /** The end of a name such as {@code alice_attempt2} or {@code alice (1)}. */
    private static final Pattern ATTEMPT = Pattern.compile(
            "(?i)([-_ .]{1,3}(attempt|try|version|v|sub|submission|resubmission)[-_ .]?\\d{1,4}| ?\\(\\d{1,2}\\))$");

    /** Every year has a Group 1. */
    private static final Pattern NOBODYS = Pattern.compile(
            "((gro?up|team|equip|student|submission|anon|participant|user)\\p{L}* ?)?(\\d{1,3}|\\p{L})");

    /** What stands in a column of teams for one who has none. */
    private static final Pattern NO_TEAM =
            Pattern.compile("none|no|n a|na|null|solo|alone|individual|no (team|group)|unassigned|0|");

    private static final Pattern TEAM_HEADING = Pattern.compile("(team|group)( ?name)?");

    private final @Nullable Sheet teams;
    private final List<String> remarks = new ArrayList<>();

    /** Each row of {@code teams} names those who worked together, or else one student and their team. */
    public Owners(@Nullable Path teams) {
        this.teams = teams == null ? null : new Sheet(teams);
        if (this.teams != null && this.teams.rows() > MOST_ROWS) {
            throw new Mistake(
                    teams + " has more than " + MOST_ROWS + " rows, which is the limit. List only this class's teams.");
        }
    }

    /** What was guessed, or not understood, so far. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** By the students' keys. */
    public SetMultimap<String, String> ofPresent(List<Student> students) {
        SetMultimap<String, String> owners = of(students, "");
        if (teams != null) {
            addTeams(teams, students, owners);
        }
        return owners;
    }

    /** The same for an earlier year, with a remark on those who are in the {@code present} class too. */
    SetMultimap<String, String> ofPrevious(List<Student> students, String year, Set<String> present) {
        SetMultimap<String, String> owners = of(students, year);
        remark(
                "By name or id, these in " + year + " are in this class too, and are not paired with themselves",
                students.stream()
                        .filter(student -> !Collections.disjoint(owners.get(student.key()), present))
                        .map(Student::label)
                        .toList());
        return owners;
    }

    private SetMultimap<String, String> of(List<Student> students, String year) {
        Map<String, List<Student>> byStem = students.stream()
                .filter(student -> student.site() == Site.PLAIN)
                .collect(groupingBy(
                        student -> ATTEMPT.matcher(student.name()).replaceFirst(""),
                        TreeMap::new,
                        Collectors.toList()));
        // Most of a class under one name, as Main (1) and Main (2), are not one student.
        byStem.values().removeIf(attempts -> 2 * attempts.size() > students.size());
        SetMultimap<String, String> owners = HashMultimap.create();
        students.forEach(student -> owners.put(student.key(), identity(student, student.label(), year)));
        List<String> repeated = new ArrayList<>();
        byStem.forEach((stem, attempts) -> {
            if (attempts.stream().anyMatch(student -> !student.name().equals(stem))) {
                attempts.forEach(student -> owners.put(student.key(), identity(student, stem, year)));
                if (attempts.size() > 1) {
                    repeated.add(stem);
                }
            }
        });
        remark("Taken for several attempts of one student, and not paired", year.isEmpty() ? repeated : List.of());
        return owners;
    }

    /** Moodle numbers its participants anew for each assignment, so there only the name lasts. */
    private static String identity(Student student, String name, String year) {
        String words = wordsOf(name);
        if (student.site() != Site.PLAIN
                && student.site() != Site.MOODLE
                && !student.id().isEmpty()) {
            return "id " + student.id();
        }
        return words.isEmpty() || NOBODYS.matcher(words).matches() ? year + "/" + name : "name " + name;
    }

    /** A cell that names nobody may be a heading, a team's name or a member who handed in nothing, so it is no error. */
    private void addTeams(Sheet sheet, List<Student> students, SetMultimap<String, String> owners) {
        StudentNames names = new StudentNames();
        students.forEach(names::add);
        SetMultimap<String, String> byRow = HashMultimap.create();
        SetMultimap<String, String> byName = HashMultimap.create();
        Set<String> unknown = new LinkedHashSet<>();
        int teamColumn = teamColumn(sheet, names);
        for (int row = 0; row < sheet.rows(); row++) {
            List<String> cells = (teamColumn < 0 ? sheet.row(row) : studentAndTeam(sheet, row, teamColumn, names))
                    .stream().map(String::strip).filter(cell -> !cell.isEmpty()).toList();
            List<String> others = new ArrayList<>();
            for (String cell : cells) {
                Optional<String> member = find(names, cell, sheet.place(row));
                if (member.isPresent()) {
                    byRow.put("row " + row, member.get());
                } else {
                    others.add(cell);
                }
            }
            others.removeIf(cell -> NO_TEAM.matcher(wordsOf(cell)).matches());
            if (cells.size() == 2 && others.size() == 1) {
                byName.putAll("team " + Names.folded(others.get(0)), byRow.get("row " + row));
            }
            if (row > 0 || byRow.containsKey("row 0")) {
                unknown.addAll(others);
            }
        }
        boolean rows = byRow.size() > byRow.keySet().size();
        SetMultimap<String, String> members = rows ? byRow : byName;
        if (members.size() == members.keySet().size()) {
            throw new Mistake(
                    sheet.file()
                            + " has no team with two of these students. Write each team on one row, with a name or id in each cell, or give each student a row and add a column \"team\".");
        }
        members.forEach((team, member) -> owners.put(member, team));
        unknown.removeIf(cell -> members.containsKey("team " + Names.folded(cell))
                || NOBODYS.matcher(wordsOf(cell)).matches());
        Map<String, String> labels =
                students.stream().collect(toMap(Student::key, Student::label, (one, other) -> one));
        remark(
                "Not paired, as teams",
                members.asMap().values().stream()
                        .filter(team -> team.size() > 1)
                        .map(team -> team.stream().map(labels::get).sorted().collect(joining(" + ")))
                        .sorted(FileNames.NATURAL)
                        .toList());
        remark(
                "In " + FileNames.of(sheet.file()) + ", these name nobody who handed something in",
                List.copyOf(unknown));
    }

    /** Of a roster, which has a row for each student and may say more about them. Any other sheet gives -1. */
    private static int teamColumn(Sheet sheet, StudentNames names) {
        int column = sheet.rows() == 0
                ? -1
                : Iterables.indexOf(
                        sheet.row(0),
                        cell -> TEAM_HEADING.matcher(wordsOf(cell)).matches());
        boolean roster = column >= 0
                && IntStream.range(1, sheet.rows())
                        .allMatch(row -> beside(sheet.row(row), column)
                                        .flatMap(cell -> find(names, cell, sheet.place(row)).stream())
                                        .distinct()
                                        .count()
                                <= 1);
        return roster ? column : -1;
    }

    /** The student is the cell that names one, or else the first. */
    private static List<String> studentAndTeam(Sheet sheet, int row, int teamColumn, StudentNames names) {
        List<String> cells = sheet.row(row);
        String student = beside(cells, teamColumn)
                .filter(cell -> find(names, cell, sheet.place(row)).isPresent())
                .findFirst()
                .or(() -> beside(cells, teamColumn).findFirst())
                .orElse("");
        return List.of(student, Iterables.get(cells, teamColumn, ""));
    }

    private static Stream<String> beside(List<String> cells, int column) {
        return IntStream.range(0, cells.size())
                .filter(other -> other != column)
                .mapToObj(other -> cells.get(other).strip())
                .filter(cell -> !cell.isEmpty());
    }

    private static String wordsOf(String name) {
        return String.join(" ", Names.words(name));
    }

    private static Optional<String> find(StudentNames names, String cell, String place) {
        try {
            return names.find(cell);
        } catch (IllegalArgumentException e) {
            throw new Mistake(place + ": " + e.getMessage());
        }
    }

    private void remark(String words, List<String> names) {
        if (!names.isEmpty()) {
            remarks.add(words + ": " + Excerpt.names(names) + ".");
        }
    }
}
