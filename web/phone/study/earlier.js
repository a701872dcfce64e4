import { html } from "../../shared/html.js";
import { preferences } from "../../shared/preferences.js";
import { recall, remember } from "../../shared/storage.js";
import { Icon } from "../../shared/ui/icon.js";
import { recallTicket } from "../keepsakes.js";
import { s } from "./strings.js";

/** @typedef {{pin: string, title: string, at: number}} Visit */

const KEPT = 40;

function visits() {
  const kept = recall("visits");
  return /** @type {Visit[]} */ (Array.isArray(kept) ? kept : []);
}

/**
 * Notes a session in which this phone has a seat, as nobody remembers last week's PIN.
 * @param {string} pin
 * @param {string} title
 */
export function noteVisit(pin, title) {
  const all = visits();
  if (all.some((visit) => visit.pin === pin)) return;
  remember("visits", [{ pin, title, at: Date.now() }, ...all].slice(0, KEPT));
}

export function EarlierQuizzes() {
  const seated = visits().filter(({ pin }) => recallTicket(pin));
  if (seated.length === 0) return null;
  return html`<section class="sheet earlier">
    <h2>${s("earlier")}</h2>
    <ul class="lines">
      ${seated.map(
        ({ pin, title, at }) => html`<li><a class="line" href="?pin=${pin}">
        <span>${title}<small>${new Date(at).toLocaleDateString(preferences.state.lang, { dateStyle: "medium" })}</small></span>
        <${Icon} name="next" />
      </a></li>`,
      )}
    </ul>
  </section>`;
}
