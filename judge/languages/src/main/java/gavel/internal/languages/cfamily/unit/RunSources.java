package gavel.internal.languages.cfamily.unit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.overlay.Layout;
import gavel.internal.languages.overlay.OverlayFramework;
import gavel.internal.languages.overlay.PartNote;
import gavel.internal.languages.overlay.PartPlace;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/** The sources of one run: the teacher's, the framework's and the work's, and who may include what. */
final class RunSources implements Translation.Project {
    private final NativeFramework framework;
    private final SortedMap<String, ByteSource> files;
    private final Set<String> secret;
    private final Set<String> carried;
    private final Set<String> entries;
    private final Set<String> workPlaces;
    private final Layout layout;
    private final Map<String, String> texts = new HashMap<>();

    RunSources(NativeFramework framework, NativeFramework.Kit kit, World part, Layout layout) {
        this.framework = framework;
        this.layout = layout;
        SortedMap<String, ByteSource> tests = part.files(PartPlace.TESTS);
        files = part.files(PartPlace.FILES);
        files.putAll(tests);
        files.putAll(layout.files());
        secret = tests.keySet();
        carried = Set.copyOf(part.read(PartNote.LIBRARIES));
        entries = Set.copyOf(part.read(PartNote.ENTRIES));
        workPlaces = Set.copyOf(part.read(PartNote.WORK));
        texts.putAll(kit.files());
        List.of("gavel-line.c", "gavel-line.h").forEach(name -> texts.put(name, NativeFramework.resource(name)));
        texts.keySet().forEach(name -> files.put(name, ByteSource.empty()));
    }

    @Override
    public Set<String> paths() {
        return files.keySet();
    }

    @Override
    public String text(String path) {
        return texts.computeIfAbsent(path, any -> {
            String text = OverlayFramework.text(requireNonNull(files.get(path)));
            String mended = secret.contains(path) && !carried.contains(path) ? framework.mended(text) : text;
            return entries.contains(path) ? framework.asProgram(mended) : mended;
        });
    }

    /** The work never gets a source of the tests, and a new file of the student's never takes the place of a system's header. */
    @Override
    public boolean mayInclude(String from, String path, boolean quoted) {
        if (isWork(from)) {
            return !path.startsWith("gavel-")
                    && !(secret.contains(path) && NativeFramework.isSource(path))
                    && (quoted || workPlaces.contains(path) || isNoSystemHeader(path));
        }
        return (quoted || NativeFramework.isCode(path))
                && (!isWork(path) || workPlaces.contains(path) || (quoted && isNoSystemHeader(path)));
    }

    private static boolean isNoSystemHeader(String path) {
        return NativeFramework.isCode(path) && !NativeFramework.isInstalled(FileNames.last(path));
    }

    boolean isWork(String path) {
        return layout.files().containsKey(path) && !secret.contains(path);
    }

    boolean isOwn(String path) {
        return layout.own().contains(path) && isWork(path);
    }

    Set<String> work() {
        return Sets.filter(layout.files().keySet(), this::isWork);
    }

    /** The tests' sources that no program starts at. */
    List<String> helpers() {
        return secret.stream()
                .filter(path -> NativeFramework.isSource(path) && !carried.contains(path) && !entries.contains(path))
                .toList();
    }

    /** The sources that are neither the tests' nor the framework's, those that are surest to be meant first. */
    List<String> others() {
        return files.keySet().stream()
                .filter(path -> NativeFramework.isSource(path) && !secret.contains(path) && !path.startsWith("gavel-"))
                .sorted(Comparator.comparing((String path) -> !isOwn(path)).thenComparing(path -> !isExpected(path)))
                .toList();
    }

    /** Whether the project knows the file, or a header of its name. */
    boolean isExpected(String path) {
        return workPlaces.stream().anyMatch(place -> FileNames.stem(place).equalsIgnoreCase(FileNames.stem(path)));
    }
}
