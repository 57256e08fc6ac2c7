package gavel.internal.grade.team;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Names;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which work in a download is which team's, and which members have none under their own name. */
public final class Teams {
    /**
     * A gradebook's row.
     *
     * @param student the download's, if the row is theirs alone
     * @param work the key of the work whose mark the row gets; else empty
     * @param refused the key of the work that has the row's id under another name; else empty
     */
    public record Listed(Identity who, Student student, String work, String refused) {}

    /**
     * A member who is owed the team's mark.
     *
     * @param names what the teacher may call them
     * @param works what the team handed in
     * @param doubt why its mark may not be theirs, and the cure; else empty
     */
    public record Share(Student student, List<String> names, List<Student> works, String doubt) {}

    private record Found(TeamSheet.Member member, Optional<Listed> row, Optional<Student> work) {
        String key() {
            return row.map(Listed::student)
                    .or(() -> work)
                    .map(Student::key)
                    .orElse(Names.plain(String.join(" ", member.who().texts())));
        }

        boolean hasIdOf(Student group) {
            return row.filter(it -> it.refused().equals(group.key())).isPresent()
                    || member.who().hasIdOf(new Identity("", false, List.of(group.id())));
        }
    }

    /** One team, while its work is looked for. */
    private static final class Linked {
        final TeamSheet.Team team;
        final List<String> names = new ArrayList<>();
        final Map<String, Found> members = new LinkedHashMap<>();
        final Map<String, Student> works = new LinkedHashMap<>();
        String doubt = "";

        Linked(TeamSheet.Team team) {
            this.team = team;
            names.add(team.name());
        }
    }

    private final TeamSheet sheet;
    private final List<Listed> listed;
    private final Map<String, Student> works = new LinkedHashMap<>();
    private final List<Linked> teams = new ArrayList<>();
    private final Set<String> groups = new HashSet<>();
    private final Set<String> labels = new HashSet<>();
    private final List<Share> shares = new ArrayList<>();

    /** {@code listed} is empty without a gradebook. */
    public Teams(TeamSheet sheet, List<Student> downloaded, List<Listed> listed) {
        this.sheet = sheet;
        this.listed = listed;
        downloaded.forEach(work -> works.put(work.key(), work));
        findMembers();
        Set<String> owned = teams.stream()
                .flatMap(team -> team.works.keySet().stream())
                .collect(Collectors.toCollection(HashSet::new));
        listed.forEach(row -> owned.add(row.work()));
        downloaded.stream().filter(work -> !owned.contains(work.key())).forEach(this::findTeam);
        if (teams.stream().allMatch(team -> team.works.isEmpty() && team.doubt.isEmpty())) {
            throw sheet.unclear("has no team that is in the download");
        }
        Stream.concat(downloaded.stream(), listed.stream().map(Listed::student))
                .forEach(student -> labels.add(Names.folded(student.label())));
        teams.stream()
                .filter(team -> !team.works.isEmpty() || !team.doubt.isEmpty())
                .forEach(this::share);
    }

    private void findMembers() {
        List<TeamSheet.Member> all =
                sheet.teams().stream().flatMap(team -> team.members().stream()).toList();
        List<Identity> sought = Lists.transform(all, TeamSheet.Member::who);
        Directory<Listed> rows = new Directory<>(listed, Listed::who, sought);
        Directory<Student> own = new Directory<>(works.values(), Identity::of, sought);
        Map<TeamSheet.Member, Found> found = new HashMap<>();
        Set<Integer> ofPeople = new HashSet<>();
        for (TeamSheet.Member member : all) {
            try {
                Optional<Listed> row = rows.find(member.who());
                Optional<Student> work = row.map(it -> works.get(it.work()))
                        .or(() -> own.find(row.map(Listed::who).orElse(member.who())));
                found.put(member, new Found(member, row, work));
                row.flatMap(any -> member.openColumn()).ifPresent(ofPeople::add);
            } catch (IllegalArgumentException e) {
                throw new UserError(sheet.place(member) + ": " + e.getMessage());
            }
        }
        Map<String, Linked> teamOf = new HashMap<>();
        for (TeamSheet.Team team : sheet.teams()) {
            Linked linked = new Linked(team);
            teams.add(linked);
            for (Found one : Lists.transform(team.members(), member -> requireNonNull(found.get(member)))) {
                if (!listed.isEmpty()
                        && one.member()
                                .openColumn()
                                .filter(at -> !ofPeople.contains(at))
                                .isPresent()) {
                    // A column that names nobody in the gradebook is the teacher's own, and may name the teams.
                    linked.names.add(one.member().who().name());
                } else if (teamOf.computeIfAbsent(one.key(), any -> linked).team.equals(team)) {
                    linked.members.putIfAbsent(one.key(), one);
                    one.work().ifPresent(work -> linked.works.put(work.key(), work));
                } else {
                    throw new UserError(
                            sheet.place(one.member()) + ": "
                                    + Excerpt.line(one.member().who().name(), 80)
                                    + " is in another team too. List only this assignment's teams, and tell namesakes apart by ids.");
                }
            }
        }
    }

