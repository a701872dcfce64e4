import { h } from "preact";

/** @type {Record<string, string | undefined>} */
const SYMBOLS = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  delta: "δ",
  Delta: "Δ",
  varepsilon: "ε",
  theta: "θ",
  lambda: "λ",
  mu: "μ",
  pi: "π",
  sigma: "σ",
  Sigma: "Σ",
  sum: "Σ",
  tau: "τ",
  phi: "φ",
  varphi: "φ",
  omega: "ω",
  cdot: "·",
  times: "×",
  circ: "°",
  pm: "±",
  le: "≤",
  ge: "≥",
  approx: "≈",
  to: "→",
  Rightarrow: "⇒",
  sqrt: "√",
  sin: "sin ",
  cos: "cos ",
  tan: "tan ",
  max: "max",
  min: "min",
  quad: " ",
  qquad: " ",
  ",": " ",
  ";": " ",
  " ": " ",
  "\\": "; ",
  "%": "%",
};

/**
 * A readable stand-in for TeX, shown until KaTeX has arrived: scripts, fractions and common symbols.
 * @param {string} tex
 * @returns {import("../html.js").Children[]}
 */
export function plainTex(tex) {
  const tokens = tex.replace(/\\(begin|end)\{\w+\}|&/g, "").match(/\\[a-zA-Z]+|\\.|[^]/g) ?? [];

  function group() {
    const nodes = [];
    while (tokens.length > 0 && tokens[0] !== "}") nodes.push(item());
    tokens.shift();
    return nodes;
  }

  /** @returns {import("../html.js").Children} */
  function item() {
    const token = tokens.shift() ?? "";
    if (token === "{") return group();
    if (token === "_") return h("sub", null, item());
    if (token === "^") return h("sup", null, item());
    if (/^\\[dt]?frac$/.test(token)) return ["(", item(), ")/(", item(), ")"];
    if (token.startsWith("\\")) return SYMBOLS[token.slice(1)] ?? "";
    return token.replace("-", "−").replace("~", " ");
  }

  return group();
}
