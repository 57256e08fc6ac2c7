package gavel.internal.languages.command;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.FileNames;
import gavel.internal.language.Building;
import gavel.internal.language.Language;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;

/** The programs among the files of a language whose compiler takes them all at once, as Go's and Kotlin's do. */
final class WholePrograms {
    private final Language language;
    private final SortedMap<String, byte[]> files;
    private final List<String> sources;
    private final List<String> mains;

    WholePrograms(Language language, SortedMap<String, byte[]> files, List<String> all, List<String> notes) {
        this.language = language;
        this.files = files;
        Predicate<String> isTest = finding(language.building().testFiles());
        sources = Starts.narrowed(all, isTest.negate());
        Starts.leftOut(
                "as tests", all.stream().filter(path -> !sources.contains(path)).toList(), notes);
        Predicate<String> hasMain = finding(language.building().mainFunction());
        mains = sources.stream()
                .filter(path -> hasMain.test(Sources.text(files, path)))
                .toList();
    }

    /** On RE2/J, so that no source can make it take long. */
    private Predicate<String> finding(String pattern) {
        try {
            Pattern compiled = Pattern.compile(pattern);
            return text -> !pattern.isEmpty() && compiled.matcher(text).find();
        } catch (PatternSyntaxException e) {
            throw new JudgeFailure("A pattern of " + language.name() + " is not in RE2's syntax (" + e.getDescription()
                    + "). Mend it in languages.yaml.");
        }
    }

    /** One for each file with a main function; or one of all the files, if that cannot be told. */
    Scripts.Plan plan() {
        if (mains.size() < 2) {
            return Scripts.Plan.only(mains.isEmpty() ? sources.get(0) : mains.get(0));
        }
        Set<String> readers = mains.stream()
                .filter(main -> filesOf(main).keySet().stream()
                        .anyMatch(path -> language.building().readsInput().stream()
                                .anyMatch(Sources.text(files, path)::contains)))
                .collect(toSet());
        return new Scripts.Plan(
                mains,
                readers,
                Starts.favoured(
                        mains,
                        List.of(
                                readers::contains,
                                path -> !Starts.isSpare(path),
                                path -> FileNames.stem(path).equalsIgnoreCase("main"))),
                "");
    }

    /** With no other main function. Only on the JVM do the parts of one program lie in several folders. */
    SortedMap<String, byte[]> filesOf(String main) {
        boolean anyFolder = mains.isEmpty() || language.building().family() == Building.Family.JVM;
        return Maps.filterKeys(
                files,
                path -> path.equals(main)
                        || !language.isSource(path)
                        || (sources.contains(path)
                                && !mains.contains(path)
                                && (anyFolder || Sources.folderOf(path).equals(Sources.folderOf(main)))));
    }
}
