package gavel.internal.author.export;

import gavel.internal.judge.data.TestCase;
import gavel.internal.problem.Dataset;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A dataset as a package has it.
 *
 * @param path its folder below {@code data}
 * @param tests by their names there, in the order of judging
 * @param needs the paths of the groups that must pass first
 */
record DataGroup(Dataset dataset, String path, SortedMap<String, TestCase> tests, List<String> needs) {
    /** Whether one test can earn points while another fails. */
    static boolean addsUp(Dataset dataset) {
        return dataset.byTest()
                && dataset.tests().size() > 1
                && dataset.points().signum() > 0;
    }

    /**
     * A verdict depends on the order of the tests, so they get numbers before their names if that is needed to keep it.
     */
    static DataGroup of(Dataset dataset, String path, List<TestCase> tests, List<String> needs) {
        Iterator<String> names = PackageNames.inOrder(
                        tests.stream().map(TestCase::name).toList())
                .iterator();
        SortedMap<String, TestCase> named = new TreeMap<>();
        tests.forEach(test -> named.put(names.next(), test));
        return new DataGroup(dataset, path, named, needs);
    }

    String folder() {
        return "data/" + path + "/";
    }
}
