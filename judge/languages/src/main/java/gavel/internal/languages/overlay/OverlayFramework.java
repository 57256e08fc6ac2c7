package gavel.internal.languages.overlay;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.compile.Toolchains;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.World;
import gavel.internal.language.Languages;
import gavel.internal.languages.command.StoredStart;
import gavel.internal.problem.UnitTests;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A framework whose tests run on a submission's files, laid over the teacher's project. */
public abstract class OverlayFramework implements TestFramework {
    public static final int LONGEST_READ = 1 << 21;

    /** Their times change when a package is installed, after which the teacher's own code may do better. */
    private static final List<String> INSTALLED =
            List.of("/usr/bin", "/usr/local/bin", "/usr/include", "/usr/lib/python3/dist-packages");

    public static String text(ByteSource file) {
        return Contents.text(file, LONGEST_READ);
    }

    /** Whether students or tests are written in files like this one. */
    protected abstract boolean isCode(String path, Languages languages);

    /** Says what each file of code is for. */
    protected abstract Roles sort(Survey project) throws IOException;

    protected abstract LaidTests open(World part, Host host);

    /** Whether it runs this test where it is not told which. It may run those of a simpler framework too. */
    protected boolean gathers(String path, ByteSource content) {
        return isTest(path, content);
    }

    /** Whether a student's file that the project does not know may lie in it. None may steer the tests. */
    protected abstract boolean takes(String path, ByteSource content);

    /** Whether the file holds none of the work, as a header of prototypes does. Students get it even from a solution. */
    protected abstract boolean onlyDeclares(String path, ByteSource content);

    /** A file of code, as its tools are to get it however it was saved. */
    protected byte[] clean(String name, byte[] file) {
        return file;
    }

    final SortedMap<String, ByteSource> cleaned(Map<String, ByteSource> files, Languages languages) {
        SortedMap<String, ByteSource> clean = new TreeMap<>();
        files.forEach((path, file) -> clean.put(
                path,
                isCode(path, languages) ? ByteSource.wrap(clean(FileNames.last(path), Contents.read(file))) : file));
        return clean;
    }

    @Override
    public final String hash(Path project, boolean confined, Toolchains toolchains) {
        return Key.of(
                StoredStart.codeHash(),
                toolchains.languages().all(),
                INSTALLED.stream()
                        .map(folder -> new File(folder).lastModified())
                        .toList());
    }

    @Override
    public final Findings prepare(Workshop workshop, Path folder) throws IOException {
        workshop.progress("Trying the tests of " + workshop.problem().name());
        World world = new World(folder);
        Map<String, Listing> listings = new TreeMap<>();
        List<String> warnings = new ArrayList<>();
        SortedMap<String, ByteSource> solution = new TreeMap<>();
        Host host = new Host(
                workshop.machine(),
                workshop.toolchains(),
                workshop.problem().rules().assignment());
        for (String dataset : workshop.declared().keySet()) {
            World part = world.part(workshop.part(dataset));
            PartTrials trials = new PartTrials(this, workshop, dataset, part, host);
            listings.put(dataset, trials.listing());
            trials.warnings().forEach(remark -> warnings.add(workshop.about(dataset, remark)));
            solution.putAll(trials.solution());
            world.put(
                    PartPlace.STARTER,
                    Maps.filterKeys(
                            part.files(PartPlace.STARTER),
                            path -> !Files.exists(world.at(PartPlace.STARTER).resolve(path))));
        }
        return new Findings(listings, warnings, solution, List.of());
    }

    @Override
    public final Tests open(UnitTests.Prepared prepared, Setting setting) {
        World part = new World(prepared.folder()).part(prepared.part());
        Host host = new Host(
                setting.machine(),
                setting.toolchains(),
                setting.problem().rules().assignment());
        return new OverlayTests(this, part, open(part, host), host);
    }
}
