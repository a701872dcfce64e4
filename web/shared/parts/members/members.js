import { html } from "../../html.js";
import { Phrase } from "../../text/markdown.js";
import { Icon } from "../../ui/icon.js";
import { picked, toggled } from "../picks.js";
import { MarkedFigure } from "./marked-figure.js";
import { t } from "./strings.js";

/** @import { Look } from "./marked-figure.js" */

/** @type {(Look & {chosen: boolean, right: boolean, name: "found" | "mistaken" | "missed"})[]} */
const OUTCOMES = [
  { chosen: true, right: true, name: "found", tone: "good", icon: "check" },
  { chosen: true, right: false, name: "mistaken", tone: "bad", icon: "cross" },
  { chosen: false, right: true, name: "missed", tone: "warn dashed", icon: "plus" },
];

/** @type {import("../kinds.js").Kind} */
export const members = {
  showsFigure: true,

  Input({ part, value, onChange, locked, aria, figure }) {
    const all = part.members ?? [];
    const has = (/** @type {string} */ name) => picked(value).includes(name);
    const toggle = (/** @type {string} */ name) => onChange(toggled(value, name, all));
    /** @type {(name: string) => Look} */
    const look = (name) => (has(name) ? { tone: "chosen", icon: "check" } : { tone: "offered" });
    return html`<div class="members-input" role="group" ...${aria}>
      <${MarkedFigure} svg=${figure} members=${all} look=${look} onTap=${locked ? undefined : toggle} />
      <div class="member-keys">
        ${all.map(
          (name) => html`<label class="choice ${has(name) ? "chosen" : ""}">
          <input type="checkbox" value=${name} checked=${has(name)} disabled=${locked} onChange=${() => toggle(name)} />${name}
        </label>`,
        )}
      </div>
    </div>`;
  },

  Value({ value }) {
    return html`<span>${picked(value).join(t("comma"))}</span>`;
  },

  Review({ part, given, answer, problem }) {
    const all = part.members ?? [];
    const outcome = (/** @type {string} */ name) =>
      OUTCOMES.find(
        ({ chosen, right }) =>
          chosen === picked(given).includes(name) && right === picked(answer).includes(name),
      );
    return html`<${MarkedFigure} svg=${problem.figure} members=${all} look=${outcome} />
      ${OUTCOMES.map((one) => {
        const names = all.filter((name) => outcome(name) === one);
        return (
          names.length > 0 &&
          html`<p class="member-outcome ${one.tone}" data-outcome=${one.name}>
          <${Icon} name=${one.icon} /><span>${t(one.name)}</span><b>${names.join(t("comma"))}</b>
        </p>`
        );
      })}`;
  },

  Class({ part, counts, problem }) {
    const all = part.members ?? [];
    const answers = Math.max(1, counts.right + counts.wrong);
    const votes = (/** @type {string} */ name) => counts.members?.[name] ?? 0;
    /** @type {(name: string) => Look | undefined} */
    const look = (name) => {
      const marks = { words: String(votes(name)), share: votes(name) / answers };
      if (picked(part.answer).includes(name))
        return { tone: "good counted", icon: "check", ...marks };
      return votes(name) > 0 ? { tone: "bad counted", ...marks } : undefined;
    };
    return html`<${MarkedFigure} svg=${problem.figure} members=${all} look=${look} />
      <p class="member-legend">
        <b><${Phrase} text=${part.label} /></b>
        <span>${t("howMany")}</span>
        <span class="good"><${Icon} name="check" />${t("rightHere")}</span>
        <span class="unseen">${all.map((name) => `${name}: ${votes(name)}`).join(t("comma"))}</span>
      </p>`;
  },
};
