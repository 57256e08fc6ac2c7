package gavel.internal.problem.kattis;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.yaml.Node;
import gavel.internal.problem.Conditions;
import gavel.internal.problem.Group;
import gavel.internal.problem.TestSpec;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A package's tests with their settings, which are entered as the tree of groups is built. */
final class TestList {
    private final ProblemYaml metadata;
    private final Map<String, TestSpec.Packaged> tests = new HashMap<>();
    private final Set<String> withoutFullFeedback = new HashSet<>();

    TestList(ProblemYaml metadata) {
        this.metadata = metadata;
    }

    /** The tests of a group, named by their paths below it. */
    List<TestSpec> of(Group group) {
        int above = group.path().isEmpty() ? 0 : group.path().length() + 1;
        return group.all()
                .filter(Group::isTest)
                .map(test -> requireNonNull(tests.get(test.path())))
                .<TestSpec>map(test -> new TestSpec.Packaged(
                        test.path().substring(above), test.path(), test.input(), test.answer(), test.conditions()))
                .toList();
    }

    /** Whether the package keeps from students what their programs did on this sample. */
    boolean withholdsFeedback(String path) {
        return withoutFullFeedback.contains(path);
    }

    /** Makes a group that earns no points and whose failure stops nothing, though other groups may require it. */
    Group worthless(DataFolder folder, GroupSettings above) {
        return Group.always(folder.path(), flat(folder, above.within(folder.folder()), null), Group.Sum.SUM);
    }

    /**
     * Returns all tests below a folder, each worth {@code each}. If that is null, they earn nothing and no validator
     * scores them.
     */
    List<Group> flat(DataFolder folder, GroupSettings settings, @Nullable BigDecimal each) {
        List<Group> found = new ArrayList<>();
        for (DataFolder.Member member : folder.members()) {
            DataFolder inner = member.folder();
            if (inner != null) {
                found.addAll(flat(inner, settings.within(inner.folder()), each));
            } else {
                found.add(Group.test(
                        add(folder, member, settings, each),
                        Objects.requireNonNullElse(each, BigDecimal.ZERO),
                        BigDecimal.ZERO));
            }
        }
        return found;
    }

    /** Enters one test with its settings, and returns its path. */
    String add(DataFolder folder, DataFolder.Member test, GroupSettings settings, @Nullable BigDecimal mostPoints) {
        String path = folder.path() + "/" + test.name();
        GroupSettings own =
                metadata.isLegacy() ? settings : settings.with(folder.folder().resolve(test.name() + ".yaml"));
        Conditions conditions = own.conditions(metadata.validatorFlags()).worth(mostPoints);
        tests.put(
                path,
                new TestSpec.Packaged(
                        test.name(),
                        path,
                        test.input(),
                        test.answer(),
                        conditions.starting(conditions.args(), test.files())));
        if (!own.find("full_feedback").map(Node::flag).orElse(true)) {
            withoutFullFeedback.add(path);
        }
        return path;
    }
}
