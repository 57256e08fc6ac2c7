package gavel.internal.stress;

import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.TestlibHeader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A program that prints one input for a seed.
 *
 * @param args the seed stands for each {@value #SEED} in them, or else follows them
 * @param ofTests whether these are the arguments of one of the problem's tests, which may be of another dataset
 */
public record Generator(Path program, List<String> args, boolean ofTests) {
    public static final String SEED = "{seed}";

    private static final int MOST = 32;

    /** The problem's own, once for each way in which a test calls it, or else as it is. Empty if it has none that takes a seed. */
    static List<Generator> ownOf(ProblemPrograms programs) {
        Problem problem = programs.problem();
        List<Generator> all = problem.datasets().stream()
                .flatMap(dataset -> dataset.tests().stream())
                .map(test -> test instanceof TestSpec.Shared shared ? shared.test() : test)
                .flatMap(test -> test instanceof TestSpec.Generated generated ? Stream.of(generated) : Stream.empty())
                // testlib takes its seed from all arguments together, so one more does no harm.
                .filter(test -> test.seeded() || programs.files(test.program()).containsKey(TestlibHeader.NAME))
                .map(test -> new Generator(test.program(), test.args(), true))
                .distinct()
                .toList();
        Path named = problem.authoring().generator();
        if (all.isEmpty()
                && named != null
                && problem.datasets().stream()
                        .flatMap(dataset -> dataset.tests().stream())
                        .noneMatch(TestSpec.Generated.class::isInstance)) {
            return List.of(new Generator(named, List.of(), false));
        }
        int kept = Math.min(MOST, all.size());
        return IntStream.range(0, kept)
                .mapToObj(i -> all.get(i * all.size() / kept))
                .toList();
    }

    List<String> argsFor(long seed) {
        String number = Long.toString(seed);
        return args.stream().anyMatch(arg -> arg.contains(SEED))
                ? args.stream().map(arg -> arg.replace(SEED, number)).toList()
                : Stream.concat(args.stream(), Stream.of(number)).toList();
    }
}
