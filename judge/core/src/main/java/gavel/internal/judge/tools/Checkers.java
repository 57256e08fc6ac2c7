package gavel.internal.judge.tools;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.tool.Request;
import gavel.internal.problem.Checking;
import gavel.internal.problem.Conditions;
import gavel.internal.program.Program;
import gavel.internal.program.build.Role;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.run.check.ByteChecker;
import gavel.internal.run.check.IgnoringChecker;
import gavel.internal.run.check.LineChecker;
import gavel.internal.run.check.NumberChecker;
import gavel.internal.run.check.OutputChecker;
import gavel.internal.run.check.PatternChecker;
import gavel.internal.run.check.StandardChecker;
import gavel.internal.run.check.TokenChecker;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Makes the checker of each of a problem's tests. */
final class Checkers {
    private final Checking checking;
    private final ToolRunner runner;
    private final BiFunction<Path, Role, Program> programs;
    private final BiFunction<Path, Role, KitTool> tools;
    private final OutputChecker common;

    Checkers(
            Checking checking,
            ToolRunner runner,
            BiFunction<Path, Role, Program> programs,
            BiFunction<Path, Role, KitTool> tools) {
        this.checking = checking;
        this.runner = runner;
        this.programs = programs;
        this.tools = tools;
        common = make();
    }

    private OutputChecker make() {
        if (checking instanceof Checking.Own own) {
            KitTool tool = tools.apply(own.source(), Role.CHECKER);
            return (input, answer, output) -> {
                KitTool.Answer word = tool.ask(wire -> wire.write(Request.CHECK), input, answer, output);
                return switch (word.reply()) {
                    case DONE -> Ruling.ACCEPTED;
                    case REFUSED -> new Ruling(Verdict.WA, Excerpt.line(word.text(), 300));
                    default -> new Ruling(Verdict.JE, "the checker failed: " + word.failure());
                };
            };
        }
        if (checking instanceof Checking.Testlib testlib) {
            return runner.testlib(() -> programs.apply(testlib.source(), Role.HELPER));
        }
        if (checking instanceof Checking.Tolerance tolerance) {
            return TokenChecker.within(tolerance.epsilon());
        }
        if (checking instanceof Checking.Lines) {
            return new LineChecker();
        }
        if (checking instanceof Checking.Bytes) {
            return new ByteChecker();
        }
        if (checking instanceof Checking.Numbers numbers) {
            return new NumberChecker(numbers.epsilon());
        }
        if (checking instanceof Checking.Ignoring ignoring) {
            return new IgnoringChecker(ignoring.ignored());
        }
        if (checking instanceof Checking.Matching matching) {
            return new PatternChecker(matching.pattern());
        }
        if (checking instanceof Checking.Validator validator) {
            return (input, answer, output) -> runner.validators(
                            List.of(programs.apply(validator.source(), Role.HELPER)), Conditions.NONE)
                    .givingShares()
                    .check(input, answer, output);
        }
        // A package's checkers are made for each test, and never get here.
        if (checking instanceof Checking.Exact
                || checking instanceof Checking.Standard
                || checking instanceof Checking.Validators) {
            return TokenChecker.exact();
        }
        throw new IllegalStateException("no checker for " + checking);
    }

    OutputChecker of(Conditions conditions) {
        if (checking instanceof Checking.Standard) {
            return new StandardChecker(conditions.checkerArgs());
        }
        return checking instanceof Checking.Validators ? validators(conditions) : common;
    }

    OutputValidators validators(Conditions conditions) {
        return runner.validators(
                checking.sources().stream()
                        .map(source -> programs.apply(source, Role.HELPER))
                        .toList(),
                conditions);
    }

    /** Changes when the way of checking does, given the hash of a program's source. */
    String hash(Function<Path, String> ofSource) {
        return checking.sources().isEmpty()
                ? checking.toString()
                : checking.word()
                        + checking.interactive()
                        + checking.sources().stream().map(ofSource).collect(joining());
    }
}
