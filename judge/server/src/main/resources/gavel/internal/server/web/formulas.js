// Sets a statement's formulas with KaTeX. One that KaTeX cannot read stays as it is written.
for (const formula of document.querySelectorAll("[data-formula]")) {
  const tex = formula.textContent;
  try {
    // To TeX, a bare % would hide the rest of the formula.
    katex.render(tex.replace(/(^|[^\\])%/g, "$1\\%"), formula, {
      displayMode: formula.dataset.formula === "block",
      macros: { "\\lcm": "\\operatorname{lcm}", "\\mbox": "\\text" },
      maxSize: 50,
      strict: false,
    });
    // KaTeX sizes arrows and tall brackets by a style attribute, which the pages' policy ignores.
    formula.querySelectorAll("svg[style]").forEach(svg => { svg.style.cssText = svg.getAttribute("style"); });
  } catch {
    formula.replaceChildren(Object.assign(document.createElement("code"), { textContent: tex }));
  }
}
