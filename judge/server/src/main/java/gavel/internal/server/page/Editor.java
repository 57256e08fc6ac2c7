package gavel.internal.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import gavel.internal.base.text.FileNames;
import gavel.internal.language.Languages;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.course.PastedName;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.course.SourceFiles;
import gavel.internal.server.course.Work;
import gavel.internal.server.web.Call;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the form for a student's work holds.
 *
 * @param language the id of the one that was chosen for code without a name; may be empty
 * @param given whether the files were asked for or just sent, so that no draft may take their place
 * @param leftOut files that came with these, and that the editor does not take
 */
public record Editor(List<File> files, String language, String input, boolean given, List<String> leftOut) {
    /** One file in the editor. Its name is empty if the student gave none. */
    public record File(String name, String text) {}

    static Editor of(SourceFiles sources, boolean given) {
        List<File> files = sources.texts().entrySet().stream()
                .map(file -> new File(file.getKey(), file.getValue()))
                .toList();
        return new Editor(orOneEmpty(files), "", "", given, sources.leftOut());
    }

    static Editor sent(Call call) {
        List<String> names = call.fields("name");
        List<String> texts = call.fields("source");
        if (texts.size() > Work.MOST_FILES) {
            throw Refusal.Kind.TOO_LARGE.because(
                    "That is more than " + Work.MOST_FILES + " files, which is the limit.");
        }
        List<File> files = IntStream.range(0, texts.size())
                .mapToObj(i -> new File(
                        i < names.size() ? names.get(i).strip() : "",
                        texts.get(i).replace("\r\n", "\n")))
                .toList();
        return new Editor(orOneEmpty(files), call.field("language"), call.field("input"), true, List.of());
    }

    private static List<File> orOneEmpty(List<File> files) {
        return files.isEmpty() ? List.of(new File("", "")) : files;
    }

    /** Returns the files that were chosen, or else what was typed. Both together are refused, unless the typed text is the starter code. */
    Work work(List<Work> chosen, Exercise exercise, Languages languages) {
        List<File> written =
                files.stream().filter(file -> !file.text().isBlank()).toList();
        if (!chosen.isEmpty()) {
            if (!SourceFiles.starter(exercise, languages)
                    .texts()
                    .values()
                    .containsAll(Lists.transform(written, File::text))) {
                throw Refusal.Kind.MALFORMED.because("Choose files or write your code here, but not both.");
            }
            return Work.of(chosen);
        }
        if (written.isEmpty()) {
            throw Refusal.Kind.MALFORMED.because("Write your code here, or choose a file.");
        }
        return Work.of(written.stream()
                .map(file ->
                        new Work(nameOf(file, exercise, languages), file.text().getBytes(UTF_8)))
                .toList());
    }

    /** Returns a typed file's name, and adds the name or the extension if the student left it out. */
    private String nameOf(File file, Exercise exercise, Languages languages) {
        if (!FileNames.extension(file.name()).isEmpty()) {
            return file.name();
        }
        String usual = PastedName.of(file.text(), language, exercise.languages(languages), languages);
        return file.name().isEmpty() ? usual : file.name() + "." + FileNames.extension(usual);
    }
}
