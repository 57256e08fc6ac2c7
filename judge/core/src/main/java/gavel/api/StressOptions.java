package gavel.api;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.unit.Seconds;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.service.StressRequest;
import gavel.internal.stress.Stress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of {@link Gavel#stress(Path, Path, StressOptions)}. Without a seed, each call takes a random one. */
public final class StressOptions extends ProblemOptions<StressOptions> {
    private static final Duration LONGEST = Duration.ofSeconds(1_000_000);

    private @Nullable Path against;
    private boolean againstBrute;
    private @Nullable Path generator;
    private boolean ownGenerator;
    private List<String> generatorArguments = List.of();
    private boolean sanitize;
    private @Nullable Path out;
    private String draw = "";
    private Duration searchTime = Stress.USUAL_SEARCH_TIME;
    private Duration shrinkTime = Stress.USUAL_SHRINK_TIME;
    private boolean save;

    /** The defaults. */
    public StressOptions() {}

    /** The oracle, in place of the reference. */
    public StressOptions against(Path program) {
        against = requireNonNull(program, "program");
        againstBrute = false;
        return this;
    }

    /** Takes the problem's brute force as the oracle, and keeps the inputs within its reach. */
    public StressOptions againstBrute() {
        againstBrute = true;
        return this;
    }

    /** A program that prints an input for the seed in its last argument, in place of the problem's format. */
    public StressOptions generator(Path program) {
        generator = requireNonNull(program, "program");
        ownGenerator = false;
        return this;
    }

    /** Takes the problem's generator in place of its format. Unless it is given arguments here, it gets those of the problem's tests. */
    public StressOptions ownGenerator() {
        ownGenerator = true;
        generator = null;
        return this;
    }

    /** The generator's arguments. The seed stands for each <code>{seed}</code> in them, or else follows them. */
    public StressOptions generatorArguments(List<String> arguments) {
        if (arguments.stream().anyMatch(argument -> argument.indexOf(0) >= 0)) {
            throw new IllegalArgumentException("an argument cannot hold a zero byte.");
        }
        generatorArguments = List.copyOf(arguments);
        return this;
    }

    /** Also runs a C or C++ submission under AddressSanitizer and UndefinedBehaviorSanitizer. What they report is an RTE. */
    public StressOptions sanitize(boolean sanitize) {
        this.sanitize = sanitize;
        return this;
    }

    /** Writes a failing input to this file. Without one, the file is left as it is. */
    public StressOptions out(Path file) {
        out = requireNonNull(file, "file");
        return this;
    }

    /** Narrows the inputs, as in {@code N=1..6 T=1}. */
    public StressOptions draw(String settings) {
        DrawSettings unused = new DrawSettings(settings);
        draw = settings;
        return this;
    }

    /** How long to search; by default 30 s. */
    public StressOptions searchTime(Duration time) {
        searchTime = checked(time);
        return this;
    }

    /** The most time for shrinking; by default 20 s. */
    public StressOptions shrinkTime(Duration time) {
        shrinkTime = checked(time);
        return this;
    }

    /** Adds a failing input to the problem, as a permanent test. */
    public StressOptions save(boolean save) {
        this.save = save;
        return this;
    }

    private static Duration checked(Duration time) {
        if (time.isNegative() || time.isZero() || Seconds.exceeds(time, LONGEST)) {
            throw new IllegalArgumentException(
                    "the time must be more than 0 s and at most " + Seconds.limit(LONGEST) + ".");
        }
        return time;
    }

    /** An oracle or a generator that the call itself names comes before the one in these options. */
    StressRequest request(
            @Nullable Path problem,
            Path submission,
            @Nullable Path oracle,
            @Nullable Path inputs,
            @Nullable Path interactor) {
        return new StressRequest(
                problem,
                submission,
                overrides(),
                interactor,
                oracle == null ? against : oracle,
                againstBrute,
                inputs == null ? generator : inputs,
                ownGenerator,
                generatorArguments,
                draw,
                seedOr(StressRequest.randomSeed()),
                searchTime,
                shrinkTime,
                sanitize,
                out,
                save);
    }
}
