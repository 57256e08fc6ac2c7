package gavel.internal.languages.overlay;

import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.program.Limits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One dataset's tests, ready to run on any files. Safe to use from several threads. */
public interface LaidTests {
    /**
     * The tests that a framework finds.
     *
     * @param disabled the names of those that never run
     * @param obstacle why they cannot be listed with these files; mostly empty
     */
    record Catalogue(List<DescribedTest> tests, List<String> disabled, String obstacle) {
        public static Catalogue blocked(String obstacle) {
            return new Catalogue(List.of(), List.of(), obstacle);
        }
    }

    /**
     * Something that the work does, and by which it could pass without being right.
     *
     * @param word by which a teacher allows it; empty if the doubt is not about the work, and cannot be allowed
     * @param finding as a sentence without its full stop
     */
    record Suspicion(String word, String finding) {}

    Catalogue list(Layout layout, Limits limits);

    /** The tests as their text shows them, for when no code of the teacher's lets the framework list them. */
    default Optional<Catalogue> listByReading() {
        return Optional.empty();
    }

    /** A run for each id. */
    Map<String, UnitRun> run(List<String> ids, Layout layout, Limits limits, Consumer<Suspicion> suspicions);

    /** As {@link TestFramework.Tests#misfits}. */
    default List<String> misfits(Layout layout, Limits limits) {
        return List.of();
    }

    /** Whether a test may be a check of style, which finds no fault in no code and is still worth its points. */
    default boolean mayCheckStyle() {
        return false;
    }
}
