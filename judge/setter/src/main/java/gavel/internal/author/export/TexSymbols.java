package gavel.internal.author.export;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The commands that an exported formula may use, and the signs that some of them stand for. */
final class TexSymbols {
    static final Map<String, String> LETTERS = table("""
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ
            pi π rho ρ sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ
            Psi Ψ Omega Ω ell ℓ infty ∞ emptyset ∅ varnothing ∅ ldots … dots … dotsc … cdots ⋯ vdots ⋮ ddots ⋱ angle ∠ triangle △""");
    static final Map<String, String> OPERATORS = table("""
            le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ lt < gt > ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ ll ≪ gg ≫ cdot ⋅ times ×
            div ÷ pm ± mp ∓ ast ∗ star ⋆ circ ∘ oplus ⊕ otimes ⊗ in ∈ notin ∉ subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ cup ∪
            cap ∩ setminus ∖ land ∧ wedge ∧ lor ∨ vee ∨ neg ¬ lnot ¬ forall ∀ exists ∃ to → rightarrow → leftarrow ← gets ←
            leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ implies ⟹ iff ⟺ mapsto ↦ uparrow ↑ downarrow ↓ mid ∣ nmid ∤ perp ⊥
            parallel ∥ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ langle ⟨ rangle ⟩ lbrace { rbrace } vert | lvert | rvert | prime ′
            colon : bmod mod mod mod { { } } | ‖ % % $ $ & & # # _ _ backslash \\""");

    static final Map<String, String> LARGE = table("sum ∑ prod ∏ bigcup ⋃ bigcap ⋂ bigoplus ⨁ int ∫");

    /** The letters that statements use in the two alphabets that no font style gives. */
    static final Map<String, String> SPECIAL =
            table("mathbbN ℕ mathbbZ ℤ mathbbQ ℚ mathbbR ℝ mathbbC ℂ mathbbP ℙ mathbbE 𝔼 mathcalO 𝒪");

    static final Set<String> ENVIRONMENTS =
            Set.of("cases", "matrix", "pmatrix", "bmatrix", "vmatrix", "aligned", "align", "align*", "array");

    /** The other commands that are allowed. */
    private static final List<String> OTHERS = words("""
            , : ; ! quad qquad bar overline hat widehat vec tilde dot ddot widetilde overrightarrow underline underbrace overbrace
            mathbf textbf boldsymbol mathtt texttt mathit textit mathrm textrm mathsf text mbox operatorname mathbb mathcal mathfrak
            rm bf it tt displaystyle textstyle limits nolimits big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr left right middle
            min max log lg ln exp gcd lcm sin cos tan cot arcsin arccos arctan sinh cosh tanh lim det deg Pr arg sup inf dim
            frac dfrac tfrac binom dbinom tbinom choose over sqrt pmod overset underset stackrel substack not hline boxed phantom
            Vert lVert rVert dotsb iota upsilon vartheta varrho Xi partial nabla aleph top bot bullet odot ominus square dagger
            cong simeq propto prec succ preceq succeq ni subsetneq nleq ngeq nexists bigvee bigwedge
            Leftrightarrow Longrightarrow Longleftrightarrow longrightarrow longleftarrow xrightarrow""");

    private TexSymbols() {}

    static boolean isAllowed(String command) {
        return LETTERS.containsKey(command)
                || OPERATORS.containsKey(command)
                || LARGE.containsKey(command)
                || OTHERS.contains(command);
    }

    private static List<String> words(String text) {
        return Splitter.onPattern("\\s+").splitToList(text);
    }

    private static Map<String, String> table(String pairs) {
        Map<String, String> table = new HashMap<>();
        for (Iterator<String> words = words(pairs).iterator(); words.hasNext(); ) {
            table.put(words.next(), words.next());
        }
        return Map.copyOf(table);
    }
}
