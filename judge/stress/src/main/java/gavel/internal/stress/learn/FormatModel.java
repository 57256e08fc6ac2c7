package gavel.internal.stress.learn;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that was learned of a format, with a name for each variable. */
final class FormatModel {
    /** The name of the token that tells kinds of lines apart. */
    static final String KIND = "kind";

    private static final String COUNTS = "N M Q R L P";
    private static final String SCALARS = "K X Y Z A B C D E F G H";
    private static final String MANY = "a b c d e f g h x y z";
    private static final String WORDS = "s t w";
    private static final String INDEXES = "i j k";

    final Shape.Block shape;
    final VariableTable variables;
    final Domains domains;
    final StructureFinder structures;
    private final List<String> names = new ArrayList<>();

    FormatModel(Shape.Block found, List<Example> examples) {
        shape = LineKinds.split(LineGroups.arranged(found, examples), examples);
        variables = new VariableTable(shape, examples);
        domains = new Domains(variables);
        structures = new StructureFinder(shape, examples, variables, domains);
        Map<String, Integer> taken = new HashMap<>();
        for (Variable variable : variables.all()) {
            String pool = pool(variable);
            List<String> letters = Splitter.on(' ').splitToList(pool);
            int number = taken.merge(pool, 1, Integer::sum) - 1;
            names.add(letters.get(number % letters.size())
                    + (number < letters.size() ? "" : number / letters.size() + 1));
        }
    }

    private String pool(Variable variable) {
        if (variables.countsCases(variable)) {
            return "T";
        }
        boolean listed = variable.series != null && variable.series.container instanceof Shape.Line;
        return switch (variable.kind) {
            case INDEX -> INDEXES;
            case WORD -> WORDS;
            case TALLY -> COUNTS;
            default ->
                variable.counts || isLeadingSize(variable)
                        ? COUNTS
                        : !listed && (variables.isCase(variable.block) || variable.block.equals(shape))
                                ? SCALARS
                                : MANY;
        };
    }

    /** Whether it is a size that precedes the first count, as the vertices do in {@code N M}. It is then named as a count. */
    private boolean isLeadingSize(Variable variable) {
        return variables.isSize(variable)
                && variables.all().stream()
                        .filter(other -> other.counts && other.block.equals(variable.block))
                        .findFirst()
                        .filter(count -> count.id > variable.id)
                        .isPresent();
    }

    /** The name of a graph's edges, for draw settings. */
    String edgeName(Shape.Repeat repeat) {
        int before = shape.all(Shape.Repeat.class).stream()
                .filter(other -> structures.of(other).orElse(null) instanceof Structure.Edges)
                .toList()
                .indexOf(repeat);
        return "edge" + (before == 0 ? "" : before + 1);
    }

    String name(Variable variable) {
        return names.get(variable.id);
    }

    /** Returns the Java for a variable's number: its value, or a word's length. */
    String operand(int id) {
        return names.get(id) + (variables.get(id).kind == Variable.Kind.WORD ? ".length()" : "");
    }

    /** How many elements or items there are, if the file says so. */
    Optional<String> count(Shape part) {
        return part instanceof Shape.Repeat repeat && repeat.times() instanceof Shape.Constant constant
                ? Optional.of(Integer.toString(constant.count()))
                : variables.counter(part).map(count -> count.text(this::operand));
    }

    /** Returns the order that a number always keeps within its list, or down its column of single lines. */
    Optional<Series.Trend> trend(Variable variable) {
        boolean numeric = variable.kind == Variable.Kind.INTEGER || variable.kind == Variable.Kind.REAL;
        return flat(variable).filter(any -> numeric).flatMap(Series::trend);
    }

    boolean isDistinct(Variable variable) {
        return trend(variable).isEmpty()
                && variable.options().isEmpty()
                && flat(variable).isPresent()
                && structures.isDistinct(variable);
    }

    private Optional<Series> flat(Variable variable) {
        return Optional.ofNullable(variable.series)
                .filter(series -> !domains.of(variable).isTied() || variable.kind == Variable.Kind.WORD)
                .filter(series -> series.container instanceof Shape.Line
                        || variable.block
                                .onlyLine()
                                .filter(line -> line.group() == 0)
                                .isPresent());
    }

    /** Returns bounds on the sum of a variable's series. The kit cannot keep both these and an order. */
    Optional<Domain> sum(Variable variable) {
        return trend(variable).isEmpty() && !isDistinct(variable) ? domains.ofSum(variable) : Optional.empty();
    }

    /** The variables of a line, or of a repeat's own lines, in the file's order. */
    List<Variable> seriesOf(Shape container) {
        return variables.all().stream()
                .filter(variable -> variable.series != null && variable.series.container.equals(container))
                .toList();
    }

    /** Returns the letters as an alphabet of the kit, such as {@code a-z_}. */
    static String alphabet(BitSet letters) {
        StringBuilder alphabet = new StringBuilder();
        for (int first = letters.nextSetBit(0); first >= 0; first = letters.nextSetBit(first + 1)) {
            int last = first;
            while (Character.isLetterOrDigit(last) && Character.isLetterOrDigit(last + 1) && letters.get(last + 1)) {
                last++;
            }
            if (last > first + 1) {
                alphabet.append((char) first).append('-').append((char) last);
                first = last;
            } else if (first != '-') {
                alphabet.append((char) first);
            }
        }
        return alphabet + (letters.get('-') ? "-" : "");
    }
}
