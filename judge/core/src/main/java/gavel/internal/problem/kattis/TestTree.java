package gavel.internal.problem.kattis;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.yaml.Node;
import gavel.internal.problem.Group;
import gavel.internal.problem.TestSpec;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Reads a package's data folder into its tests and the tree that scores them. */
final class TestTree {
    private final Metadata metadata;
    private final Map<String, TestSpec.Packaged> tests = new LinkedHashMap<>();
    private final Group root;

    TestTree(Path data, Metadata metadata) {
        this.metadata = metadata;
        AtomicInteger seen = new AtomicInteger();
        DataFolder sample = DataFolder.read(data.resolve("sample"), "sample", seen);
        DataFolder secret = DataFolder.read(data.resolve("secret"), "secret", seen);
        if (!secret.hasTests()) {
            throw new Mistake(
                    secret.folder()
                            + ": the data files are missing: it holds no X.in with its X.ans. Get the whole package, or generate its data.");
        }
        GroupSettings top = new GroupSettings(Map.of(), Map.of(), metadata.constants()).within(data);
        // Packages of the format's drafts have the new problem.yaml and still score the old way.
        boolean oldScoring = metadata.isLegacy()
                || (Files.exists(secret.folder().resolve("testdata.yaml"))
                        && top.within(secret.folder()).find("max_score").isEmpty());
        List<Group> members = new ArrayList<>();
        if (metadata.is("scoring") && oldScoring) {
            boolean ignored = flags(top).contains("ignore_sample");
            if (sample.hasTests()) {
                members.add(ignored ? worthless(sample, top) : legacy(sample, top));
            }
            members.add(legacy(secret, top));
            root = ignored
                    ? new Group(
                            "",
                            members,
                            Group.Sum.SUM,
                            Group.Accepts.IF_ALL,
                            BigDecimal.ZERO,
                            BigDecimal.ZERO,
                            false,
                            List.of())
                    : graded("", members, top);
            return;
        }
        if (sample.hasTests()) {
            members.add(worthless(sample, top));
        }
        members.add(
                metadata.is("scoring")
                        ? modern(secret, top, true)
                        : Group.passFail(
                                "secret",
                                flat(secret, top.within(secret.folder()), null),
                                metadata.points(),
                                List.of("sample")));
        root = new Group(
                "", members, Group.Sum.SUM, Group.Accepts.IF_ALL, BigDecimal.ZERO, BigDecimal.ZERO, false, List.of());
    }

    Group root() {
        return root;
    }

    /** The tests of a group, named by their paths below it. */
    List<TestSpec> testsOf(Group group) {
        return group.all()
                .filter(Group::isTest)
                .map(test -> requireNonNull(tests.get(test.path())))
                .<TestSpec>map(test -> new TestSpec.Packaged(
                        test.path()
                                .substring(
                                        group.path().isEmpty()
                                                ? 0
                                                : group.path().length() + 1),
                        test.path(),
                        test.input(),
                        test.answer(),
                        test.conditions()))
                .toList();
    }

    /** A group that earns nothing and stops nothing, though others may need it. */
    private Group worthless(DataFolder folder, GroupSettings above) {
        return Group.always(folder.path(), flat(folder, above.within(folder.folder()), null), Group.Sum.SUM);
    }

    /** All tests below a folder, each worth this much; or worth nothing, and not for a validator to score. */
    private List<Group> flat(DataFolder folder, GroupSettings settings, @Nullable BigDecimal each) {
        List<Group> found = new ArrayList<>();
        folder.members().forEach((name, member) -> {
            DataFolder inner = member.folder();
            found.addAll(
                    inner != null
                            ? flat(inner, settings.within(inner.folder()), each)
                            : List.of(Group.test(
                                    add(folder, name, member, settings, each),
                                    Objects.requireNonNullElse(each, BigDecimal.ZERO),
                                    BigDecimal.ZERO)));
        });
        return found;
    }

    private String add(
            DataFolder folder,
            String name,
            DataFolder.Member member,
            GroupSettings settings,
            @Nullable BigDecimal mostPoints) {
        String path = folder.path() + "/" + name;
        GroupSettings own =
                metadata.isLegacy() ? settings : settings.with(folder.folder().resolve(name + ".yaml"));
        tests.put(
                path,
                new TestSpec.Packaged(
                        name,
                        path,
                        member.input(),
                        member.answer(),
                        own.conditions(metadata.validatorFlags()).worth(mostPoints)));
        return path;
    }

    private Group legacy(DataFolder folder, GroupSettings above) {
        GroupSettings settings = above.within(folder.folder());
        BigDecimal accepted =
                settings.find("accept_score").map(GroupSettings::points).orElse(BigDecimal.ONE);
        BigDecimal rejected =
                settings.find("reject_score").map(GroupSettings::points).orElse(BigDecimal.ZERO);
        BigDecimal most = metadata.is("score") ? upperEnd(settings, folder) : null;
        List<Group> members = new ArrayList<>();
        folder.members()
                .forEach((name, member) -> members.add(
                        member.folder() != null
                                ? legacy(member.folder(), settings)
                                : Group.test(
                                        add(folder, name, member, settings, most),
                                        most == null ? accepted : share(most, settings, folder),
                                        rejected)));
        if (members.isEmpty()) {
            throw new Mistake(folder.folder()
                    + ": the data files of this group are missing. Get the whole package, or remove the group.");
        }
        return graded(folder.path(), members, settings);
    }

