package gavel.internal.grade.similar;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteSource;
import gavel.internal.Fixtures;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.thread.ThreadPool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassComparisonTest {
    private static final MadeProgram COPIED = new MadeProgram(99, 4);

    private final List<ComparedWork> works = new ArrayList<>();
    private final List<SubmittedCode> starters = new ArrayList<>();
    private ClassComparison.Compiler compiler = sources -> Map.of();

    private static SubmittedCode code(String path, String text) {
        return SubmittedCode.of(Map.of(path, Fixtures.bytes(text)), Fixtures.LANGUAGES);
    }

    private void add(String name, SubmittedCode code) {
        works.add(new ComparedWork(name, name, "", Set.of(name), code, ""));
    }

    /** Ten students, who each wrote their own program after this text. */
    private void addHonest(String ending, String before) {
        for (int i = 0; i < 10; i++) {
            add("honest" + i, code("Main." + ending, before + new MadeProgram(i, 4).plain(ending)));
        }
    }

    private Similarity compare() {
        return new ClassComparison(ThreadPool.SERIAL, Fixtures.LANGUAGES, compiler)
                .run(works, starters, 1000, List.of());
    }

    private static List<String> flagged(Similarity similarity) {
        return similarity.pairs().stream()
                .filter(Similarity.Pair::flagged)
                .map(pair -> pair.a().label() + "+" + pair.b().label())
                .toList();
    }

    private static String marked(List<PairView.File> files, PairView.Mark mark) {
        return files.stream()
                .flatMap(file -> file.lines().stream())
                .flatMap(line -> line.parts().stream())
                .filter(part -> part.mark() == mark)
                .map(PairView.Part::text)
                .collect(joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "c", "cpp", "py"})
    void aDisguisedCopyIsTheOnlyPairThatStandsOut(String ending) {
        addHonest(ending, "");
        add("author", code("Main." + ending, COPIED.plain(ending)));
        add("copier", code("Mine." + ending, COPIED.disguised(ending)));

        Similarity similarity = compare();

        assertThat(flagged(similarity)).containsExactly("author+copier");
        assertThat(similarity.pairs().get(0).similarity()).isGreaterThan(0.9);
        assertThat(similarity.pairs().get(1).similarity()).isLessThan(0.4);
        assertThat(similarity.closest().stream().mapToInt(students -> students).sum())
                .isEqualTo(12);
        assertThat(similarity.cautions()).isEmpty();
        PairView sides = similarity.pairs().get(0).sideBySide().get();
        assertThat(marked(sides.right(), PairView.Mark.MATCH))
                .contains("total=")
                .doesNotContain("my own idea");
        assertThat(sides.left().get(0).lines())
                .filteredOn(line -> !line.twin().isEmpty())
                .hasSizeGreaterThan(24);
    }

    @Test
    void whatMostOfTheClassHasDoesNotCountHoweverLongItIs() {
        String lecture = new MadeProgram(50, 60).plain("c");
        addHonest("c", lecture);
        IntStream.range(0, 5).forEach(i -> add("without" + i, code("a.c", new MadeProgram(20 + i, 4).plain("c"))));
        add("nothing else", code("a.c", lecture));
        add("nothing more", code("a.c", lecture));

        Similarity similarity = compare();

        assertThat(similarity.flagged()).isZero();
        assertThat(similarity.pairs().get(0).similarity()).isLessThan(0.4);
        assertThat(similarity.cautions()).singleElement().asString().endsWith("nothing else, nothing more.");
    }

    @Test
    void neitherALargeRingNorOtherLanguagesNorATableOfDataLowerACopy() {
        IntStream.range(0, 5).forEach(i -> add("honest" + i, code("a.c", new MadeProgram(i, 4).plain("c"))));
        IntStream.range(0, 5).forEach(i -> add("python" + i, code("a.py", new MadeProgram(i, 20).plain("py"))));
        IntStream.range(0, 4).forEach(i -> add("ring" + i, code("a.c", COPIED.plain("c"))));
        String table =
                IntStream.range(0, 20_000).mapToObj(Integer::toString).collect(joining(",", "int t[] = {", "};\n"));
        add("ring4", code("a.c", table + "/* never closed\n" + COPIED.plain("c")));

        Similarity similarity = compare();

        assertThat(flagged(similarity)).hasSize(10).allMatch(pair -> pair.matches("ring.\\+ring."));
        assertThat(similarity.pairs().get(9).similarity()).isGreaterThan(0.9);
    }

    @Test
    void norDoesAStarterThatOnlyTwoHaveUsed() {
        String starter = new MadeProgram(50, 30).plain("py");
        addHonest("py", "");
        add("ann", code("a.py", starter + new MadeProgram(30, 4).plain("py")));
        add("bob", code("a.py", starter + new MadeProgram(31, 4).plain("py")));
        assertThat(flagged(compare())).containsExactly("ann+bob");

        starters.add(code("given.py", starter));

        assertThat(compare().pairs().get(0).similarity()).isLessThan(0.4);
    }

    @Test
    void rareThingsRaiseAPairAndAreNamed() {
        addHonest("c", "");
        double before = compare().pairs().get(0).similarity();
        String odd = "// recieve the numbres first\nint f() { puts(\"Plaese wait\"); return 31337; }\n";
        add("ann", code("a.c", odd + new MadeProgram(30, 4).plain("c")));
        add("bob", code("a.c", odd + new MadeProgram(31, 4).plain("c")));

        Similarity.Pair pair = compare().pairs().get(0);

        assertThat(pair.a().name() + pair.b().name()).isEqualTo("annbob");
        assertThat(pair.similarity()).isGreaterThan(before);
        assertThat(pair.sideBySide().get().clues())
                .containsExactly(
                        "Constants and messages: \"Plaese wait\", 31337", "Comments: // recieve the numbres first");
    }

    @Test
    void earlierYearsAreHeldOnlyAgainstOtherStudentsOfThisOne() {
        addHonest("java", "");
        add("ann", code("Mine.java", COPIED.disguised("java")));
        for (String name : List.of("ann", "old", "older")) {
            works.add(new ComparedWork(name, name, "2024", Set.of(name), code("Main.java", COPIED.plain("java")), ""));
        }

        Similarity similarity = compare();

        assertThat(flagged(similarity)).containsExactly("ann+old (2024)", "ann+older (2024)");
        assertThat(similarity.compared()).isEqualTo(11);
        assertThat(similarity.groups())
                .singleElement()
                .satisfies(group -> assertThat(group.members()).hasSize(3));
    }

    @Test
    void aShortAssignmentFlagsNobodyAndSaysWhy() {
        IntStream.range(0, 12)
                .forEach(i -> add(
                        "s" + i,
                        code(
                                "a.py",
                                i % 3 == 0
                                        ? "print(sum(map(int, input().split())))"
                                        : "a = int(input())\nprint(a + a)")));

        Similarity similarity = compare();

        assertThat(similarity.flagged()).isZero();
        assertThat(similarity.cautions()).singleElement().asString().startsWith("This assignment is too short to tell");
    }

    @Test
    void twoSubmissionsAloneAreComparedWithAWarning() {
        add("author", code("a.c", COPIED.plain("c")));
        add("copier", code("a.cpp", COPIED.disguised("c")));

        assertThat(flagged(compare())).containsExactly("author+copier");
        assertThat(compare().cautions()).singleElement().asString().contains("too few submissions");
    }

    @Test
    void aHugeOrDamagedFileIsNamedAndTheRestIsCompared() {
        addHonest("c", "");
        add("author", code("a.c", COPIED.plain("c")));
        add(
                "copier",
                SubmittedCode.of(
                        Map.of(
                                "a.c", Fixtures.bytes(COPIED.disguised("c")),
                                "table.h", Fixtures.bytes("1,".repeat(200_000)),
                                "Broken.class", Fixtures.bytes("not a class at all")),
                        Fixtures.LANGUAGES));
        add("essay", code("essay.pdf", "%PDF"));

        Similarity similarity = compare();

        assertThat(flagged(similarity)).containsExactly("author+copier");
        assertThat(String.join("\n", similarity.remarks()))
                .contains("256 KiB", "copier: Broken.class, copier: table.h", "was found for essay");
    }

    @Test
    void tooManySubmissionsAreRefused() {
        IntStream.rangeClosed(0, ClassComparison.MOST_WORKS).forEach(i -> add("s" + i, code("a.c", "a;")));

        assertThatThrownBy(this::compare).isInstanceOf(UserError.class).hasMessageContaining("At most 5000");
    }

    @Test
    void aLargeGroupLeavesRoomOnThePageForASmallOne() {
        IntStream.range(0, 60).forEach(i -> add("honest" + i, code("a.c", new MadeProgram(i, 4).plain("c"))));
        IntStream.range(0, 22).forEach(i -> add("ring" + i, code("a.c", new MadeProgram(70, 12).plain("c"))));
        add("author", code("a.c", COPIED.plain("c")));
        add("copier", code("a.c", COPIED.disguised("c")));

        Similarity similarity = compare();

        assertThat(similarity.groups())
                .extracting(group -> group.members().size())
                .containsExactly(22, 2);
        assertThat(similarity.shown())
                .hasSize(200)
                .anyMatch(pair -> pair.b().name().equals("copier"));
    }

    private static SubmittedCode classes(Path folder, String name, String source, String flag) throws IOException {
        Fixtures.write(folder, name + ".java", source);
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                flag,
                                folder.resolve(name + ".java").toString()))
                .isZero();
        return SubmittedCode.of(
                Map.of(
                        "a.jar/" + name + ".class",
                        ByteSource.wrap(Files.readAllBytes(folder.resolve(name + ".class")))),
                Fixtures.LANGUAGES);
    }

    @Test
    void jarsOfClassesAreComparedWithEachOtherWhateverTheirCompilersFlags(@TempDir Path folder) throws IOException {
        String greeting = "String greet(int n) { return \"You have \" + n + \" left\"; }}";
        addHonest("java", "");
        add("author", classes(folder, "Main", COPIED.plain("java").replaceFirst("}\n$", greeting), "-g"));
        add(
                "copier",
                classes(
                        folder,
                        "Mine",
                        COPIED.disguised("java").replaceFirst("}\n$", greeting),
                        "-XDstringConcat=inline"));
        compiler = sources -> {
            throw new JudgeFailure("There is no sandbox.");
        };

        Similarity similarity = compare();

        assertThat(flagged(similarity)).containsExactly("author+copier");
        assertThat(similarity.pairs().get(0).sideBySide().get().clues())
                .containsExactly("Constants and messages: \"You have \"", "Names: $greet");
        assertThat(similarity.remarks()).singleElement().asString().contains("only with each other");
    }
}
