package gavel.internal.server.page;

import gavel.internal.base.text.FileNames;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of a student's own that a result names as the place of a compile error or a crash.
 *
 * @param file its name without folders
 */
public record FailingLine(String file, int number) {
    private static final int MOST = 10;

    /** A file and a line number, as compilers and stack traces write them. */
    private static final Pattern PLACE =
            Pattern.compile("(?:^|[\\s(/\"])([^\\s(/\":]{1,120}+)(?::|\", line )(\\d{1,6}+)\\b");

    private static final Pattern NO_ERROR = Pattern.compile(": (?:warning|note):|^\\s*+\\d*+ \\||from \\S++$");

    /** Finds the lines that a result blames. Pass only a result that the reader may see; {@code own} accepts the names of their files. */
    static List<FailingLine> in(Result result, Predicate<String> own) {
        Stream<FailingLine> compiling = result.message()
                .lines()
                .filter(NO_ERROR.asPredicate().negate())
                .flatMap(line -> named(line, own).limit(1));
        Stream<FailingLine> running = result.all()
                .flatMap(set -> set.tests().stream())
                .filter(test -> test.verdict() == Verdict.RTE)
                .flatMap(test -> Stream.concat(
                                Stream.ofNullable(test.diagnosis().site())
                                        .map(site -> new FailingLine(FileNames.last(site.file()), site.line())),
                                named(test.message() + "\n" + test.errors(), own))
                        .limit(1));
        return Stream.concat(compiling, running).distinct().limit(MOST).toList();
    }

    private static Stream<FailingLine> named(String text, Predicate<String> own) {
        return PLACE.matcher(text)
                .results()
                .map(found -> new FailingLine(found.group(1), Integer.parseInt(found.group(2))))
                .filter(line -> !FileNames.extension(line.file).isEmpty() && own.test(line.file));
    }

    /** Returns the id of this line's element in a page. */
    public String anchor() {
        return "at-" + file.replaceAll("[^\\p{L}\\p{N}.]", "-") + "-" + number;
    }
}
