import { html } from "../html.js";

/**
 * A drawing made by the server. Apart from KaTeX's output, nothing else enters a page as markup.
 * @param {{svg?: string, children?: import("../html.js").Children}} props the children lie over it
 */
export function Figure({ svg, children }) {
  if (!svg) return null;
  return html`<div class="figure" style=${{ "--tallness": tallness(svg) }}>
    <div class="drawn" dangerouslySetInnerHTML=${{ __html: svg }} />${children}
  </div>`;
}

/**
 * Whether a drawing is as long and low as a beam's.
 * @param {string | undefined} svg
 */
export function isFlat(svg) {
  return svg !== undefined && tallness(svg) < 0.28;
}

/**
 * Height over width.
 * @param {string} svg
 */
function tallness(svg) {
  const [, width = 1, height = 1] = /viewBox="\S+ \S+ (\S+) ([^"]+)"/.exec(svg) ?? [];
  return Number(height) / Number(width);
}

/** @param {{svg: string, label: string}} props */
export function QrCode({ svg, label }) {
  return html`<div class="qr" role="img" aria-label=${label} dangerouslySetInnerHTML=${{ __html: svg }} />`;
}
