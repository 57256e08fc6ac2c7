package gavel.internal.grade.similar;

import gavel.internal.base.thread.ThreadPool;
import gavel.internal.language.Languages;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** One form of a class's programs, their sources or their classes, ready to be compared. Programs go by their numbers. */
final class Corpus {
    private final List<ComparedWork> works;
    private final List<SortedMap<String, String>> texts;
    private final Languages languages;
    private final StarterCode starter;
    private final FeatureIndex index;

    /** {@code texts} are those of the works, in their order. */
    Corpus(
            List<ComparedWork> works,
            List<SortedMap<String, String>> texts,
            List<SortedMap<String, String>> starters,
            Languages languages,
            ThreadPool threads) {
        this.languages = languages;
        this.works = works;
        this.texts = texts;
        starter = new StarterCode(starters.stream()
                .flatMap(files -> ParsedFile.allOf(files, languages).stream())
                .toList());
        index = new FeatureIndex(threads.map(
                IntStream.range(0, works.size()).boxed().toList(),
                program -> starter.featuresBeside(
                        parsed(program), works.get(program).wrongOutput())));
    }

    FeatureIndex index() {
        return index;
    }

    ComparedWork work(int program) {
        return works.get(program);
    }

    SortedMap<String, String> texts(int program) {
        return texts.get(program);
    }

    /** How many programs are in the language of this one's longest file. */
    int peers(int program) {
        return texts(program).entrySet().stream()
                .max(Comparator.comparingInt(file -> file.getValue().length()))
                .flatMap(file -> languages.syntaxOf(file.getKey()))
                .map(index::users)
                .orElse(0);
    }

    /** Tokens take far more memory than their text, so they are not kept. */
    List<ParsedFile> parsed(int program) {
        return ParsedFile.allOf(texts.get(program), languages);
    }

    StarterCode starter() {
        return starter;
    }
}
