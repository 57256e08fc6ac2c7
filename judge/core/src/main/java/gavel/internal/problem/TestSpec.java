package gavel.internal.problem;

import gavel.internal.inside.format.DrawSettings;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one test comes from. */
public sealed interface TestSpec {
    String name();

    /** Where it is declared, for messages: a file, with a line if there is one. */
    String place();

    /** Files that someone wrote. Without an answer, the reference gives it. */
    record Stored(String name, Path input, @Nullable Path answer) implements TestSpec {
        @Override
        public String place() {
            return input.toString();
        }
    }

    /** Drawn from the problem's format, under {@link DrawSettings}. */
    record Drawn(String name, String place, String settings) implements TestSpec {}

    /** Printed by a program that gets these arguments and then a seed. */
    record Generated(String name, String place, Path program, List<String> args) implements TestSpec {}

    /**
     * A package's test, which is used byte for byte as it is.
     *
     * @param path its name below the package's data folder
     * @param input the parts to join; so is the answer
     */
    record Packaged(String name, String path, List<Path> input, List<Path> answer, Conditions conditions)
            implements TestSpec {
        @Override
        public String place() {
            return input.get(0).toString();
        }
    }

    /**
     * One JUnit test, or one case of a parameterised one. It has no input and no answer.
     *
     * @param plainName its name without arguments
     * @param id JUnit's own
     */
    record Unit(String name, String plainName, String id, BigDecimal weight) implements TestSpec {
        @Override
        public String place() {
            return name;
        }
    }

    /** Its share of a dataset that is scored by test, beside the others'. */
    default BigDecimal weight() {
        return BigDecimal.ONE;
    }

    default Conditions conditions() {
        return Conditions.NONE;
    }

    default boolean isGenerated() {
        return this instanceof Drawn || this instanceof Generated;
    }
}
