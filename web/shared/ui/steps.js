import { html } from "../html.js";
import { Markdown } from "../text/markdown.js";
import { Figure } from "./figure.js";

/**
 * The steps of a worked solution.
 * @param {object} props
 * @param {string[]} props.steps
 * @param {(string | null)[]} [props.figures] drawn within their steps
 * @param {number} [props.first] how many steps come before these
 * @param {number} [props.current] the number of the step to pick out
 */
export function Steps({ steps, figures, first = 0, current }) {
  return html`<ol class="steps" start=${first + 1} style=${{ counterReset: `step ${first}` }}>
    ${steps.map(
      (
        step,
        index,
      ) => html`<li key=${first + index} aria-current=${first + index + 1 === current ? "step" : undefined}>
        <${Markdown} text=${step} /><${Figure} svg=${figures?.[index] ?? undefined} />
      </li>`,
    )}
  </ol>`;
}

/**
 * The figure that a step speaks of: its own, or else the last one before it.
 * @param {import("../protocol.js").Solution} solution
 * @param {number | undefined} step from 1
 */
export function figureAt({ solutionFigures = [] }, step = 0) {
  return solutionFigures.slice(0, step).filter(Boolean).pop() ?? undefined;
}
