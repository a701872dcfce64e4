import { html } from "../html.js";
import { t } from "../strings.js";
import { Phrase } from "../text/markdown.js";
import { Figure, isFlat } from "../ui/figure.js";
import { Icon } from "../ui/icon.js";
import { choice } from "./choice.js";

/**
 * A choice whose options are figures.
 * @type {import("./kinds.js").Kind}
 */
export const pictures = {
  ...choice,

  Review({ part, given, answer }) {
    const shown = [...new Set([given, answer])];
    return html`<div class="pictures">
      ${shown.map((id) => {
        const option = part.choices?.find((one) => one.id === id);
        const right = id === answer;
        const caption = t(right ? "rightChoice" : "yourChoice");
        return option && html`<${Picture} option=${option} right=${right} caption=${caption} />`;
      })}
    </div>`;
  },

  Class({ part, problem }) {
    return html`<div class="pictures all ${isFlat(problem.figure) ? "flat" : "tall"}">
      <${Figure} svg=${problem.figure} />
      ${part.choices?.map((option) => {
        const right = option.id === part.answer;
        const mistake = part.mistakes?.find(({ answer }) => answer === option.id);
        const caption = right ? t("rightChoice") : (mistake?.name ?? t("twoMistakes"));
        return html`<${Picture} option=${option} right=${right} caption=${caption} />`;
      })}
    </div>`;
  },
};

/** @param {{option: import("../protocol.js").Choice, right: boolean, caption: string}} props */
function Picture({ option, right, caption }) {
  return html`<figure class=${right ? "good" : "bad"}>
    <figcaption><${Icon} name=${right ? "check" : "cross"} /><${Phrase} text=${`${option.text} · ${caption}`} /></figcaption>
    <${Figure} svg=${option.figure} />
  </figure>`;
}
