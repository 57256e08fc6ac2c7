package gavel.internal.stress.learn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A domain's bounds as expressions: Java for the format's source, and plain text for its outline. */
record BoundsText(FormatModel model, Variable variable, Domain domain) {
    /** Makes a product in Java take 64 bits. */
    private static final String WIDE = "1L * ";

    static BoundsText of(FormatModel model, Variable variable) {
        return new BoundsText(model, variable, model.domains.of(variable));
    }

    String low() {
        return nested("max", lows(this::text));
    }

    String high() {
        return nested("min", highs(this::text));
    }

    /** For a person: {@code = 5}, or {@code in 1..min(9, N, M)}. */
    String relation() {
        String range = range();
        return (range.contains("..") ? "in " : "= ") + range;
    }

    String range() {
        String low = listed("max", lows(this::plain));
        String high = listed("min", highs(this::plain));
        return low.equals(high) ? low : bracketed(low) + ".." + bracketed(high);
    }

    private List<String> lows(Function<Formula, String> spelling) {
        boolean implied = domain.lower().stream()
                .anyMatch(formula ->
                        formula.form().isShift() && other(formula).least() + formula.shift() >= domain.least());
        List<String> terms = new ArrayList<>();
        if (!domain.isTied() && !implied) {
            terms.add(constant(domain.least(), RoundingMode.FLOOR));
        }
        domain.lower().stream().map(spelling).forEach(terms::add);
        return terms;
    }

    private List<String> highs(Function<Formula, String> spelling) {
        // If the largest value came close to its bound by another variable, a constant bound adds nothing.
        boolean implied = domain.upper().stream()
                .anyMatch(formula -> formula.form().isShift()
                        && 0.9 * (double) (other(formula).most() + formula.shift()) <= (double) domain.most()
                        && other(formula).most() + formula.shift() > 0
                        && (variable.isLong()
                                || !model.variables.get(formula.a()).isLong()));
        List<String> terms = new ArrayList<>();
        if (!domain.isTied() && !implied) {
            terms.add(constant(domain.most(), RoundingMode.CEILING));
        }
        domain.upper().stream().map(spelling).forEach(terms::add);
        return terms;
    }

    /** Whether either bound is a {@code long} in Java. */
    boolean isLong() {
        return (low() + high()).matches(".*[0-9]L.*")
                || domain.operands().anyMatch(id -> model.variables.get(id).isLong());
    }

    private Domain other(Formula formula) {
        return model.domains.of(model.variables.get(formula.a()));
    }

    private static String nested(String function, List<String> terms) {
        return terms.stream()
                .reduce((a, b) -> function + "(" + a + ", " + b + ")")
                .orElseThrow();
    }

    private static String listed(String function, List<String> terms) {
        return terms.size() == 1 ? terms.get(0) : function + "(" + String.join(", ", terms) + ")";
    }

    private static String bracketed(String bound) {
        return bound.contains(" ") && !bound.matches("(min|max|ceil)\\(.*") ? "(" + bound + ")" : bound;
    }

    private String plain(Formula formula) {
        String a = model.operand(formula.a());
        return switch (formula.form()) {
            case QUOTIENT_UP -> "ceil(" + a + " / " + model.operand(formula.b()) + ")";
            case POWER -> "2^" + a;
            case POWER_LESS_ONE -> "2^" + a + " - 1";
            default -> text(formula).replace(WIDE, "");
        };
    }

    private String text(Formula formula) {
        String text = formula.text(model::operand);
        if (variable.kind == Variable.Kind.REAL) {
            return text.replaceFirst(" 1$", " 1e-" + variable.places);
        }
        double product = (double) other(formula).most()
                * (double) model.variables.get(formula.b()).seen.getMax();
        return (formula.form() == Formula.Form.PRODUCT && Math.abs(product) > Formula.LARGE ? WIDE : "") + text;
    }

    private String constant(long value, RoundingMode outwards) {
        if (variable.kind != Variable.Kind.REAL) {
            return integer(value);
        }
        // The kit takes a decimal's bounds to 15 digits.
        String text = BigDecimal.valueOf(value, variable.places)
                .round(new MathContext(15, outwards))
                .stripTrailingZeros()
                .toPlainString();
        return text.length() > 9 && !text.contains(".") ? text + ".0" : text;
    }

    static String integer(long value) {
        String digits = Math.abs(value) < 100_000
                ? Long.toString(value)
                : String.format(Locale.ROOT, "%,d", value).replace(',', '_');
        return digits + (value == (int) value ? "" : "L");
    }
}
