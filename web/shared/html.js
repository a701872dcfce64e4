import htm from "htm";
import { h } from "preact";

/** @typedef {import("preact").ComponentChildren} Children */

/** The tag for templates of Preact nodes. Whatever is put into one stays text. */
export const html =
  /** @type {(strings: TemplateStringsArray, ...values: unknown[]) => import("preact").VNode} */ (
    htm.bind(h)
  );
