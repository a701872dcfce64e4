import { useState } from "preact/hooks";
import { html } from "../../shared/html.js";
import { t } from "./strings.js";

/**
 * A long list that is searched, and drawn a page at a time.
 * @template T
 * @param {T[]} all
 * @param {{page: number, label: string, wordsOf: (item: T) => (string | undefined)[]}} options
 */
export function useSearch(all, { page, label, wordsOf }) {
  const [query, setQuery] = useState("");
  const [limit, setLimit] = useState(page);
  const wanted = query.trim().toLowerCase();
  const found = all.filter((item) =>
    wordsOf(item).some((words) => words?.toLowerCase().includes(wanted)),
  );
  const left = found.length - limit;
  return {
    shown: found.slice(0, limit),
    field: html`<input class="finder" type="search" aria-label=${label} placeholder=${label} value=${query} onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => setQuery(event.currentTarget.value)} />`,
    foot: html`${found.length === 0 && html`<p class="muted">${t("noMatch")}</p>`}
      ${left > 0 && html`<button class="button quiet" onClick=${() => setLimit(limit * 2)}>${t("showMore", { count: left })}</button>`}`,
  };
}
