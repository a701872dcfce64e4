import { html } from "../shared/html.js";
import { Markdown } from "../shared/text/markdown.js";
import { Steps } from "../shared/ui/steps.js";
import { Fit } from "./fit.js";
import { t } from "./strings.js";

/** A step stays up beside the next, unless the two together are longer than this. */
const MOST_CHARACTERS = 480;

/**
 * The worked example's words: its problem, the step in hand, or every step.
 * @param {{solution: import("../shared/protocol.js").Solution, step?: number}} props
 */
export function Working({ solution, step }) {
  const steps = solution.solution;
  const title = t(solution.figure ? "workedExample" : "solution");
  if (!step) {
    return html`<${Fit} name="working" largest=${1.1}>
      <h2 class="kicker">${title}</h2>
      <${Markdown} text=${solution.prompt} />
      ${step === undefined && html`<${Steps} steps=${steps} />`}
    <//>`;
  }
  const current = Math.min(step, steps.length);
  const pair = steps.slice(Math.max(0, current - 2), current).join("");
  const first = Math.max(0, current - (pair.length > MOST_CHARACTERS ? 1 : 2));
  return html`<${Fit} name="working stepping" largest=${1.1}>
    <h2 class="kicker">${title} · ${t("stepOf", { step: current, steps: steps.length })}</h2>
    <${Steps} steps=${steps.slice(first, current)} first=${first} current=${current} />
  <//>`;
}
