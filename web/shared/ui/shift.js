import { html } from "../html.js";
import { t } from "../strings.js";

/** @typedef {{answered: number, right: number}} Vote */

/** @param {Vote} vote */
export function percentRight({ answered, right }) {
  return Math.round((100 * right) / Math.max(1, answered));
}

/**
 * How the share who were fully right moved between the two votes.
 * @param {{before: Vote, after: Vote}} props
 */
export function Shift({ before, after }) {
  const row = (
    /** @type {string} */ label,
    /** @type {Vote} */ vote,
    tone = "",
  ) => html`<span>${label}</span>
    <span class="bar"><span class=${tone} style=${{ width: `${percentRight(vote)}%` }} /></span>
    <b>${t("percentRight", { percent: percentRight(vote) })}</b>`;
  return html`<div class="shift">${row(t("firstVote"), before)}${row(t("afterDiscussion"), after, "right")}</div>`;
}
