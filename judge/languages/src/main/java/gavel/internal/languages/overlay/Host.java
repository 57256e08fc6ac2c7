package gavel.internal.languages.overlay;

import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.compile.Toolchains;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.unit.World;
import gavel.internal.language.Languages;
import gavel.internal.problem.Assignment;
import gavel.internal.sandbox.WorkFolder;
import java.nio.file.Files;
import java.util.stream.Stream;

/** What tests may use of this machine and of their problem. */
public record Host(Machine machine, Toolchains toolchains, Assignment assignment) {
    /** With the problem's pins. */
    public Languages languages() {
        return toolchains.languages().using(assignment.use());
    }

    /** A working folder with the project's files, and these over them. */
    public WorkFolder work(World part, Layout layout) {
        return WorkFolder.of(
                Stream.of(part.at(PartPlace.FILES), GivenFiles.staged(layout.files(), false, machine.cache()))
                        .filter(Files::isDirectory)
                        .toList());
    }
}
