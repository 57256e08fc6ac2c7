package gavel.internal.program.build;

import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Jars;
import gavel.internal.program.Program;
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
import java.util.SortedMap;
import java.util.TreeMap;

/** Builds a Java program from sources or from classes, on the JDK that it needs. */
final class JavaBuilder {
    /** The JDK's home, the main class, whether it uses preview features, and the notes: one a line. */
    private static final String ABOUT = "about";

    /** Raised when the same files would be built differently. */
    private static final String RULES = "1";

    private record Draft(Jdk jdk, SortedMap<String, byte[]> files, String main, boolean preview, List<String> notes) {}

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

    Program build(Bundle bundle, Language language, Role role, List<String> notes) throws Rejected {
        Key key = new Key().with(RULES).with(role.name()).with(inside.hash()).with(bundle.files());
        jdks.all().forEach(jdk -> key.with(jdk.home() + " " + jdk.version()));
        Path folder = cache.get("program", key.done(), made -> {
            Draft draft = draft(bundle, role);
            Jars.write(made.resolve(Program.Java.JAR), draft.files());
            List<String> about = new ArrayList<>(
                    List.of(draft.jdk().home().toString(), draft.main(), String.valueOf(draft.preview())));
            draft.notes().forEach(note -> about.add(Excerpt.line(note, 500)));
            Files.write(made.resolve(ABOUT), about);
        });
        try {
            List<String> about = Files.readAllLines(folder.resolve(ABOUT));
            notes.addAll(about.subList(3, about.size()));
            Jdk jdk = jdks.all().stream()
                    .filter(each -> each.home().toString().equals(about.get(0)))
                    .findFirst()
                    .orElseThrow();
            return new Program.Java(language, folder, jdk, about.get(1), Boolean.parseBoolean(about.get(2)));
        } catch (IOException e) {
            throw new JudgeFailure("Reading a compiled program", e);
        }
    }

    private Draft draft(Bundle bundle, Role role) throws Rejected {
        List<String> notes = new ArrayList<>();
        SortedMap<String, byte[]> sources = JavaProject.sourcesOf(bundle, notes);
        if (sources.isEmpty() || JavaProject.isJars(bundle)) {
            try {
                return fromClasses(bundle, role);
            } catch (Rejected e) {
                if (sources.isEmpty()) {
                    throw e;
                }
                notes.add("The jar's sources were compiled, because its classes cannot be run.");
            }
        }
        return fromSources(bundle, sources, role, notes);
    }

    private Draft fromSources(Bundle bundle, SortedMap<String, byte[]> sources, Role role, List<String> notes)
            throws Rejected {
        SortedMap<String, byte[]> files = JavaProject.librariesOf(bundle);
        SortedMap<String, byte[]> library = new TreeMap<>(files);
        if (role != Role.SOLUTION) {
            library.putAll(InsideJar.kit());
        }
        Jdk jdk = jdks.usual();
        JavaCompilers.Compiled compiled = compilers.compile(jdk, sources, library);
        if (!compiled.succeeded() && !jdks.newest().home().equals(jdk.home())) {
            notes.add("It does not compile with Java " + jdk.feature() + ", so Java "
                    + jdks.newest().feature() + " was used.");
            jdk = jdks.newest();
            compiled = compilers.compile(jdk, sources, library);
        }
        if (!compiled.succeeded()) {
            boolean tooNew = compiled.messages()
                    .matches(
                            "(?s).*(preview feature|not supported in -source|class, interface, enum, or record expected).*");
            throw new Rejected(compiled.messages()
                    + (tooNew ? "\nThe newest JDK here is " + jdk.feature() + ", and preview features are off." : ""));
        }
        EntryPoint entry = new EntryPoint(compiled.classes());
        String main = start(entry, bundle, role, notes);
        entry.renamed(main).ifPresent(notes::add);
        files.putAll(JavaProject.resourcesOf(bundle));
        files.putAll(compiled.classes());
        return new Draft(jdk, files, main, false, notes);
    }

    private Draft fromClasses(Bundle bundle, Role role) throws Rejected {
        List<String> notes = new ArrayList<>();
        SortedMap<String, byte[]> classes = JavaProject.ownClassesOf(bundle);
        int feature =
                classes.values().stream().mapToInt(ClassFile::feature).max().orElse(0);
        boolean preview = classes.values().stream().anyMatch(ClassFile::usesPreview);
        int newest = jdks.newest().feature();
        Jdk jdk = (preview ? jdks.exactly(feature) : jdks.atLeast(feature))
                .orElseThrow(() -> new Rejected(
                        preview
                                ? bundle.name() + " was built with the preview features of Java " + feature
                                        + ", which is not installed here. Rebuild without --enable-preview."
                                : bundle.name() + " was built for Java " + feature + "; the newest JDK here is "
                                        + newest + ". Rebuild with --release " + newest + ", or install a newer JDK."));
        if (!jdk.home().equals(jdks.usual().home())) {
            notes.add("It was built for Java " + feature + ", so Java " + jdk.feature() + " was used.");
        }
        String main = start(new EntryPoint(classes), bundle, role, notes);
        if (FileNames.extension(bundle.name()).equals("jar")
                && JavaProject.declaredMains(bundle).isEmpty()) {
            notes.add("The jar names no Main-Class, so " + main + " was started.");
        }
        SortedMap<String, byte[]> files = JavaProject.jarContentsOf(bundle);
        files.putAll(classes);
        return new Draft(jdk, files, main, preview, notes);
    }

    private static String start(EntryPoint entry, Bundle bundle, Role role, List<String> notes) throws Rejected {
        Optional<Class<?>> type = role.kitInterface();
        return type.isPresent() ? entry.implementing(type.get()) : entry.main(JavaProject.declaredMains(bundle), notes);
    }
}
