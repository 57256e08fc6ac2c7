package gavel.internal.languages.junit;

import static java.util.stream.Collectors.toSet;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.judge.given.Assembler;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.given.Provisions;
import gavel.internal.languages.jvm.compile.JavaOutline;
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
public final class Models {
    private final Assembler assembler;
    private final Program.Java nothing;
    private final Supplier<Optional<Program.Java>> reference;
    private final List<SortedMap<String, ByteSource>> others;
    private final List<JavaOutline> outlines;
    private final String hash;

    public Models(
            Assembler assembler,
            Program.Java nothing,
            Problem problem,
            UnitTests declared,
            Function<Path, Program> programs) {
        this.assembler = assembler;
        this.nothing = nothing;
        Optional<Path> source = Optional.ofNullable(problem.authoring().reference());
        reference = () ->
                source.map(programs).filter(Program.Java.class::isInstance).map(Program.Java.class::cast);
        others = Stream.of(declared.ownCode(), problem.rules().assignment().starter())
                .map(GivenFiles::java)
                .filter(files -> !files.isEmpty())
                .toList();
        List<SortedMap<String, ByteSource>> all = Stream.concat(
                        source.stream().map(path -> GivenFiles.java(List.of(path))), others.stream())
                .toList();
        outlines = all.stream()
                .flatMap(files -> Provisions.javaOf(files).values().stream())
                .map(JavaOutline::of)
                .toList();
        hash = Key.of(
                all.stream().map(files -> new Key().withFiles(files).done()).toList(), source.isPresent());
    }

    public String hash() {
        return hash;
    }

    Program.Java nothing() {
        return nothing;
    }

    Optional<Program.Java> reference() {
        return reference.get();
    }

    /** Each is built when it is asked for, and is empty if it does not build. */
    List<Supplier<Optional<Program.Java>>> others() {
        return others.stream()
                .<Supplier<Optional<Program.Java>>>map(files -> () -> build(files))
                .toList();
    }

    private Optional<Program.Java> build(SortedMap<String, ByteSource> files) {
        try (Bundle empty = Bundle.of("the problem's own code", Map.of())) {
            return Optional.of((Program.Java) assembler
                    .inAnyLanguage(empty.withOnly(files))
                    .get(0)
                    .built()
                    .program());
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

    boolean isInLibraries(String type) {
        return assembler.provisions().java().library().containsKey(type.replace('.', '/') + ".class");
    }
}
