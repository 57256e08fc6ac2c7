package gavel.internal.author.export;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.UserError;
import gavel.internal.judge.data.Suite;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** How a form of package states a problem's checker and points. */
record PackagePlan(PackageChecking checker, List<DataGroup> groups) {
    private static final PackageForm MODERN = new PackageForm(false, false);
    private static final List<PackageForm> FORMS =
            List.of(new PackageForm(true, false), MODERN, new PackageForm(true, true));

    /** Makes the plan. If this form cannot state the problem, the message names the forms that can. */
    static PackagePlan of(Suite suite, PackageForm form, Consumer<String> losses) {
        try {
            return attempt(suite, form, losses);
        } catch (FormRefusal e) {
            throw new UserError(e.getMessage() + advice(suite, form));
        }
    }

    private static PackagePlan attempt(Suite suite, PackageForm form, Consumer<String> losses) {
        PackageChecking checker = PackageChecking.of(suite.problem(), form);
        List<DataGroup> groups = new DataGroups(suite, form, checker.shares(), losses).secret();
        groups.forEach(GroupScoring.of(suite.problem().name(), form, checker.shares())::check);
        return new PackagePlan(checker, groups);
    }

    private static String advice(Suite suite, PackageForm refused) {
        List<String> others = FORMS.stream()
                .filter(form -> refusal(suite, form).isEmpty())
                .map(form -> form.passFail()
                        ? "--pass-fail"
                        : "--format " + form.version() + (refused.passFail() ? " and without --pass-fail" : ""))
                .toList();
        if (!others.isEmpty()) {
            return " Or export it as it is, with " + String.join(" or ", others) + ".";
        }
        return refused.equals(MODERN)
                ? " No other form takes it as it is."
                : "\nThe format 2025-09 has partial points, but refuses too. "
                        + refusal(suite, MODERN).orElseThrow();
    }

    private static Optional<String> refusal(Suite suite, PackageForm form) {
        try {
            attempt(suite, form, loss -> {});
            return Optional.empty();
        } catch (FormRefusal e) {
            return Optional.of(requireNonNull(e.getMessage()));
        }
    }
}