    /** Where a validator gives the points, only the range says how many there can be. */
    private static BigDecimal upperEnd(GroupSettings settings, DataFolder folder) {
        List<String> range = settings.find("range").map(Node::words).orElse(List.of());
        if (range.size() != 2 || !range.get(1).matches("\\d{1,9}(\\.\\d{1,9})?")) {
            throw new Mistake(
                    folder.folder()
                            + ": scores without an upper bound are not supported. Give its testdata.yaml a range like \"0 100\".");
        }
        return new BigDecimal(range.get(1));
    }

    /** Any one test may earn up to the group's whole range, but the group's full score is that range only once. */
    private static BigDecimal share(BigDecimal range, GroupSettings settings, DataFolder folder) {
        boolean adds = flags(settings).stream().noneMatch(List.of("min", "max", "avg")::contains);
        return range.divide(BigDecimal.valueOf(adds ? folder.members().size() : 1), MathContext.DECIMAL64);
    }

    private static List<String> flags(GroupSettings settings) {
        return settings.find("grader_flags").map(Node::words).orElse(List.of());
    }

    /** By the default grader's flags, of which the last of a kind holds. */
    private static Group graded(String path, List<Group> members, GroupSettings settings) {
        Group.Sum sum = Group.Sum.SUM;
        boolean always = false;
        for (String flag : flags(settings)) {
            switch (flag) {
                case "sum", "avg", "min", "max" -> sum = Group.Sum.valueOf(flag.toUpperCase(Locale.ROOT));
                case "worst_error", "first_error", "no_errors", "always_accept" ->
                    always = flag.equals("always_accept");
                case "accept_if_any_accepted", "ignore_sample" -> {}
                default ->
                    throw Metadata.unsupported(
                            settings.find("grader_flags").orElseThrow(),
                            "the grader flag \"" + Excerpt.line(flag, 40) + "\"");
            }
        }
        Group.Accepts accepts = always
                ? Group.Accepts.ALWAYS
                : flags(settings).contains("accept_if_any_accepted") ? Group.Accepts.IF_ANY : Group.Accepts.IF_ALL;
        boolean breaks = settings.find("on_reject")
                .map(node -> node.oneOf("break", "continue").equals("break"))
                .orElse(true);
        return new Group(path, members, sum, accepts, BigDecimal.ZERO, BigDecimal.ZERO, breaks, List.of());
    }

    private Group modern(DataFolder folder, GroupSettings above, boolean isSecret) {
        GroupSettings settings = above.within(folder.folder());
        Optional<Node> written = settings.findOwn("max_score");
        if (written.map(node -> node.text().equals("unbounded")).orElse(!isSecret) || !folder.hasTests()) {
            throw new Mistake(folder.folder()
                    + (folder.hasTests()
                            ? ": scores without an upper bound are not supported. Give its test_group.yaml a max_score."
                            : ": the data files of this group are missing."));
        }
        BigDecimal max = written.map(GroupSettings::points).orElse(BigDecimal.valueOf(100));
        String how = settings.findOwn("score_aggregation")
                .map(node -> node.oneOf("pass-fail", "sum", "min"))
                .orElse(isSecret ? "sum" : "pass-fail");
        List<String> needs = settings.findOwn("require_pass").map(Node::words).orElse(List.of());
        for (String needed : needs) {
            if (!needed.equals("sample") && tests.keySet().stream().noneMatch(path -> path.startsWith(needed + "/"))) {
                throw settings.findOwn("require_pass")
                        .orElseThrow()
                        .mistake("\"" + Excerpt.line(needed, 60)
                                + "\" is no earlier group. Name one like secret/group1.");
            }
        }
        if (how.equals("pass-fail")) {
            return Group.passFail(folder.path(), flat(folder, settings, null), max, needs);
        }
        List<DataFolder> groups = folder.members().values().stream()
                .map(DataFolder.Member::folder)
                .filter(Objects::nonNull)
                .filter(inner -> isSecret && Files.exists(inner.folder().resolve("test_group.yaml")))
                .toList();
        if (!groups.isEmpty() && groups.size() < folder.members().size()) {
            throw new Mistake(folder.folder()
                    + " holds groups and also tests or folders without a test_group.yaml. Put all tests into groups.");
        }
        int count = flat(folder, settings, null).size();
        List<Group> members = groups.isEmpty()
                ? flat(
                        folder,
                        settings,
                        how.equals("sum") ? max.divide(BigDecimal.valueOf(count), MathContext.DECIMAL64) : max)
                : groups.stream().map(inner -> modern(inner, settings, false)).toList();
        return new Group(
                folder.path(),
                members,
                Group.Sum.valueOf(how.toUpperCase(Locale.ROOT)),
                Group.Accepts.ALWAYS,
                max,
                BigDecimal.ZERO,
                false,
                needs);
    }
}
