package gavel.internal.judge.given;

import static gavel.internal.base.text.FileNames.stem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Mentions;
import gavel.internal.language.Language;
import gavel.internal.languages.jvm.compile.JavaGivens;
import gavel.internal.languages.jvm.compile.JavaOutline;
import gavel.internal.submission.Bundle;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The teacher's files that go into a submission in one language.
 *
 * @param files by their paths among themselves
 */
record IncludedFiles(Language language, SortedMap<String, ByteSource> files) {
    private static final Pattern MAIN = Pattern.compile("\\b(void|int|signed|int32_t)\\s++main\\s*+\\(");
    private static final Pattern SCRIPT_MAIN = Pattern.compile("__name__\\s*+==\\s*+['\"]__main__");
    private static final Pattern DRIVER_NAME = Pattern.compile("(?i).*(driver|main|grader|tester|runner|harness).*");
    private static final int LONGEST_READ = 1 << 20;

    private static String text(ByteSource file) {
        return Contents.text(file, LONGEST_READ);
    }

    private List<String> sources() {
        return files.keySet().stream().filter(language::isSource).toList();
    }

    /** The source that this name means, with or without its ending and its package. */
    static Optional<String> named(String main, Collection<String> sources) {
        String wanted = FileNames.last(main);
        return sources.stream()
                .filter(path -> FileNames.last(path).equalsIgnoreCase(wanted)
                        || stem(path).equalsIgnoreCase(wanted)
                        || wanted.endsWith("." + stem(path)))
                .min(Comparator.comparingInt(FileNames::depth));
    }

    /** The file at which every submission starts. A package's has only to have a main method; {@code main} is a gavel.yaml's. */
    Optional<String> driver(@Nullable String main, boolean packaged) {
        if (main != null) {
            return named(main, sources());
        }
        boolean script = !language.entry().isEmpty();
        List<String> mains = sources().stream()
                .filter(path -> script
                        ? language.entry().contains(path)
                                || (!packaged && DRIVER_NAME.matcher(stem(path)).matches())
                        : MAIN.matcher(text(requireNonNull(files.get(path)))).find()
                                && (packaged || DRIVER_NAME.matcher(stem(path)).matches()))
                .toList();
        return mains.size() == 1
                ? Optional.of(mains.get(0))
                : mains.stream()
                        .filter(path -> stem(path).equalsIgnoreCase("main"))
                        .findFirst();
    }

    /** A file of another name with a main method is the driver too, unless the submission uses it: libraries have their demonstrations. */
    Optional<String> likelyDriver(Bundle submission) {
        Pattern start = language.entry().isEmpty() ? MAIN : SCRIPT_MAIN;
        List<String> mains = sources().stream()
                .filter(path ->
                        start.matcher(text(requireNonNull(files.get(path)))).find())
                .toList();
        if (mains.size() != 1) {
            return Optional.empty();
        }
        Mentions mentions = new Mentions();
        submission
                .where(path -> (language.isSource(path) || path.endsWith(".class"))
                        && !stem(path).equals(stem(mains.get(0))))
                .values()
                .stream()
                .limit(200)
                .forEach(source -> mentions.add(
                        language.isJava()
                                ? JavaOutline.of(text(source).getBytes(UTF_8)).code()
                                : text(source)));
        return language.isNative() || !mentions.has(stem(mains.get(0))) ? Optional.of(mains.get(0)) : Optional.empty();
    }

    /** The full name of a Java driver's class. */
    String classOf(String path) {
        JavaOutline outline =
                JavaOutline.of(text(requireNonNull(files.get(path))).getBytes(UTF_8));
        List<String> names = outline.types().stream()
                .filter(type -> MAIN.matcher(outline.code())
                        .region(type.start(), type.end())
                        .find())
                .map(JavaOutline.Span::name)
                .toList();
        return JavaOutline.qualified(
                outline.packageName(), names.isEmpty() || names.contains(stem(path)) ? stem(path) : names.get(0));
    }

    /** The folder of the submission's own sources, into which they go. */
    String place(Bundle submission) {
        return Bundle.commonFolder(submission.where(language::isSource).keySet());
    }

    /** Java's sources and jars are left to the compiler, which replaces class by class. */
    Bundle into(Bundle submission, boolean driven) {
        String beside = place(submission);
        Set<String> names = files.keySet().stream()
                .map(path -> FileNames.last(path).toLowerCase(Locale.ROOT))
                .collect(toSet());
        SortedMap<String, ByteSource> all = submission.where(path -> language.isJava()
                || !language.isOwn(path)
                || !names.contains(FileNames.last(path).toLowerCase(Locale.ROOT))
                || FileNames.last(path).equals("__init__.py"));
        if (driven && language.isNative()) {
            all.replaceAll(
                    (path, source) -> language.isOwn(path) || path.endsWith(".c") ? withoutMain(source) : source);
        }
        files.forEach((path, content) -> {
            if (!language.isJava() || !FileNames.extension(path).matches("java|jar")) {
                all.put(beside + path, content);
            }
        });
        return submission.withOnly(all);
    }

    /** A compiler's messages, with these files where Java's are shown. */
    String marked(String messages) {
        String marked = messages;
        for (String path : language.isJava() ? Set.<String>of() : files.keySet()) {
            String name = FileNames.last(path) + ":";
            if (marked.contains(name)) {
                marked = marked.replaceAll(
                        "(?m)^(?:[^\\s:][^:\\n]*/)?" + Pattern.quote(name),
                        Matcher.quoteReplacement(JavaGivens.FOLDER + path + ":"));
            }
        }
        return marked;
    }

    /** A student's own main function gets another name, so that the driver's is the only one. */
    private static ByteSource withoutMain(ByteSource source) {
        if (Contents.size(source) > LONGEST_READ || !MAIN.matcher(text(source)).find()) {
            return source;
        }
        String name = "main_" + Key.of(text(source)).substring(0, 8);
        return ByteSource.wrap(
                ("#define main " + name + "\n#line 1\n" + text(source) + "\n#undef main\n").getBytes(UTF_8));
    }
}
