package gavel.internal.problem.kattis;

import gavel.internal.base.fault.UserError;
import gavel.internal.problem.Group;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A package's tests, and the tree that scores them.
 *
 * @param warning says which way of scoring was chosen, where there are two that differ
 */
record TestTree(Group root, TestList tests, Optional<String> warning) {
    /** {@code expected} is the score that an accepted submission states for DOMjudge, if one does. */
    static TestTree read(PackageFolder files, ProblemYaml metadata, @Nullable BigDecimal expected) {

        DataFolder sample = DataFolder.read(files, "sample");
        DataFolder secret = ExportAdditions.ordered(DataFolder.read(files, "secret"));
        if (!secret.hasTests()) {
            throw new UserError(
                    secret.folder()
                            + ": the data files are missing: it holds no X.in with its X.ans. Get the whole package, or generate its data.");
        }
        GroupSettings top = GroupSettings.top(files.resolve(""), metadata);
        // Packages of the format's drafts have the new problem.yaml and still score the old way.
        boolean oldScoring = metadata.isLegacy()
                || (Files.exists(secret.folder().resolve("testdata.yaml"))
                        && top.within(secret.folder()).find("max_score").isEmpty());
        if (metadata.is("scoring") && oldScoring) {
            return legacy(metadata, sample, secret, top, expected);
        }
        TestList tests = new TestList(metadata);
        List<Group> members = new ArrayList<>();
        if (sample.hasTests()) {
            members.add(tests.worthless(sample, top));
        }
        members.add(
                metadata.is("scoring")
                        ? new ModernGroups(tests, secret).group(secret, top)
                        : Group.passFail(
                                "secret",
                                tests.flat(secret, top.within(secret.folder()), null),
                                metadata.points(),
                                List.of("sample")));
        return new TestTree(Group.always("", members, Group.Sum.SUM), tests, Optional.empty());
    }

    /** DOMjudge and problemtools read the same files differently. Only a stated score shows that they were written for DOMjudge. */
    private static TestTree legacy(
            ProblemYaml metadata,
            DataFolder sample,
            DataFolder secret,
            GroupSettings top,
            @Nullable BigDecimal expected) {
        TestList usual = new TestList(metadata);
        Group root = new LegacyGroups(metadata, usual, false).root(sample, secret, top);
        if (expected != null) {
            TestList other = new TestList(metadata);
            Group domjudges = new LegacyGroups(metadata, other, true).root(sample, secret, top);
            if (domjudges.best().compareTo(expected) == 0) {
                return new TestTree(
                        domjudges,
                        other,
                        Optional.of(
                                "it is scored as DOMjudge does, because that gives its accepted submission the @EXPECTED_SCORE@ of "
                                        + expected.toPlainString() + "."));
            }
        }
        return new TestTree(root, usual, Optional.empty());
    }
}
