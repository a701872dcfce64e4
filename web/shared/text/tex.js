import { html } from "../html.js";
import { Store, useStore } from "../store.js";
import { plainTex } from "./plain-tex.js";

/** @typedef {{renderToString(tex: string, options: object): string}} Katex */

const RETRY_MS = 5000;

/** KaTeX weighs more than the rest of the phone's page, so it comes later. */
export const typesetter = new Store(/** @type {{katex?: Katex}} */ ({}));
let requested = false;

/** Starts loading KaTeX, and keeps trying until it has. */
export function loadKatex() {
  if (requested) return;
  requested = true;
  const library = (/** @type {string} */ name) =>
    new URL(`../../lib/${name}`, import.meta.url).href;
  Promise.all([
    attach(
      Object.assign(document.createElement("link"), {
        rel: "stylesheet",
        href: library("katex.css"),
      }),
    ),
    attach(Object.assign(document.createElement("script"), { src: library("katex.js") })),
  ]).then(
    () => {
      typesetter.set({ katex: Reflect.get(window, "katex") });
      return Promise.allSettled(
        ["1em KaTeX_Main", "italic 1em KaTeX_Math"].map((font) => document.fonts.load(font)),
      );
    },
    () => {
      setTimeout(() => {
        requested = false;
        loadKatex();
      }, RETRY_MS);
    },
  );
}

/** @param {HTMLElement} element */
function attach(element) {
  return new Promise((resolve, reject) => {
    element.onload = resolve;
    element.onerror = (error) => {
      element.remove();
      reject(error);
    };
    document.head.append(element);
  });
}

/** @param {{tex: string, display: boolean}} props */
export function Tex({ tex, display }) {
  const { katex } = useStore(typesetter);

  if (!katex) {
    loadKatex();
    return html`<span key="plain" class="tex-plain">${plainTex(tex)}</span>`;
  }
  // Set inline even when displayed, because only then may a long equation break on a narrow screen.
  const markup = katex.renderToString(display ? `\\displaystyle ${tex}` : tex, {
    throwOnError: false,
    strict: "ignore",
    trust: false,
    maxSize: 20,
  });
  return html`<span key="typeset" class="tex" dangerouslySetInnerHTML=${{ __html: markup }} />`;
}
