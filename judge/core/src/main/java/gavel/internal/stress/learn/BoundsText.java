package gavel.internal.stress.learn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A domain's bounds as expressions, which are Java and also fit to be read. */
record BoundsText(Model model, Variable variable, Domain domain) {
    /** Makes a product in Java take 64 bits. */
    static final String WIDE = "1L * ";

    static BoundsText of(Model model, Variable variable) {
        return new BoundsText(model, variable, model.domains.of(variable));
    }

    String low() {
        boolean implied = domain.lower().stream()
                .anyMatch(formula ->
                        formula.form().isShift() && other(formula).least() + formula.shift() >= domain.least());
        return combined(
                "max",
                domain.isTied() || implied ? List.of() : List.of(constant(domain.least(), RoundingMode.FLOOR)),
                domain.lower());
    }

    String high() {
        // What comes near a bound in the largest example is bounded by that alone.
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
        domain.mostProducts().forEach((other, most) -> terms.add(integer(most) + " / " + model.operand(other)));
        return combined("min", terms, domain.upper());
    }

    /** Whether one of them is a {@code long} in Java. */
    boolean isLong() {
        return (low() + high()).matches(".*[0-9]L.*")
                || domain.operands().anyMatch(id -> model.variables.get(id).isLong());
    }

    private Domain other(Formula formula) {
        return model.domains.of(model.variables.get(formula.a()));
    }

    private String combined(String function, List<String> terms, List<Formula> formulas) {
        return Stream.concat(terms.stream(), formulas.stream().map(this::text))
                .reduce((a, b) -> function + "(" + a + ", " + b + ")")
                .orElseThrow();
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
