package gavel.internal.languages.jvm.compile;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Spool;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.compile.Built;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.language.Language;
import gavel.internal.languages.command.Starts;
import gavel.internal.languages.jvm.compile.JavaDrafts.Draft;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.Jdks;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Jars;
import gavel.internal.program.Program;
import gavel.internal.program.Role;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds Java programs, and keeps them in the cache. */
public final class JavaBuilder {
    /** For each candidate, the fields of {@link #about} and then its notes, between tabs on one line. */
    private static final String ABOUT = "about";

    /** Raised when the same files would be built differently. */
    private static final String RULES = "4";

    /** Beside each jar, a line for each thing that the teacher should look at. */
    private static final String FLAGS = "flags";

    private final Cache cache;
    private final Jdks jdks;
    private final InsideJar inside;
    private final JavaCompilers compilers;

    public JavaBuilder(Cache cache, Jdks jdks, InsideJar inside, JavaCompilers compilers) {
        this.cache = cache;
        this.jdks = jdks;
        this.inside = inside;
        this.compilers = compilers;
    }

    public List<Candidate> build(Bundle bundle, Language language, Role role, JavaGivens givens) throws Rejected {
        Key key = new Key()
                .with(RULES)
                .with(role.name())
                .with(inside.hash())
                .with(bundle.hash())
                .with(givens.hash())
                .with(Integer.toString(jdks.release()));
        jdks.all().forEach(jdk -> key.with(jdk.home() + " " + jdk.version()));
        Path folder = cache.get("program", key.done(), made -> {
            try (Spool spool = new Spool()) {
                write(new JavaDrafts(compilers, jdks, bundle, role, givens, spool).all(), givens, made);
            }
        });
        return lines(folder.resolve(ABOUT)).stream()
                .map(line -> candidate(language, folder, Splitter.on('\t').splitToList(line)))
                .toList();
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new JudgeFailure("Reading a compiled program", e);
        }
    }

    private static void write(List<Draft> drafts, JavaGivens givens, Path entry) throws IOException {
        List<String> lines = new ArrayList<>();
        Optional<Draft> usual = Starts.favoured(drafts, List.of(draft -> !Starts.isSpare(draft.variant())));
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            Jars.write(
                    Files.createDirectory(entry.resolve(Integer.toString(i))).resolve(Program.Java.JAR), draft.files());
            Files.write(
                    entry.resolve(FLAGS + i),
                    givens.tested() ? Tampering.in(Fitting.own(draft.files(), givens)) : List.of());
            for (EntryPoint.Start start : draft.starts()) {
                lines.add(about(i, draft, start, drafts.size() == 1, usual.equals(Optional.of(draft))));
            }
        }
        Files.write(entry.resolve(ABOUT), lines);
    }

    private static String about(int folder, Draft draft, EntryPoint.Start start, boolean alone, boolean usual) {
        Stream<Object> fields = Stream.of(
                folder,
                draft.jdk().home(),
                start.main(),
                draft.preview(),
                start.readsInput(),
                start.favoured() && usual);
        Stream<String> words = Stream.of(
                        Stream.of(!alone ? draft.variant() : start.main().isEmpty() ? "the classes" : start.main()),
                        draft.notes().apply(start.main()).stream(),
                        Stream.of(start.note()))
                .flatMap(texts -> texts)
                .filter(text -> !text.isEmpty())
                .map(text -> Excerpt.line(text, 800).replace('\t', ' '));
        return Stream.concat(fields.map(Object::toString), words).collect(joining("\t"));
    }

    private Candidate candidate(Language language, Path entry, List<String> about) {
        Jdk jdk = jdks.all().stream()
                .filter(each -> each.home().toString().equals(about.get(1)))
                .findFirst()
                .orElseThrow();
        Program program = new Program.Java(
                language,
                entry.resolve(about.get(0)),
                jdk,
                about.get(2),
                Boolean.parseBoolean(about.get(3)),
                WorkFolder.EMPTY);
        return new Candidate(
                about.get(6),
                new Built(program, about.subList(7, about.size()), lines(entry.resolve(FLAGS + about.get(0)))),
                Boolean.parseBoolean(about.get(4)),
                Boolean.parseBoolean(about.get(5)));
    }
}
