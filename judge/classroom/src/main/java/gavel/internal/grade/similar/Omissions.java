package gavel.internal.grade.similar;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.language.Languages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what was not compared, so that nobody takes silence for a finding. */
final class Omissions {
    private Omissions() {}

    /** {@code listings} are those of the works' classes, in their order. */
    static Optional<String> ofUncompiled(
            List<ComparedWork> works, List<SortedMap<String, String>> listings, Languages languages) {
        return Optional.of(IntStream.range(0, works.size())
                        .filter(i -> !works.get(i).code().compilable(languages).isEmpty()
                                && listings.get(i).isEmpty())
                        .mapToObj(i -> works.get(i).label())
                        .toList())
                .filter(names -> !names.isEmpty())
                .map(names -> "These do not compile, and so were not compared with jars that have no sources: "
                        + Excerpt.names(names) + ".");
    }

    static List<String> of(List<ComparedWork> works, List<SubmittedCode> starters) {
        List<String> files = Stream.concat(
                        works.stream()
                                .flatMap(work -> work.code().leftOut().stream()
                                        .map(file -> work.label() + ": " + FileNames.last(file))),
                        starters.stream()
                                .flatMap(code ->
                                        code.leftOut().stream().map(file -> "the starter's " + FileNames.last(file))))
                .sorted(FileNames.NATURAL)
                .toList();
        List<String> empty = works.stream()
                .filter(work -> work.code().texts().isEmpty())
                .map(ComparedWork::label)
                .sorted(FileNames.NATURAL)
                .toList();
        List<String> remarks = new ArrayList<>();
        if (!files.isEmpty()) {
            remarks.add("Left out as damaged or too large (the limit is " + SubmittedCode.LARGEST_FILE
                    + " for a file, and " + SubmittedCode.LARGEST + " in " + SubmittedCode.MOST_FILES
                    + " files for a submission): " + Excerpt.names(files) + ".");
        }
        if (!empty.isEmpty()) {
            remarks.add("No code that can be compared was found for " + Excerpt.names(empty) + ".");
        }
        return remarks;
    }
}
