import { html } from "../html.js";
import { Emblem, Icon } from "./icon.js";

/** @import { Children } from "../html.js" */

/**
 * A whole screen that says one thing.
 * @param {{title: string, children?: Children}} props
 */
export function Notice({ title, children }) {
  return html`<section class="notice"><${Emblem} /><h1>${title}</h1>${children}</section>`;
}

/** @param {{tone?: "warn" | "bad", children?: Children}} props */
export function Banner({ tone = "warn", children }) {
  return html`<p class="banner ${tone}" role="alert"><${Icon} name="warning" /><span>${children}</span></p>`;
}
