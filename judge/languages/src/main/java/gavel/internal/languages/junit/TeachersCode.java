package gavel.internal.languages.junit;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.compile.Assembler;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.languages.jvm.compile.JavaOutline;
import gavel.internal.languages.jvm.compile.TeachersJava;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.problem.Problem;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Program;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The teacher's own code that shows what students' code will be like: the reference, what lies beside the tests, the starter. */
final class TeachersCode {
    private final Assembler assembler;
    private final Optional<Path> reference;
    private final List<SortedMap<String, ByteSource>> others;
    private final List<JavaOutline> outlines;
    private final String hash;

    TeachersCode(Assembler assembler, Problem problem, UnitTests declared) {
        this.assembler = assembler;
        reference = Optional.ofNullable(problem.authoring().reference());
        others = Stream.of(declared.ownCode(), problem.rules().assignment().starter())
                .map(TeachersCode::code)
                .filter(files -> !files.isEmpty())
                .toList();
        List<SortedMap<String, ByteSource>> all = Stream.concat(
                        reference.stream().map(path -> code(List.of(path))), others.stream())
                .toList();
        outlines = all.stream()
                .flatMap(files -> TeachersJava.sourcesAmong(files).values().stream())
                .map(JavaOutline::of)
                .toList();
        hash = Key.of(
                all.stream().map(files -> new Key().withFiles(files).done()).toList(), reference.isPresent());
    }

    private static SortedMap<String, ByteSource> code(List<Path> roots) {
        return Maps.filterKeys(
                GivenFiles.apart(roots), path -> FileNames.extension(path).matches("java|jar|zip"));
    }

    String hash() {
        return hash;
    }

    /** Empty unless there is one, and it is in Java. */
    Optional<JvmProgram> reference(Function<Path, Program> programs) {
        return reference.map(programs).filter(JvmProgram.class::isInstance).map(JvmProgram.class::cast);
    }

    /** Each is built when it is asked for, and is empty if it does not build. */
    List<Supplier<Optional<JvmProgram>>> others() {
        return others.stream()
                .<Supplier<Optional<JvmProgram>>>map(files -> () -> build(files))
                .toList();
    }

    private Optional<JvmProgram> build(SortedMap<String, ByteSource> files) {
        try (Bundle empty = Bundle.of("the problem's own code", Map.of())) {
            return assembler
                    .inAnyLanguage(empty.withOnly(files), null)
                    .get(0)
                    .outcome()
                    .program()
                    .map(JvmProgram.class::cast);
        } catch (Rejected e) {
            return Optional.empty();
        }
    }

    Set<String> typeNames() {
        return outlines.stream().flatMap(JavaOutline::typeNames).collect(toSet());
    }

    Set<String> packageNames() {
        return outlines.stream().map(JavaOutline::packageName).collect(toSet());
    }
}
