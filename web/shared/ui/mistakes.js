import { html } from "../html.js";
import { t } from "../strings.js";
import { Phrase } from "../text/markdown.js";
import { formatCount } from "../words.js";

/** @import { Tally } from "../protocol.js" */

/**
 * The class grouped by mistake, the largest group first. Given `most`, it shows only that many.
 * @param {{tally?: Tally, most?: number}} props
 */
export function Mistakes({ tally, most }) {
  const carried = most ? 0 : (tally?.carried ?? 0);
  if (!tally || tally.mistakes.length + carried === 0) return null;
  return html`<section class="mistakes">
    <h3 class="kicker">${t("likelyMistakes")}</h3>
    <ul>
      ${tally.mistakes.slice(0, most).map(
        ({ name, count }) => html`<li style=${{ "--share": `${(100 * count) / tally.answered}%` }}>
          <b>${formatCount(count)}</b><${Phrase} text=${name} />
        </li>`,
      )}
      ${carried > 0 && html`<li class="carried"><b>${formatCount(carried)}</b>${t("carriedForward")}</li>`}
    </ul>
  </section>`;
}
