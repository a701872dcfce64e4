import { preferences } from "../../shared/preferences.js";

/** Writes a moment in the present language, as the browser's region does. */
export function dateFormat() {
  const { lang } = preferences.state;
  const locale = navigator.languages.find((tag) => tag.startsWith(lang)) ?? lang;
  return new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });
}
