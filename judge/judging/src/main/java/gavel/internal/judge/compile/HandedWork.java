package gavel.internal.judge.compile;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.given.TeacherFiles;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.problem.Problem;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.HandedFiles;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.Renamed;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Gives a submission's programs its files as they were handed in, for the problem's tests that take files. */
record HandedWork(Problem problem, Languages languages, TeacherFiles given) {
    /** Builds it as any program is built. */
    interface Building {
        List<Candidate> candidates() throws Rejected;
    }

    /** If it does not build as a program, that costs only the tests that need one. */
    List<Candidate> candidates(Bundle bundle, Building building) throws Rejected {
        Collection<UnitTests> units = problem.rules().assignment().units().values();
        if (units.stream().noneMatch(UnitTests::takesFiles)) {
            return building.candidates();
        }
        List<String> notes = new ArrayList<>(bundle.notes());
        Path folder = given.stagedForOne(kept(bundle, notes));
        if (!problem.hasInputs() && units.stream().allMatch(UnitTests::takesFiles)) {
            requireWork(bundle, units);
            return List.of(files(bundle, folder, "this problem has only unit tests", notes));
        }
        List<Candidate> built = building.candidates();
        Optional<Ruling> failure = built.get(0).failure();
        if (built.size() > 1
                || failure.filter(why -> why.verdict() == Verdict.CE).isEmpty()
                || !built.get(0).choices().isEmpty()
                || !built.get(0).held().isEmpty()) {
            return built.stream()
                    .map(each -> each.map(
                            ready -> ready.as(
                                    ready.program().in(ready.program().work().withHandedIn(folder))),
                            error -> error))
                    .toList();
        }
        // Later lines quote the source, which may be the teacher's.
        String messages = failure.orElseThrow().message();
        notes.add("It does not build as a program: "
                + (problem.rules().assignment().include().isEmpty() ? messages : ProgramChoice.firstError(messages)));
        return List.of(files(bundle, folder, "it does not build as a program", notes));
    }

    private void requireWork(Bundle bundle, Collection<UnitTests> units) throws Rejected {
        List<Language> tested = units.stream()
                .map(UnitTests::language)
                .filter(id -> !id.isEmpty())
                .map(languages::get)
                .flatMap(language -> Stream.concat(Stream.of(language), languages.linkedBy(language).stream()))
                .toList();
        boolean anyWillDo = units.stream().anyMatch(tests -> tests.language().isEmpty());
        if (bundle.where(path -> anyWillDo || tested.stream().anyMatch(language -> language.isOwn(path)))
                .isEmpty()) {
            throw new Rejected("There is no " + (anyWillDo ? "" : tested.get(0).name() + " ") + "file in "
                    + bundle.name() + ". Hand in the source, or a zip of it.");
        }
    }

    /** Without the namesakes of a file that a person has chosen. Past the limits of a working folder, the largest files go. */
    private SortedMap<String, ByteSource> kept(Bundle bundle, List<String> notes) throws Rejected {
        Optional<String> chosen = Optional.ofNullable(bundle.chosen()).flatMap(bundle::pathEndingIn);
        SortedMap<String, ByteSource> files = bundle.where(path -> chosen.isEmpty()
                || path.equals(chosen.get())
                || !FileNames.extension(path).equals(FileNames.extension(chosen.get()))
                || !Renamed.key(path).equals(Renamed.key(chosen.get())));
        long room = GivenFiles.MOST_BYTES.bytes() / 2;
        List<String> dropped = new ArrayList<>();
        Comparator<Map.Entry<String, ByteSource>> sourcesFirst =
                Comparator.comparing(file -> !languages.isOwnOfAny(file.getKey()));
        int count = 0;
        for (Map.Entry<String, ByteSource> file : files.entrySet().stream()
                .sorted(sourcesFirst.thenComparingLong(file -> Contents.size(file.getValue())))
                .toList()) {
            room -= Contents.size(file.getValue());
            if (room < 0 || ++count > GivenFiles.MOST_FILES / 2) {
                dropped.add(file.getKey());
            }
        }
        if (dropped.stream().anyMatch(languages::isOwnOfAny)) {
            throw new Rejected(bundle.name() + " has more sources than the tests take: " + GivenFiles.MOST_FILES / 2
                    + " files with " + new Size(GivenFiles.MOST_BYTES.bytes() / 2) + ". Hand in only your own.");
        }
        Built.leftOut("as too much for the tests' folder", dropped).ifPresent(notes::add);
        files.keySet().removeAll(Set.copyOf(dropped));
        return files;
    }

    private Candidate files(Bundle bundle, Path folder, String obstacle, List<String> notes) {
        Optional<Language> language = bundle.files().keySet().stream()
                .flatMap(path -> languages.of(path).stream())
                .findFirst();
        Built built = new Built(
                new HandedFiles(
                        language.orElse(languages.all().iterator().next()),
                        language.map(Language::name).orElse("files"),
                        folder,
                        given.work(WorkFolder.EMPTY.withHandedIn(folder)),
                        obstacle),
                notes,
                List.of());
        return new Candidate(
                Start.declared(bundle.name(), () -> built),
                built.program().language(),
                new Compilation.Ready(bundle.name(), built),
                bundle.name());
    }
}
