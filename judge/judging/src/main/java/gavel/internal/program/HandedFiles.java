package gavel.internal.program;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.unit.Size;
import gavel.internal.language.Language;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.WorkFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A submission that is only its files, for tests that build or load these themselves.
 *
 * @param language the first of its files, or else any
 * @param obstacle why it is no program
 */
public record HandedFiles(Language language, String toolchain, Path folder, WorkFolder work, String obstacle)
        implements Program {
    @Override
    public Program in(WorkFolder other) {
        return new HandedFiles(language, toolchain, folder, other, obstacle);
    }

    @Override
    public Program at(Path other) {
        return new HandedFiles(language, toolchain, other, work.withHandedIn(other), obstacle);
    }

    @Override
    public Optional<String> whyNoStart() {
        return Optional.of(obstacle);
    }

    @Override
    public Command command(List<String> args, Size memory) {
        throw cannotStart();
    }

    @Override
    public Quota quota(Duration cpu, Duration wall, Limits limits) {
        throw cannotStart();
    }

    @Override
    public Ending ending(Facts facts, Limits limits) {
        throw cannotStart();
    }

    private UserError cannotStart() {
        return new UserError("This program cannot be started: " + obstacle + ".");
    }

    @Override
    public String shownErrors(String errors) {
        return errors;
    }
}