    /** A work that is no student's own may have a team's name, and on some sites one member's id. The two must agree. */
    private void findTeam(Student work) {
        boolean hasMembersId =
                work.site().rules().givesGroupsAMembersId() && !work.id().isEmpty();
        Identity who = Identity.of(work);
        List<Linked> byName = having(team -> team.names.stream().anyMatch(who::isSpelt));
        List<Linked> byId =
                having(team -> hasMembersId && team.members.values().stream().anyMatch(member -> member.hasIdOf(work)));
        boolean idIsKnown = !byId.isEmpty()
                || (hasMembersId
                        && listed.stream().anyMatch(row -> row.refused().equals(work.key())));
        List<Linked> sure = new ArrayList<>(byName.isEmpty() ? byId : byName);
        sure.removeIf(team ->
                byName.isEmpty() ? team.team.hasRealName() || isAStudentsName(who) : idIsKnown && !byId.contains(team));
        if (sure.size() == 1) {
            sure.get(0).works.put(work.key(), work);
            groups.add(work.key());
        } else {
            String doubt = "The name and the id of " + Excerpt.line(work.label(), 80)
                    + " in the download do not fit one team in " + FileNames.of(sheet.file())
                    + ". Give --teams the groups of this assignment, under the site's names.";
            Stream.concat(byName.stream(), byId.stream()).forEach(team -> team.doubt = doubt);
        }
    }

    private List<Linked> having(Predicate<Linked> test) {
        return teams.stream().filter(test).toList();
    }

    private boolean isAStudentsName(Identity who) {
        return listed.stream().anyMatch(row -> row.who().hasNameOf(who));
    }

    private void share(Linked team) {
        for (Found one : team.members.values()) {
            Identity who = one.member().who();
            Optional<Student> inSheet = one.row().map(Listed::student);
            // The gradebook itself may put a student into a team.
            Optional<Student> bySheet = one.row().map(row -> works.get(row.work()));
            if (bySheet.isPresent() ? works.containsKey(one.key()) : one.work().isPresent()) {
                continue;
            }
            Student student = inSheet.orElseGet(() -> Student.of(freeLabel(one.member()), who.name(), "", Site.PLAIN));
            List<String> ids = one.row().map(Listed::who).orElse(who).ids();
            shares.add(new Share(
                    student.numbered(ids.isEmpty() || ids.get(0).equals(student.name()) ? "" : ids.get(0)),
                    Stream.concat(who.texts().stream(), Stream.of(student.label()))
                            .toList(),
                    bySheet.map(List::of).orElse(List.copyOf(team.works.values())),
                    bySheet.isPresent() ? "" : doubt(team, one)));
        }
    }

    private String doubt(Linked team, Found one) {
        if (!listed.isEmpty() && one.row().isEmpty()) {
            return sheet.place(one.member())
                    + ": this member is not in the gradebook. Write their name or id as it is there, or remove them.";
        }
        if (team.works.values().stream().map(Teams::contents).distinct().count() > 1) {
            return "Members of this group handed in different work, so it may be no team: "
                    + Excerpt.names(
                            team.works.values().stream().map(Student::label).toList())
                    + ". Give this member a mark by hand, or list only teams in " + fileName() + ".";
        }
        return Stream.concat(Stream.of(team.doubt), team.works.values().stream().map(Student::doubt))
                .filter(doubt -> !doubt.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static Set<String> contents(Student work) {
        return work.items().stream()
                .flatMap(item -> Stream.ofNullable(item.content()))
                .map(content ->
                        new Key().withFiles(new TreeMap<>(Map.of("", content))).done())
                .collect(Collectors.toSet());
    }

    private String freeLabel(TeamSheet.Member member) {
        String label = member.who().name();
        for (int copy = 2; !labels.add(Names.folded(label)); copy++) {
            label = member.who().name() + " (" + copy + ")";
        }
        return label;
    }

    public List<Share> shares() {
        return List.copyOf(shares);
    }

    /** Whether this work stands under a team's name, so that its members need rows in a gradebook and it needs none. */
    public boolean isGroup(String key) {
        return groups.contains(key);
    }

    /** For each team, what its members handed in. */
    public List<List<Student>> works() {
        return teams.stream().map(team -> List.copyOf(team.works.values())).toList();
    }

    /** The members who have no work under their own name. */
    public List<String> withoutWork() {
        return teams.stream()
                .flatMap(team -> team.members.values().stream())
                .filter(one -> one.work().isEmpty())
                .map(one -> one.member().who().name())
                .toList();
    }

    /** A sentence on the teams for which no work was found, if there are any. */
    public Optional<String> remark() {
        List<String> idle = having(team -> team.works.isEmpty() && team.doubt.isEmpty()).stream()
                .map(team -> String.join(
                        " + ",
                        Lists.transform(
                                team.team.members(), member -> member.who().name())))
                .filter(members -> !members.isEmpty())
                .toList();
        return idle.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The download has no work of these teams in " + fileName() + ": " + Excerpt.names(idle) + ".");
    }

    public String fileName() {
        return FileNames.of(sheet.file());
    }
}
