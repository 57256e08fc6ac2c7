package gavel.internal.problem.statement;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/** What TeX's commands stand for. */
public final class TexSymbols {
    public static final Map<String, String> LETTERS = table("""
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ
            pi π rho ρ sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ
            Psi Ψ Omega Ω ell ℓ infty ∞ emptyset ∅ varnothing ∅ ldots … dots … dotsc … cdots ⋯ vdots ⋮ ddots ⋱ angle ∠ triangle △""");
    public static final Map<String, String> OPERATORS = table("""
            le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ lt < gt > ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ ll ≪ gg ≫ cdot ⋅ times ×
            div ÷ pm ± mp ∓ ast ∗ star ⋆ circ ∘ oplus ⊕ otimes ⊗ in ∈ notin ∉ subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ cup ∪
            cap ∩ setminus ∖ land ∧ wedge ∧ lor ∨ vee ∨ neg ¬ lnot ¬ forall ∀ exists ∃ to → rightarrow → leftarrow ← gets ←
            leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ implies ⟹ iff ⟺ mapsto ↦ uparrow ↑ downarrow ↓ mid ∣ nmid ∤ perp ⊥
            parallel ∥ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ langle ⟨ rangle ⟩ lbrace { rbrace } vert | lvert | rvert | prime ′
            colon : bmod mod mod mod { { } } | ‖ % % $ $ & & # # _ _ backslash \\""");
    /** Their limits go above and below. */
    public static final Map<String, String> LARGE = table("sum ∑ prod ∏ bigcup ⋃ bigcap ⋂ bigoplus ⨁ int ∫");

    public static final Map<String, String> ACCENTS = table("bar ¯ overline ‾ hat ^ widehat ^ vec → tilde ~ dot ˙");
    public static final Map<String, String> SPACES = table(", 0.17em : 0.22em ; 0.28em ! 0em quad 1em qquad 2em");
    /** By the class that styles them. */
    public static final Map<String, String> FONTS =
            table("mathbf bold textbf bold boldsymbol bold mathtt mono texttt mono mathit italic textit italic"
                    + " mathrm plain textrm plain mathsf plain text plain mbox plain operatorname plain");

    /** The letters that statements use in the two alphabets that no font style gives. */
    public static final Map<String, String> SPECIAL =
            table("mathbbN ℕ mathbbZ ℤ mathbbQ ℚ mathbbR ℝ mathbbC ℂ mathbbP ℙ mathbbE 𝔼 mathcalO 𝒪");

    public static final Set<String> FUNCTIONS = Set.of(
            "min", "max", "log", "lg", "ln", "exp", "gcd", "lcm", "sin", "cos", "tan", "arctan", "lim", "det", "deg",
            "Pr");
    public static final Set<String> IGNORED =
            Set.of("displaystyle", "textstyle", "limits", "big", "Big", "bigg", "bigl", "bigr", "Bigl", "Bigr");
    /** The brackets around each kind of table; a dot is none. */
    public static final Map<String, String> TABLES =
            table("cases {. matrix .. pmatrix () bmatrix [] vmatrix || aligned .. align .. align* ..");

    private TexSymbols() {}

    private static Map<String, String> table(String pairs) {
        Map<String, String> table = new HashMap<>();
        for (Iterator<String> words = Splitter.onPattern("\\s+").split(pairs).iterator(); words.hasNext(); ) {
            table.put(words.next(), words.next());
        }
        return Map.copyOf(table);
    }
}
