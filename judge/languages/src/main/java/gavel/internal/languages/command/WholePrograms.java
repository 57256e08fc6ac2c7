package gavel.internal.languages.command;

import com.google.common.collect.Maps;
import gavel.internal.judge.compile.BuildRequest;
import gavel.internal.judge.compile.Start;
import gavel.internal.language.Language;
import gavel.internal.language.LanguageKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Predicate;

/** Where a program may start in a language whose compiler takes all files at once, as Go's and Kotlin's do. */
public final class WholePrograms {
    private WholePrograms() {}

    /**
     * One start for each file with a main function, which is built with the files that have none. If there is no such file, all
     * are one program.
     *
     * @param anyFolder whether the parts of one program may lie in several folders
     */
    public static List<Start> starts(
            BuildRequest request, CleanSources sources, boolean anyFolder, CleanSources.Starter starter) {
        Language language = request.language();
        List<String> code = Sources.narrowed(
                sources.paths(), language.finding(CommandKeys.TEST_FILES).negate());
        request.leftOut(
                "as tests",
                sources.paths().stream().filter(path -> !code.contains(path)).toList());
        Predicate<String> hasMain = language.finding(LanguageKeys.MAIN_FUNCTION);
        List<String> mains =
                code.stream().filter(path -> hasMain.test(sources.text(path))).toList();
        List<Start> starts = new ArrayList<>();
        for (String main : sources.entry().map(List::of).orElse(mains.isEmpty() ? code.subList(0, 1) : mains)) {
            SortedMap<String, byte[]> files = Maps.filterKeys(
                    sources.files(),
                    path -> path.equals(main)
                            || !language.isSource(path)
                            || (code.contains(path)
                                    && !mains.contains(path)
                                    && (anyFolder
                                            || mains.isEmpty()
                                            || Sources.folderOf(path).equals(Sources.folderOf(main)))));
            Start.Maker maker = () -> starter.at(files, main);
            boolean reads = files.keySet().stream().map(sources::text).anyMatch(language::mayReadInput);
            starts.add(
                    sources.entry().isPresent()
                            ? Start.declared(main, maker)
                            : sources.start(main, language, reads, files.keySet(), maker));
        }
        return starts;
    }
}
