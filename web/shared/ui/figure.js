import { html } from "../html.js";

/**
 * A drawing made by the server. Apart from KaTeX's output, nothing else enters a page as markup.
 * @param {{svg?: string}} props
 */
export function Figure({ svg }) {
  return svg ? html`<div class="figure" dangerouslySetInnerHTML=${{ __html: svg }} />` : null;
}

/** @param {{svg: string, label: string}} props */
export function QrCode({ svg, label }) {
  return html`<div class="qr" role="img" aria-label=${label} dangerouslySetInnerHTML=${{ __html: svg }} />`;
}
