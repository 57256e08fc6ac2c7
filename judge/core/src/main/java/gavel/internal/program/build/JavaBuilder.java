package gavel.internal.program.build;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.base.file.Spool;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Jars;
import gavel.internal.program.Program;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.language.Jdk;
import gavel.internal.submission.language.Jdks;
import gavel.internal.submission.language.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds a Java program from sources or from classes, on the JDK that it needs. */
final class JavaBuilder {
    /** For each candidate, the fields of {@link #about} and then its notes, between tabs on one line. */
    private static final String ABOUT = "about";

    /** Raised when the same files would be built differently. */
    private static final String RULES = "3";

    /** One jar, and the classes at which it could start. */
    private record Draft(
            String variant,
            Jdk jdk,
            SortedMap<String, ByteSource> files,
            boolean preview,
            List<EntryPoint.Start> starts,
            Function<String, List<String>> notes) {}

    private final Cache cache;
    private final Jdks jdks;
    private final InsideJar inside;
    private final JavaCompilers compilers;

    JavaBuilder(Cache cache, Jdks jdks, InsideJar inside, JavaCompilers compilers) {
        this.cache = cache;
        this.jdks = jdks;
        this.inside = inside;
        this.compilers = compilers;
    }

    List<Candidate> build(Bundle bundle, Language language, Role role) throws Rejected {
        Key key = new Key().with(RULES).with(role.name()).with(inside.hash()).with(bundle.hash());
        jdks.all().forEach(jdk -> key.with(jdk.home() + " " + jdk.version()));
        Path folder = cache.get("program", key.done(), made -> {
            try (Spool spool = new Spool()) {
                write(drafts(bundle, role, spool), made);
            }
        });
        try {
            return Files.readAllLines(folder.resolve(ABOUT)).stream()
                    .map(line -> candidate(language, folder, Splitter.on('\t').splitToList(line)))
                    .toList();
        } catch (IOException e) {
            throw new JudgeFailure("Reading a compiled program", e);
        }
    }

    private static void write(List<Draft> drafts, Path entry) throws IOException {
        List<String> lines = new ArrayList<>();
        Optional<Draft> usual = Starts.favoured(drafts, List.of(draft -> !Starts.isSpare(draft.variant())));
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            Jars.write(
                    Files.createDirectory(entry.resolve(Integer.toString(i))).resolve(Program.Java.JAR), draft.files());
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
                        Stream.of(alone ? start.main() : draft.variant()),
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
                new Built(program, about.subList(7, about.size())),
                Boolean.parseBoolean(about.get(4)),
                Boolean.parseBoolean(about.get(5)));
    }

    private List<Draft> drafts(Bundle bundle, Role role, Spool spool) throws IOException, Rejected {
        List<String> notes = new ArrayList<>();
        if (JavaProject.isJars(bundle) || !JavaProject.hasSources(bundle)) {
            try {
                return List.of(fromClasses(bundle, role, spool));
            } catch (Rejected e) {
                if (!JavaProject.hasSources(bundle)) {
                    throw e;
                }
                notes.add("The jar's sources were compiled, because its classes cannot be run.");
            }
        }
        SortedMap<String, ByteSource> libraries = JavaProject.librariesOf(bundle);
        SortedMap<String, ByteSource> classPath = new TreeMap<>(libraries);
        if (role != Role.SOLUTION) {
            classPath.putAll(Contents.wrap(InsideJar.kit()));
        }
        JavaSources sources = new JavaSources(compilers, jdks, classPath, spool);
        // A driver that does not compile with the submission must not be taken for an unused file.
        JavaSources.Outcome outcome =
                sources.compile(JavaProject.sourcesOf(bundle, notes), role == Role.SOLUTION && bundle.entry() == null);
        List<Draft> drafts = new ArrayList<>();
        for (JavaSources.Variant variant : outcome.variants()) {
            try {
                drafts.add(fromSources(bundle, role, variant, libraries, notes, spool));
            } catch (Rejected e) {
                if (outcome.failure() == null) {
                    throw e;
                }
            }
        }
        // What is left without the broken files may be no more than a template.
        if (outcome.failure() != null
                && drafts.stream().flatMap(draft -> draft.starts().stream()).noneMatch(EntryPoint.Start::readsInput)) {
            throw outcome.failure();
        }
        return drafts;
    }

    private static Draft fromSources(
            Bundle bundle,
            Role role,
            JavaSources.Variant variant,
            SortedMap<String, ByteSource> libraries,
            List<String> notes,
            Spool spool)
            throws IOException, Rejected {
        EntryPoint entry = new EntryPoint(variant.classes(), libraries);
        SortedMap<String, ByteSource> files = new TreeMap<>(libraries);
        files.putAll(JavaProject.resourcesOf(bundle));
        files.putAll(role == Role.SOLUTION ? TerminalInput.rewrite(variant.classes(), spool) : variant.classes());
        return new Draft(
                variant.name(),
                variant.jdk(),
                files,
                false,
                starts(entry, bundle, role),
                main -> Stream.of(notes.stream(), variant.notes().stream(), entry.renamed(main).stream())
                        .flatMap(texts -> texts)
                        .toList());
    }

    private Draft fromClasses(Bundle bundle, Role role, Spool spool) throws IOException, Rejected {
        SortedMap<String, ByteSource> classes = JavaProject.ownClassesOf(bundle);
        List<ClassFile.Head> heads = classes.values().stream()
                .flatMap(file -> ClassFile.head(file).stream())
                .toList();
        int feature = heads.stream().mapToInt(ClassFile.Head::feature).max().orElse(0);
        boolean preview = heads.stream().anyMatch(ClassFile.Head::preview);
        int newest = jdks.newest().feature();
        Jdk jdk = (preview ? jdks.exactly(feature) : jdks.atLeast(feature))
                .orElseThrow(() -> new Rejected(
                        preview
                                ? bundle.name() + " was built with the preview features of Java " + feature
                                        + ", which is not installed here. Rebuild without --enable-preview."
                                : bundle.name() + " was built for Java " + feature + "; the newest JDK here is "
                                        + newest + ". Rebuild with --release " + newest + ", or install a newer JDK."));
        SortedMap<String, ByteSource> files = JavaProject.jarContentsOf(bundle);
        List<EntryPoint.Start> starts = starts(new EntryPoint(classes, files), bundle, role);
        files.putAll(role == Role.SOLUTION ? TerminalInput.rewrite(classes, spool) : classes);
        boolean unnamed = FileNames.extension(bundle.name()).equals("jar")
                && JavaProject.declaredMains(bundle).isEmpty();
        return new Draft(
                "",
                jdk,
                files,
                preview,
                starts,
                main -> List.of(
                        jdk.home().equals(jdks.usual().home())
                                ? ""
                                : "It was built for Java " + feature + ", so Java " + jdk.feature() + " was used.",
                        unnamed ? "The jar names no Main-Class, so " + main + " was started." : ""));
    }

    private static List<EntryPoint.Start> starts(EntryPoint entry, Bundle bundle, Role role) throws Rejected {
        Optional<Class<?>> type = role.kitInterface();
        if (type.isPresent()) {
            return List.of(entry.implementing(type.get()));
        }
        String given = bundle.entry();
        List<EntryPoint.Start> starts = entry.mains(given == null ? JavaProject.declaredMains(bundle) : Set.of(given));
        return starts.stream()
                .filter(start -> start.main().equals(given))
                .findFirst()
                .map(List::of)
                .orElse(starts);
    }
}
