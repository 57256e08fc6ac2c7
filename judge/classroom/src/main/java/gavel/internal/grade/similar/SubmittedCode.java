package gavel.internal.grade.similar;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The files of one submission that are compared, as text with LF.
 *
 * @param texts by path; a class is its {@link ClassListing}
 * @param leftOut the files past the limits, or that are no text
 */
public record SubmittedCode(SortedMap<String, String> texts, List<String> leftOut) {
    public static final SubmittedCode NONE = new SubmittedCode(new TreeMap<>(), List.of());

    static final Size LARGEST_FILE = new Size(256 << 10);
    static final Size LARGEST = new Size(512 << 10);
    static final int MOST_FILES = 200;
    private static final String A_CLASS = "A.class";

    /** What a jar with its dependencies, or a build tool's wrapper, brings along. */
    private static final Pattern LIBRARY = Pattern.compile(
            "(^|/)(kotlinx?|lombok|junit|javax|jakarta|javafx|META-INF|edu/princeton|com/(google|fasterxml|sun)|net/bytebuddy"
                    + "|org/(apache|junit|hamcrest|assertj|opentest4j|apiguardian|mockito|gradle|jetbrains|intellij|slf4j|json))/");

    /** Classes count only where there are no sources for them. The smallest files are taken first, since a generated one is large. */
    public static SubmittedCode of(Map<String, ByteSource> files, Languages languages) {
        Optional<String> ofClasses = languages.of(A_CLASS).map(Language::family);
        boolean sourced = files.keySet().stream()
                .anyMatch(path -> !isClass(path)
                        && languages.of(path).map(Language::family).equals(ofClasses));
        List<Map.Entry<String, ByteSource>> wanted = files.entrySet().stream()
                .filter(file -> languages.syntaxOf(file.getKey()).isPresent())
                .filter(file -> !isClass(file.getKey())
                        || !(sourced || LIBRARY.matcher(file.getKey()).find()))
                .sorted(Comparator.comparingLong(file -> Contents.size(file.getValue())))
                .toList();
        Set<String> ownClasses = wanted.stream()
                .map(Map.Entry::getKey)
                .filter(SubmittedCode::isClass)
                .map(FileNames::stem)
                .collect(toSet());
        SortedMap<String, String> texts = new TreeMap<>();
        List<String> leftOut = new ArrayList<>();
        long room = LARGEST.bytes();
        for (Map.Entry<String, ByteSource> file : wanted) {
            long most = texts.size() == MOST_FILES ? -1 : Math.min(room, LARGEST_FILE.bytes());
            Optional<String> text = Optional.of(file.getValue())
                    .filter(content -> Contents.size(content) <= most)
                    .map(Contents::read)
                    .flatMap(bytes -> isClass(file.getKey()) ? ClassListing.of(bytes, ownClasses) : source(bytes))
                    .filter(read -> read.length() <= most);
            if (text.isEmpty()) {
                leftOut.add(file.getKey());
            } else if (!texts.containsValue(text.get())) {
                texts.put(file.getKey(), text.get());
                room -= text.get().length();
            }
        }
        return new SubmittedCode(texts, leftOut);
    }

    private static Optional<String> source(byte[] file) {
        return Optional.of(Encoding.text(file).replace("\r\n", "\n").replace('\r', '\n'))
                .filter(text -> CharMatcher.is('\0').countIn(text) <= text.length() / 100);
    }

    static boolean isClass(String path) {
        return FileNames.extension(path).equals("class");
    }

    SortedMap<String, String> sources() {
        return Maps.filterKeys(texts, path -> !isClass(path));
    }

    /** The sources in the language whose programs may be handed in as classes. */
    SortedMap<String, String> compilable(Languages languages) {
        return Maps.filterKeys(sources(), path -> languages.of(path).equals(languages.of(A_CLASS)));
    }

    SortedMap<String, String> classes() {
        return Maps.filterKeys(texts, SubmittedCode::isClass);
    }

    public long length() {
        return texts.values().stream().mapToLong(String::length).sum();
    }
}
