package gavel.internal.problem.kattis;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.yaml.Node;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Group;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The groups of a legacy scoring problem.
 *
 * @param domjudge whether to score as DOMjudge does: a group inherits no points or flags, its accept_score is for all its tests
 *     together, samples without settings of their own earn nothing, and a rejected submission keeps its points
 */
record LegacyGroups(ProblemYaml metadata, TestList tests, boolean domjudge) {
    /**
     * What each test of a folder is worth.
     *
     * @param best its part of the group's full score
     * @param unscored what it earns if it is accepted without a score.txt
     * @param most the largest score.txt; null if that file does not count
     */
    private record Worth(
            BigDecimal best, BigDecimal unscored, @Nullable BigDecimal most) {}

    Group root(DataFolder sample, DataFolder secret, GroupSettings top) {
        boolean worthless = flags(top).contains("ignore_sample")
                || (domjudge && top.within(sample.folder()).own().isEmpty());
        List<Group> members = new ArrayList<>();
        if (sample.hasTests()) {

            members.add(worthless ? tests.worthless(sample, top) : group(sample, top));
        }
        members.add(group(secret, top));
        Group graded = graded("", members, top);
        if (worthless) {
            boolean always = domjudge || graded.accepts() == Group.Accepts.ALWAYS;
            return Group.of(
                    "", members, Group.Sum.SUM, always ? Group.Accepts.ALWAYS : Group.Accepts.IF_ALL, false, List.of());
        }
        return domjudge ? Group.always("", members, graded.sum()) : graded;
    }

    private Group group(DataFolder folder, GroupSettings above) {
        GroupSettings settings = above.within(folder.folder());
        if (folder.members().isEmpty()) {
            throw new UserError(folder.folder()
                    + ": the data files of this group are missing. Get the whole package, or remove the group.");
        }
        BigDecimal rejected = points(settings, "reject_score").orElse(BigDecimal.ZERO);
        List<Group> members = new ArrayList<>();
        for (DataFolder.Member member : folder.members()) {
            if (member.folder() != null) {
                members.add(group(member.folder(), settings));
            } else {
                Worth worth = worth(folder, settings);
                members.add(Group.test(
                        tests.add(folder, member, settings, worth.most()), worth.best(), worth.unscored(), rejected));
            }
        }
        return domjudge
                        && folder.folders().isEmpty()
                        && !metadata.is("score")
                        && points(settings, "accept_score").isPresent()
                ? Group.of(folder.path(), members, Group.Sum.MIN, Group.Accepts.IF_ALL, true, List.of())
                : graded(folder.path(), members, settings);
    }

    /**
     * Where a validator gives the points, only the range says how many there can be. DOMjudge takes a score.txt also if problem.yaml
     * does not announce one, so a group with a range of its own and no accept_score is taken to expect it.
     */
    private Worth worth(DataFolder folder, GroupSettings settings) {
        Optional<BigDecimal> written = points(settings, "accept_score");
        BigDecimal accepted = written.orElse(BigDecimal.ONE);
        Optional<BigDecimal> range =
                upperEnd(metadata.is("score") ? settings.find("range") : settings.findOwn("range"));
        if (metadata.is("score") || (metadata.is("custom") && written.isEmpty() && range.isPresent())) {
            BigDecimal most = range.orElseThrow(
                    () -> new UserError(
                            folder.folder()
                                    + ": scores without an upper bound are not supported. Give its testdata.yaml a range like \"0 100\"."));
            // Any one test may earn up to the group's whole range, but the group's full score is that range only once.
            int sharing = sum(settings) == Group.Sum.SUM ? folder.members().size() : 1;
            return new Worth(most.divide(BigDecimal.valueOf(sharing), MathContext.DECIMAL64), accepted.min(most), most);
        }
        boolean counts = metadata.is("custom")
                && accepted.signum() > 0
                && (written.isPresent() || !folder.path().startsWith(Dataset.SAMPLE));
        return new Worth(accepted, accepted, counts ? range.orElse(accepted).max(accepted) : null);
    }

    private static Optional<BigDecimal> upperEnd(Optional<Node> range) {
        return range.map(Node::words)
                .filter(ends -> ends.size() == 2 && ends.get(1).matches("\\+?\\d{1,9}(\\.\\d{1,9})?"))
                .map(ends -> new BigDecimal(ends.get(1)));
    }

    private Optional<Node> find(GroupSettings settings, String key) {
        return domjudge ? settings.findOwn(key) : settings.find(key);
    }

    private Optional<BigDecimal> points(GroupSettings settings, String key) {
        return find(settings, key).map(GroupSettings::points);
    }

    private List<String> flags(GroupSettings settings) {
        return find(settings, "grader_flags").map(Node::words).orElse(List.of());
    }

    /** Of the default grader's flags, the last of a kind holds. */
    private Optional<String> last(GroupSettings settings, String... kind) {
        return flags(settings).stream().filter(List.of(kind)::contains).reduce((earlier, later) -> later);
    }

    private Group.Sum sum(GroupSettings settings) {
        return Group.Sum.valueOf(
                last(settings, "sum", "avg", "min", "max").orElse("sum").toUpperCase(Locale.ROOT));
    }

    private Group graded(String path, List<Group> members, GroupSettings settings) {
        if (settings.find("grading")
                .filter(node -> node.text().equalsIgnoreCase("custom"))
                .isPresent()) {
            return Group.of(path, members, Group.Sum.SUM, Group.Accepts.IF_ANY, breaks(settings), List.of());
        }
        for (String flag : flags(settings)) {
            if (!flag.matches(
                    "sum|avg|min|max|(worst|first)_error|no_errors|always_accept|accept_if_any_accepted|ignore_sample")) {
                throw ProblemYaml.unsupported(
                        settings.find("grader_flags").orElseThrow(),
                        "the grader flag \"" + Excerpt.line(flag, 40) + "\"");
            }
        }
        boolean always = last(settings, "worst_error", "first_error", "no_errors", "always_accept")
                .equals(Optional.of("always_accept"));
        Group.Accepts accepts = always
                ? Group.Accepts.ALWAYS
                : flags(settings).contains("accept_if_any_accepted") ? Group.Accepts.IF_ANY : Group.Accepts.IF_ALL;
        return Group.of(path, members, sum(settings), accepts, breaks(settings), List.of());
    }

    private static boolean breaks(GroupSettings settings) {
        return settings.find("on_reject")
                .map(node -> node.oneOf("break", "continue").equals("break"))
                .orElse(true);
    }
}
