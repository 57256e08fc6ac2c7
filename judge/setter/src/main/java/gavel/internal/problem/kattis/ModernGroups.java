package gavel.internal.problem.kattis;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.yaml.Node;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Group;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The secret data of a scoring problem in the 2025-09 format, with its groups. */
record ModernGroups(TestList tests, DataFolder secret) {

    private List<DataFolder> groups() {
        return secret.folders().stream()
                .filter(inner -> Files.exists(inner.folder().resolve("test_group.yaml")))
                .toList();
    }

    Group group(DataFolder folder, GroupSettings above) {
        boolean isSecret = folder.path().equals(secret.path());
        GroupSettings settings = above.within(folder.folder());
        Optional<Node> written = settings.findOwn("max_score");
        if (written.map(node -> node.text().equals("unbounded")).orElse(!isSecret) || !folder.hasTests()) {
            throw new UserError(folder.folder()
                    + (folder.hasTests()
                            ? ": scores without an upper bound are not supported. Give its test_group.yaml a max_score."
                            : ": the data files of this group are missing."));
        }
        BigDecimal max = written.map(GroupSettings::points).orElse(BigDecimal.valueOf(100));
        String how = settings.findOwn("score_aggregation")
                .map(node -> node.oneOf("pass-fail", "sum", "min"))
                .orElse(isSecret ? "sum" : "pass-fail");
        List<String> needs = settings.findOwn("require_pass").map(this::needs).orElse(List.of());
        if (how.equals("pass-fail")) {
            return Group.passFail(folder.path(), tests.flat(folder, settings, null), max, needs);
        }
        List<DataFolder> groups = isSecret ? groups() : List.of();
        if (!groups.isEmpty() && groups.size() < folder.members().size()) {
            throw new UserError(folder.folder()
                    + " holds groups and also tests or folders without a test_group.yaml. Put all tests into groups.");
        }
        BigDecimal each =
                how.equals("sum") ? max.divide(BigDecimal.valueOf(folder.testCount()), MathContext.DECIMAL64) : max;
        List<Group> members = groups.isEmpty()
                ? tests.flat(folder, settings, each)
                : groups.stream().map(inner -> group(inner, settings)).toList();
        return Group.of(
                folder.path(),
                members,
                Group.Sum.valueOf(how.toUpperCase(Locale.ROOT)),
                Group.Accepts.ALWAYS,
                false,
                needs);
    }

    private List<String> needs(Node node) {
        for (String needed : node.words()) {
            if (!needed.equals(Dataset.SAMPLE)
                    && groups().stream().map(DataFolder::path).noneMatch(needed::equals)) {
                throw node.mistake("\"" + Excerpt.line(needed, 60) + "\" is no group. Name one like secret/group1.");
            }
        }
        return node.words();
    }
}
