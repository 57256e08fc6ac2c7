package gavel.internal.languages.junit;

import gavel.internal.problem.TestSpec;
import java.util.List;
import java.util.stream.Stream;

/**
 * What listing found out about compiling a dataset's tests, as {@link TestSpec.Unit#needs} keeps it.
 *
 * @param java the oldest Java that they compile with, or 0 for any
 * @param hidden the full names of classes that a submission may have, and that the tests must not take for a library's
 */
record TestNeeds(int java, List<String> hidden) {
    static TestNeeds of(TestSpec.Unit test) {
        return new TestNeeds(
                Integer.parseInt(test.needs().get(0)),
                test.needs().subList(1, test.needs().size()));
    }

    List<String> words() {
        return Stream.concat(Stream.of(Integer.toString(java)), hidden.stream()).toList();
    }
}
