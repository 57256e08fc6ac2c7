package gavel.internal.stress;

import gavel.internal.base.file.Contents;
import gavel.internal.judge.data.TestFile;
import gavel.internal.stress.learn.LearnedFormat;
import java.util.List;
import java.util.stream.Stream;

/** A problem's own tests, smallest first, as a last lane beside what is drawn from a guess at their format. */
final class ExampleInputs implements Inputs {
    private final List<TestFile> tests;
    private final Inputs drawn;
    private final int own;

    ExampleInputs(List<TestFile> tests, Inputs drawn) {
        this.tests = tests.stream()
                .filter(test -> test.size() <= LearnedFormat.MOST_BYTES.bytes())
                .toList();
        this.drawn = drawn;
        own = drawn.lanes().size();
    }

    @Override
    public List<Lane> lanes() {
        return Stream.concat(drawn.lanes().stream(), Stream.of(Lane.of(tests.size())))
                .toList();
    }

    @Override
    public List<byte[]> draw(int lane, long first, int count) {
        return lane < own
                ? drawn.draw(lane, first, count)
                : tests.stream()
                        .skip(first)
                        .limit(count)
                        .map(test -> Contents.read(test.content()))
                        .toList();
    }

    /** A test is known to be valid, and was written to find faults. */
    @Override
    public double share(int lane, long index) {
        return lane < own ? drawn.share(lane, index) : own / 2.0 + 1;
    }

    @Override
    public void heard(int lane, long index, Cost cost) {
        drawn.heard(lane, index, cost);
    }
}
