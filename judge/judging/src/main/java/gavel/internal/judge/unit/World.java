package gavel.internal.judge.unit;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.given.GivenFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A folder with all that a project's unit tests need, and with what is known of them. It holds nothing of a solution. Each dataset
 * has a {@link #part} of the same form.
 */
public record World(Path folder) {
    /** A folder in it. */
    public interface Place {
        String name();
    }

    /** A list of words in it. */
    public interface Note {
        String name();
    }

    public World part(String name) {
        return new World(folder.resolve(name));
    }

    /** It need not exist. */
    public Path at(Place place) {
        return folder.resolve(place.name().toLowerCase(Locale.ROOT));
    }

    public SortedMap<String, ByteSource> files(Place place) {
        return Files.exists(at(place)) ? GivenFiles.whole(at(place)) : new TreeMap<>();
    }

    public void put(Place place, Map<String, ByteSource> files) throws IOException {
        Scratch.copy(at(place), files);
    }

    public List<String> read(Note note) {
        Path file = folder.resolve(note.name());
        try {
            return Files.exists(file) ? Files.readAllLines(file) : List.of();
        } catch (IOException e) {
            throw new JudgeFailure("Reading the cache", e);
        }
    }

    public String word(Note note) {
        return String.join("", read(note));
    }

    public boolean has(Note note) {
        return !read(note).isEmpty();
    }

    public void write(Note note, Collection<String> words) throws IOException {
        Files.createDirectories(folder);
        Files.write(
                folder.resolve(note.name()),
                words.stream().map(word -> word.replaceAll("\\R", " ")).toList());
    }

    public void flag(Note note, boolean holds) throws IOException {
        write(note, holds ? List.of("yes") : List.of());
    }
}
