import { recall, remember } from "./storage.js";
import { Store } from "./store.js";

/** @typedef {{lang: "en" | "zh", theme: "light" | "dark"}} Preferences */

const systemDark = matchMedia("(prefers-color-scheme: dark)");

/** @returns {Preferences} */
function defaults() {
  const known = navigator.languages.find((tag) => /^(en|zh)\b/i.test(tag)) ?? "en";
  return { lang: /^zh/i.test(known) ? "zh" : "en", theme: systemDark.matches ? "dark" : "light" };
}

/** @returns {Preferences} */
function read() {
  const lang = recall("lang");
  const theme = recall("theme");
  return {
    lang: lang === "en" || lang === "zh" ? lang : defaults().lang,
    theme: theme === "light" || theme === "dark" ? theme : defaults().theme,
  };
}

/** The language and theme: the browser's own, until someone chooses otherwise. */
export const preferences = new Store(read());

/**
 * Choosing what the browser would choose goes back to following it.
 * @template {keyof Preferences} K
 * @param {K} name
 * @param {Preferences[K]} value
 */
export function prefer(name, value) {
  remember(name, value === defaults()[name] ? undefined : value);
  preferences.set({ [name]: value });
}

/**
 * @param {() => void} listener
 * @returns {() => void} what stops it
 */
export function onLanguageChange(listener) {
  let { lang } = preferences.state;
  return preferences.subscribe(() => {
    if (lang === preferences.state.lang) return;
    lang = preferences.state.lang;
    listener();
  });
}

function apply() {
  document.documentElement.lang = preferences.state.lang === "zh" ? "zh-Hans" : "en";
  document.documentElement.dataset.theme = preferences.state.theme;
}

preferences.subscribe(apply);
apply();
systemDark.addEventListener("change", () => preferences.set(read()));
addEventListener("storage", () => preferences.set(read()));
