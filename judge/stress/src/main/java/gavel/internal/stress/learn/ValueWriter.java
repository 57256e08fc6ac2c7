package gavel.internal.stress.learn;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Writes the Java that takes single values, and what their series need beforehand. */
final class ValueWriter {
    private final FormatModel model;
    private final JavaLines code;

    /** The ids of the variables that something refers to. */
    private final Set<Integer> used = new HashSet<>();

    ValueWriter(FormatModel model, JavaLines code) {
        this.model = model;
        this.code = code;
        for (Variable variable : model.variables.all()) {
            model.domains.of(variable).operands().forEach(used::add);
            model.sum(variable).ifPresent(sum -> sum.operands().forEach(used::add));
        }
        model.shape.all().forEach(part -> {
            model.variables.counter(part).ifPresent(count -> used.addAll(List.of(count.a(), count.b())));
            if (model.structures.of(part).orElse(null) instanceof Structure.Edges edges) {
                used.add(edges.vertices());
            }
        });
    }

    boolean isUsed(Variable variable) {
        return used.contains(variable.id);
    }

    String label(Variable variable) {
        return JavaLines.quoted(model.name(variable));
    }

    /** Returns a variable's two bounds as arguments for the kit. */
    String bounds(Variable variable) {
        BoundsText bounds = BoundsText.of(model, variable);
        return narrowed(variable, bounds, bounds.low()) + ", " + narrowed(variable, bounds, bounds.high());
    }

    private static String narrowed(Variable variable, BoundsText bounds, String bound) {
        boolean cast = variable.kind != Variable.Kind.REAL
                && !variable.isLong()
                && bounds.isLong()
                && !bound.matches("-?[0-9_]+");
        return cast ? "(int) (" + bound + ")" : bound;
    }

    /** Whether the kit can draw its series in order, all at once. */
    boolean rises(Variable variable) {
        Series series = variable.series;
        return series != null
                && model.trend(variable)
                        .filter(trend -> trend.upwards && (trend.step > 0 || variable.kind != Variable.Kind.REAL))
                        .isPresent()
                && model.count(series.container).isPresent()
                && model.domains.of(variable).isSettledBefore(series.firstInner);
    }

    /** Writes the declaration that a variable's series needs before its list or repeat, if any. */
    void announce(Variable variable) {
        String name = model.name(variable);
        String count = model.count(requireNonNull(variable.series).container).orElse("");
        String arguments = label(variable) + ", " + count + ", " + bounds(variable);
        Optional<Domain> sum = model.sum(variable);
        if (sum.isPresent()) {
            BoundsText total = new BoundsText(model, variable.series.sum, sum.get());
            code.line("Terms " + name + "Values = " + code.in() + ".terms(" + arguments + ", " + total.low() + ", "
                    + total.high() + ");");
        } else if (rises(variable)) {
            code.line(
                    variable.kind == Variable.Kind.REAL
                            ? "DoubleSupplier " + name + "Values = " + code.in() + ".risingReals(" + arguments + ", "
                                    + variable.places + ");"
                            : "LongSupplier " + name + "Values = " + code.in() + ".rising(" + arguments + ", "
                                    + model.trend(variable).orElseThrow().step + ");");
        } else if (model.trend(variable).isPresent()) {
            String start = model.trend(variable).get().upwards ? "-" : "";
            code.line(type(variable) + "[] " + name + "Last = {" + start
                    + switch (type(variable)) {
                        case "int" -> "2_000_000_000";
                        case "long" -> "5_000_000_000_000_000_000L";
                        default -> "1e18";
                    }
                    + "};");
        } else if (model.isDistinct(variable)) {
            code.line("Set<Object> " + name + "Seen = new HashSet<>();");
        }
    }

    void field(VariableTable.Field field) {
        for (int i = 0; i < field.variables().size(); i++) {
            code.separator(field.texts().get(i));
            take(field.variables().get(i));
        }
        code.separator(field.texts().get(field.variables().size()));
    }

