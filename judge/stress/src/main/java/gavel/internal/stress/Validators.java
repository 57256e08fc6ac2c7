package gavel.internal.stress;

import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.tools.InputCheck;
import gavel.internal.judge.tools.PackageValidators;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Conditions;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.TestSpec;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The problem's input validators. Each question costs a process, so only inputs that would count are put to them. */
final class Validators {
    private final ProblemPrograms programs;
    private final Dataset dataset;
    private final AtomicReference<@Nullable String> first = new AtomicReference<>();

    Validators(ProblemPrograms programs, Dataset dataset, Notes notes) {
        this.programs = programs;
        this.dataset = dataset;
        List<String> unsupported = isPackage() ? new PackageValidators(programs).unsupported() : List.of();
        if (!unsupported.isEmpty()) {
            notes.add("These input validators are in no language here, and were not asked: "
                    + Excerpt.names(unsupported) + ".");
        }
    }

    private boolean isPackage() {
        return programs.problem().rules().packaged().fromPackage();
    }

    boolean accept(byte[] input) {
        Optional<String> objection = programs.problem().authoring().validators().isEmpty()
                ? Optional.empty()
                : objection(ByteSource.wrap(input));
        objection.ifPresent(why -> first.compareAndSet(null, why));
        return objection.isEmpty();
    }

    /** Empty if they have rejected nothing yet. */
    Optional<String> firstObjection() {
        return Optional.ofNullable(first.get());
    }

    private Optional<String> objection(ByteSource input) {
        if (isPackage()) {
            Conditions conditions = dataset.tests().stream()
                    .findFirst()
                    .map(TestSpec::conditions)
                    .orElse(Conditions.NONE);
            return new PackageValidators(programs)
                    .objections(conditions, input).stream().findFirst();
        }
        return programs.inputCheck()
                .map(check -> check.of(dataset.name(), input))
                .filter(outcome -> !outcome.valid())
                .map(InputCheck.Outcome::complaint);
    }
}
