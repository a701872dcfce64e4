import { html } from "../../shared/html.js";
import { formatDue } from "../../shared/review.js";
import { Icon } from "../../shared/ui/icon.js";
import { Notice } from "../../shared/ui/notice.js";
import { t } from "../strings.js";
import { s } from "./strings.js";

/** The buttons with which a student moves through a review. */

/** @import { Children } from "../../shared/html.js" */
/** @import { Result } from "../../shared/protocol.js" */
/** @import { Study, Wish } from "./study.js" */

/** @param {{study: Study, wish: Wish, look?: string, label?: string, children?: Children}} props */
export function Ask({ study, wish, look = "", label, children }) {
  const waiting = JSON.stringify(study.state.wish) === JSON.stringify(wish);
  return html`<button type="button" class="button ${look} ask-${wish.type}" aria-label=${label} aria-busy=${waiting} disabled=${waiting}
    onClick=${() => study.ask(wish)}>${children}</button>`;
}

/** @param {{study: Study, me: {name: string, title: string, rounds: number}, due: number, onLeave: () => void}} props */
export function Introduction({ study, me, due, onLeave }) {
  return html`<${Notice} title=${me.title}>
    <bdi class="name-tag">${me.name}</bdi>
    <p><b>${t("questionCount", { count: me.rounds })}</b><br />${s("openUntil", { due: formatDue(due) })}</p>
    <p>${s("rules")}</p>
    <${Ask} study=${study} wish=${{ type: "next" }} look="primary large">${s("begin")}<${Icon} name="next" /><//>
    <button class="button quiet" onClick=${onLeave}>${t("joinAnother")}</button>
  <//>`;
}

/** @param {{study: Study}} props */
export function OverviewButton({ study }) {
  return html`<${Ask} study=${study} wish=${{ type: "summary" }} look="quiet overview">${s("overview")}<//>`;
}

/** @param {{study: Study, result: Result}} props */
export function Again({ study, result }) {
  return html`<${Ask} study=${study} wish=${{ type: "practise", round: result.round }}>${s(result.varies ? "againFresh" : "again")}<//>`;
}

/** @param {{study: Study, result: Result, finished: boolean}} props */
export function Onward({ study, result, finished }) {
  return html`<footer class="onward">
    ${result.credit < 1 && html`<${Again} study=${study} result=${result} />`}
    <${Ask} study=${study} wish=${{ type: finished ? "summary" : "next" }} look="primary">${s(finished ? "finish" : "next")}<//>
  </footer>`;
}

/**
 * @param {{round: number, attempt?: number}} problem
 * @param {number} rounds
 */
export function headingOf({ round, attempt = 1 }, rounds) {
  return attempt > 1 ? s("practiceHeading", { round }) : t("round", { round, rounds });
}