    private void take(Variable variable) {
        String name = model.name(variable);
        String declaration = isUsed(variable) ? type(variable) + " " + name + " = " : "";
        if (model.sum(variable).isPresent()) {
            code.line(declaration + name + "Values.next();");
        } else if (rises(variable)) {
            String cast = isUsed(variable) && type(variable).equals("int") ? "(int) " : "";
            code.line(declaration + cast + name + "Values"
                    + (variable.kind == Variable.Kind.REAL ? ".getAsDouble();" : ".getAsLong();"));
        } else if (model.trend(variable).isPresent()) {
            code.line(declaration + name + "Last[0] = " + code.in() + call(variable, following(variable)) + ";");
        } else if (model.isDistinct(variable)) {
            code.line(declaration + code.in() + ".redraw(() -> in" + call(variable, bounds(variable)) + ", "
                    + JavaLines.quoted(name + " is new") + ", " + name + "Seen::add);");
        } else {
            code.line(declaration + code.in() + call(variable, bounds(variable)) + ";");
        }
    }

    /** Returns a variable's bounds, narrowed by the previous value of its ordered series. */
    private String following(Variable variable) {
        Series.Trend trend = model.trend(variable).orElseThrow();
        BoundsText bounds = BoundsText.of(model, variable);
        String low = narrowed(variable, bounds, bounds.low());
        String high = narrowed(variable, bounds, bounds.high());
        String step = trend.step == 0
                ? ""
                : (trend.upwards ? " + 1" : " - 1")
                        + (variable.kind == Variable.Kind.REAL ? "e-" + variable.places : "");
        String last = model.name(variable) + "Last[0]" + step;
        return trend.upwards ? "max(" + low + ", " + last + "), " + high : low + ", min(" + high + ", " + last + ")";
    }

    private static String type(Variable variable) {
        return switch (variable.kind) {
            case WORD -> "String";
            case REAL -> "double";
            default -> variable.isLong() ? "long" : "int";
        };
    }

    String alphabet(Variable word) {
        return JavaLines.quoted(FormatModel.alphabet(word.letters));
    }

    private String call(Variable variable, String bounds) {
        String start = label(variable) + ", " + bounds;
        List<String> brackets = model.structures.bracketsOf(variable);
        return switch (variable.kind) {
            case WORD ->
                !variable.options().isEmpty()
                        ? ".oneOf(" + label(variable) + ", " + JavaLines.quoted(variable.options()) + ")"
                        : brackets.isEmpty()
                                ? ".string(" + start + ", " + alphabet(variable) + ")"
                                : ".brackets(" + start + ", " + JavaLines.quoted(brackets) + ")";
            case REAL -> ".real(" + start + ", " + variable.places + ")";
            case PADDED -> ".padded(" + start + ", " + variable.places + ")";
            case BIG ->
                ".bigInteger(" + label(variable) + ", "
                        + big(variable.bigRange().lowerEndpoint()) + ", "
                        + big(variable.bigRange().upperEndpoint()) + ")";
            default -> (variable.isLong() ? ".longInteger(" : ".integer(") + start + rules(variable) + ")";
        };
    }

    private static String big(BigInteger value) {
        return "new BigInteger(\"" + value + "\")";
    }

    private String rules(Variable variable) {
        List<Relations.Rule> rules = model.domains.of(variable).rules();
        return rules.isEmpty()
                ? ""
                : ", " + JavaLines.quoted(spelled(model, rules, property -> property.words, " and ")) + ", v -> "
                        + spelled(model, rules, property -> property.java, " && ");
    }

    static String spelled(
            FormatModel model, List<Relations.Rule> rules, Function<Relations.Property, String> form, String and) {
        return rules.stream()
                .map(rule -> form.apply(rule.property).replace("#", rule.other < 0 ? "" : model.operand(rule.other)))
                .collect(joining(and));
    }
}
