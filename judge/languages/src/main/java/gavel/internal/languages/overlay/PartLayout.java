package gavel.internal.languages.overlay;

import static java.util.stream.Collectors.toCollection;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Mentions;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.unit.ProjectData;
import gavel.internal.judge.unit.World;
import gavel.internal.sandbox.WorkFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Decides which paths of one dataset's project are the students' and which the teacher's, and writes the teacher's into its world. */
final class PartLayout {
    private final OverlayFramework framework;
    private final Survey survey;
    private final Roles roles;
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> checks;
    private final SortedMap<String, ByteSource> data;
    private final Set<String> work;
    private final Set<String> unsure;
    private final SortedMap<String, ByteSource> reference;
    private final SortedMap<String, ByteSource> starter;

    PartLayout(OverlayFramework framework, Survey survey) throws IOException {
        this.framework = framework;
        this.survey = survey;
        roles = framework.sort(survey);
        checks = new TreeSet<>(Sets.union(roles.checks(), roles.secret().keySet()));
        data = data();
        data.keySet().stream().filter(UsualNames::isBuildFile).forEach(checks::add);
        work = new TreeSet<>(Sets.union(roles.own(), roles.wanted()));
        unsure = new TreeSet<>(roles.unsure());
        List<String> listed = survey.host().assignment().files();
        Predicate<String> isListed = path -> listed.stream().anyMatch(FileNames.last(path)::equalsIgnoreCase);
        survey.paths().stream().filter(isListed).forEach(work::add);
        List<String> unknown = listed.stream()
                .filter(name -> work.stream().map(FileNames::last).noneMatch(name::equalsIgnoreCase))
                .toList();
        warnings.addAll(roles.warnings());
        if (!work.isEmpty() && !unknown.isEmpty()) {
            warnings.add("\"files\" names " + Excerpt.names(unknown)
                    + ", which neither the project nor its tests do. They name " + Excerpt.names(work) + ".");
        }
        work.addAll(unknown);
        work.removeAll(survey.firm());
        checks.removeAll(work);
        reference = placed(survey.reference());
        starter = placed(survey.starter());
        Set<String> named = new TreeSet<>(Sets.filter(work, isListed::test));
        named.addAll(Sets.filter(reference.keySet(), survey::isCode));
        if (!named.isEmpty() || !starter.isEmpty()) {
            // The problem says what students write, so the rest is given.
            named.addAll(Sets.filter(starter.keySet(), survey::isCode));
            work.addAll(named);
            Set<String> stems = named.stream().map(FileNames::stem).collect(toCollection(HashSet::new));
            work.removeIf(path -> (!listed.isEmpty() || !reference.isEmpty())
                    && survey.paths().contains(path)
                    && !stems.contains(FileNames.stem(path)));
            unsure.clear();
        }
        starter.forEach((path, file) -> data.putIfAbsent(path, file));
        Sets.union(roles.own(), roles.unsure()).forEach(path -> data.putIfAbsent(path, survey.file(path)));
        data.keySet().removeAll(work);
        starter.keySet().retainAll(work);
    }

    /** The files that are no code, without those that are private or too much. */
    private SortedMap<String, ByteSource> data() {
        Mentions mentions = survey.mentionsOf(survey.paths());
        Predicate<String> isNeeded = path ->
                survey.firm().contains(path) || mentions.has(FileNames.last(path)) || UsualNames.isBuildFile(path);
        SortedMap<String, ByteSource> kept = survey.files(survey.paths().stream()
                .filter(path -> survey.firm().contains(path) || (!survey.isCode(path) && !path.startsWith(".github/")))
                .filter(path ->
                        !roles.secret().containsKey(path) && (!ProjectData.isPrivate(path) || isNeeded.test(path)))
                .toList());
        if (ProjectData.isTooMuch(kept)) {
            kept.keySet()
                    .removeIf(path -> !isNeeded.test(path)
                            && !mentions.has(Splitter.on('/').splitToList(path).get(0)));
        }
        return kept;
    }

    /** One of the teacher's own versions of the work. Where it has a file that may be either's, that is work. */
    SortedMap<String, ByteSource> placed(SortedMap<String, ByteSource> version) {
        if (version.isEmpty()) {
            return new TreeMap<>();
        }
        Placement.Plan plan = new Placement.Plan(
                Sets.union(work, unsure),
                Sets.difference(Sets.union(checks, data.keySet()), Sets.union(work, unsure)),
                framework::takes);
        return clean(Placement.of(version, plan).get(0).work());
    }

    private SortedMap<String, ByteSource> clean(Map<String, ByteSource> files) {
        return framework.cleaned(files, survey.host().toolchains().languages());
    }

    void writeTo(World part) throws IOException {
        SortedMap<String, ByteSource> files = new TreeMap<>(data);
        files.putAll(survey.files(Sets.difference(roles.checks(), work)));
        // Frameworks find their tests by looking, so each has an empty file.
        Sets.intersection(roles.secret().keySet(), survey.paths()).forEach(path -> files.put(path, ByteSource.empty()));
        survey.emptyFolders().forEach(folder -> files.put(folder + "/" + WorkFolder.EMPTY_FOLDER, ByteSource.empty()));
        ProjectData.requireRoom(files, survey.declared().place());
        part.put(PartPlace.FILES, clean(files));
        part.put(PartPlace.TESTS, clean(roles.secret()));
        part.write(PartNote.WORK, work);
        part.write(PartNote.CHECKS, checks);
        part.write(PartNote.UNSURE, unsure);
        part.write(PartNote.GIVEN, Sets.difference(data.keySet(), Sets.union(checks, unsure)));
        part.write(PartNote.FIRM, survey.firm());
        part.write(PartNote.ENTRIES, survey.tests());
        for (Map.Entry<PartNote, Collection<String>> note : roles.notes().entrySet()) {
            part.write(note.getKey(), note.getValue());
        }
    }

    /** The project's own version of the work. It may be a starter or a solution. */
    SortedMap<String, ByteSource> own() {
        return clean(survey.files(Sets.intersection(work, survey.paths())));
    }

    /** The code that nothing names. Students may have been given it. */
    SortedMap<String, ByteSource> unused() {
        return clean(survey.files(survey.code().stream()
                .filter(path -> !work.contains(path) && !checks.contains(path) && !data.containsKey(path))
                .filter(path -> framework.takes(path, survey.file(path)))
                .limit(GivenFiles.MOST_FILES / 10)
                .toList()));
    }

    SortedMap<String, ByteSource> reference() {
        return reference;
    }

    SortedMap<String, ByteSource> starter() {
        return starter;
    }

    Set<String> unsure() {
        return unsure;
    }

    List<String> warnings() {
        return warnings;
    }
}
